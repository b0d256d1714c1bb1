import type { Data, Nodes, Parents, Root, RootContent } from 'mdast';
import { warning } from '../../diagnostics/diagnostic.ts';
import type { Report } from '../report.ts';
import { classesOf } from '../tree/has-class.ts';
import { rewrite, walk } from '../tree/walk.ts';
import { definition, partsOf } from './attribute-parts.ts';
import type { AttributeList } from './mark-syntax.ts';

declare module 'mdast' {
  interface ListData {
    /** Set by `{:toc}`: the page's contents take this list's place. */
    toc?: boolean;
  }
}

type Apply = (target: Nodes, list: AttributeList) => void;

const holdsText = new Set([
  'paragraph',
  'heading',
  'tableCell',
  'emphasis',
  'strong',
  'delete',
  'link',
  'linkReference',
  'defListTerm',
]);

/** Gives each attribute list's attributes to the node it stands beside, and removes it. */
export function applyAttributeLists(tree: Root, report: Report): void {
  const lists: AttributeList[] = [];
  walk(tree, (node) => void (node.type === 'attributeList' && lists.push(node)));
  if (lists.length === 0) return;
  const apply = createApply(lists, report);

  // A list item's own attributes open its first paragraph.
  walk(tree, (node) => {
    const first =
      node.type === 'listItem' || node.type === 'defListDescription' ? node.children[0] : undefined;
    const list = first?.type === 'paragraph' ? first.children[0] : undefined;
    if (first?.type !== 'paragraph' || list?.type !== 'attributeList' || !/^\{:[^:/]/.test(list.written))
      return;
    apply(node, list);
    first.children.shift();
  });

  rewrite(tree, (children, parent) => {
    if (!children.some((child) => child.type === 'attributeList')) return children;
    const rest = withoutExtensions(children);
    return holdsText.has(parent.type) ? applyInText(rest, parent, apply) : applyToBlocks(rest, apply, report);
  });
}

function createApply(lists: AttributeList[], report: Report): Apply {
  const defined = new Map<string, string>();
  for (const { written } of lists) {
    const [, name, attributes = ''] = definition.exec(written) ?? [];
    if (name) defined.set(name, attributes);
  }

  return (target, list) => {
    const data: Data = (target.data ??= {});
    const properties = (data.hProperties ??= {});
    const parts = partsOf(list.written).flatMap((part) =>
      part.kind === 'name' && defined.has(part.name) ? partsOf(defined.get(part.name) ?? '') : part,
    );
    for (const part of parts) {
      if (part.kind === 'attribute' && part.name === 'class') {
        properties.className = [...classesOf(properties), ...part.value.split(/\s+/)];
      } else if (part.kind === 'attribute') {
        properties[part.name] = part.value;
      } else if (part.kind === 'name' && part.name === 'toc') {
        if (target.type === 'list') target.data = { ...data, toc: true };
        else
          report(
            list,
            warning('attribute-list', 'this {:toc} follows no list', 'Put `* Contents` above it.'),
          );
      }
    }
  };
}

/** Drops `{::comment}` with what it holds, definitions, and the marks of kramdown's other extensions. */
function withoutExtensions(children: RootContent[]): RootContent[] {
  const isEnd = (node: RootContent): boolean =>
    node.type === 'attributeList' && node.written.startsWith('{:/');
  const lastEnd = children.findLastIndex(isEnd);
  let inComment = false;
  return children.filter((node, index) => {
    const written = node.type === 'attributeList' ? node.written : '';
    if (written === '{::comment}' && index < lastEnd) inComment = true;
    const dropped = inComment || isEnd(node) || written.startsWith('{::') || definition.test(written);
    if (isEnd(node)) inComment = false;
    return !dropped;
  });
}

/** A list on a line of its own belongs to the block straight above it, or else to the next one. */
function applyToBlocks(children: RootContent[], apply: Apply, report: Report): RootContent[] {
  const kept: RootContent[] = [];
  let waiting: AttributeList[] = [];
  let lineAbove = -1;
  for (const node of children) {
    const previous = kept.at(-1);
    const isAttached = lineAbove + 1 >= (node.position?.start.line ?? 0);
    lineAbove = node.position?.end.line ?? 0;
    if (node.type !== 'attributeList') {
      for (const list of waiting) apply(node, list);
      waiting = [];
      kept.push(node);
    } else if (previous && isAttached && waiting.length === 0) apply(previous, node);
    else waiting.push(node);
  }
  for (const list of waiting) {
    const message = `${list.written} stands beside no block, and has no effect`;
    report(list, warning('attribute-list', message, 'Put it straight under its block, or in backticks.'));
  }
  return kept;
}

/** A list among text belongs to the link or emphasis before it, or to the heading or paragraph that it ends. */
function applyInText(children: RootContent[], parent: Parents, apply: Apply): RootContent[] {
  const kept: RootContent[] = [];
  for (const [index, node] of children.entries()) {
    const previous = kept.at(-1);
    if (node.type !== 'attributeList') {
      kept.push(node);
      continue;
    }
    const isLast = index === children.length - 1;
    const endsHeading = isLast && parent.type === 'heading';
    const hasOwnLine = previous?.type === 'text' && /\n\s*$/.test(previous.value);
    const isOnlyId = /^\{#\S*$/.test(node.written);
    if (previous && previous.type !== 'text' && !isOnlyId) {
      apply(previous, node);
    } else if (endsHeading || (isLast && hasOwnLine)) {
      // Before `{#id}`, a heading's closing hashes are still in its text.
      if (previous?.type === 'text') previous.value = previous.value.trimEnd().replace(/ #+$/, '');
      apply(parent, node);
    } else {
      kept.push({ type: 'text', value: node.written, position: node.position });
    }
  }
  return kept;
}
