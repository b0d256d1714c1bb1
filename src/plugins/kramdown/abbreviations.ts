import { h } from 'hastscript';
import type { Root, RootContent } from 'mdast';
import { pointOf } from '../report.ts';
import { embedElement } from '../tree/element.ts';
import { rewrite } from '../tree/walk.ts';

/** Removes the page's `*[JVM]: …` lines and `^` marks, and wraps each use of an abbreviation in `<abbr>`. */
export function applyAbbreviations(tree: Root): void {
  const meanings = new Map<string, string>();
  rewrite(tree, (children) =>
    children.flatMap((node, index): RootContent[] => {
      if (node.type === 'endOfBlock') return pointsAtText(children[index - 1], node) ? [caret(node)] : [];
      if (node.type !== 'abbreviation') return [node];
      const cut = node.written.indexOf(']:');
      meanings.set(node.written.slice('*['.length, cut), node.written.slice(cut + ']:'.length).trim());
      return [];
    }),
  );
  if (meanings.size === 0) return;

  const names = [...meanings.keys()]
    .sort((a, b) => b.length - a.length)
    .map((name) => name.replace(/[$()*+./?[\\\]^{|}]/g, '\\$&'));
  const use = new RegExp(String.raw`(?<![\p{L}\p{N}])(${names.join('|')})(?![\p{L}\p{N}])`, 'u');
  rewrite(tree, (children) =>
    children.flatMap((node): RootContent[] =>
      node.type === 'text'
        ? node.value
            .split(use)
            .map((value, index) =>
              index % 2 === 0
                ? { type: 'text', value }
                : embedElement(h('abbr', { title: meanings.get(value) || undefined }, value)),
            )
        : [node],
    ),
  );
}

/** Straight under a paragraph, a `^` has no blocks to part. */
function pointsAtText(above: RootContent | undefined, mark: RootContent): boolean {
  return above?.type === 'paragraph' && above.position?.end.line === pointOf(mark).line - 1;
}

function caret({ position }: RootContent): RootContent {
  return { type: 'paragraph', children: [{ type: 'text', value: '^' }], position };
}
