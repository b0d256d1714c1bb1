import type { Root, RootContent } from 'mdast';
import type { Report } from '../../../report.ts';
import { rewrite } from '../../../tree/walk.ts';
import type { Only, Tag } from '../../nodes.ts';
import { readArguments } from './arguments.ts';
import { holdsBlocks } from './nesting.ts';

export function createOnly(tag: Tag, report: Report): Only {
  const { values, classes } = readArguments({ ...tag, name: 'only' }, report);
  return { type: 'only', label: values[0] ?? '', classes, children: [], position: tag.position };
}

/** Pairs each `{% only %}` that ends in the run of text where it starts. The others stand around blocks. */
export function pairInlineOnly(tree: Root, report: Report): void {
  rewrite(tree, (children, parent) =>
    // An element that is written on one line holds text.
    holdsBlocks.has(parent.type) && !children.some(({ type }) => type === 'text')
      ? children.map(liftWholeParagraph)
      : pair(children, report),
  );
}

function pair(children: RootContent[], report: Report): RootContent[] {
  const result: RootContent[] = [];
  for (const node of children) {
    const isEnd = node.type === 'tag' && node.name === 'endonly' && !node.unfinished;
    const at = isEnd ? result.findLastIndex((earlier) => earlier.type === 'tag') : -1;
    const start = result[at];
    if (start?.type !== 'tag' || start.name !== 'only') result.push(node);
    else result.push({ ...createOnly(start, report), inline: true, children: result.splice(at).slice(1) });
  }
  return result;
}

/** Hiding all of a paragraph's text would leave its margins. */
function liftWholeParagraph(node: RootContent): RootContent {
  const only = node.type === 'paragraph' && node.children.length === 1 ? node.children[0] : undefined;
  if (only?.type !== 'only') return node;
  return { ...only, inline: false, children: [{ ...node, children: only.children } as RootContent] };
}
