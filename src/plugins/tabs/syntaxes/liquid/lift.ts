import type { Parents, Root, RootContent } from 'mdast';
import { rewrite, setChildren } from '../../../walk.ts';

/**
 * Moves tags out of the list items and quotes where they have no partner, with all that follows them there.
 * To Liquid, and so to authors, a tag's indentation means nothing; to Markdown, an indented `{% endtab %}`
 * under a list belongs to the last item.
 */
export function liftUnpairedTags(tree: Root): void {
  rewrite(tree, (children) =>
    children.flatMap((node): RootContent[] => {
      if (node.type === 'blockquote' || node.type === 'footnoteDefinition') {
        const lifted = takeUnpaired(node);
        return lifted.length > 0 ? [node, ...lifted].filter(isNotEmpty) : [node];
      }
      return node.type === 'list' || node.type === 'defList' ? splitList(node) : [node];
    }),
  );
}

function isNotEmpty(node: RootContent): boolean {
  return !('children' in node) || node.children.length > 0;
}

function splitList(list: Extract<RootContent, { type: 'list' | 'defList' }>): RootContent[] {
  const blocks: RootContent[] = [];
  const items = list.children;
  let from = 0;
  const flush = (to: number): void => {
    const part =
      list.type === 'list' && list.ordered ? { ...list, start: (list.start ?? 1) + from } : { ...list };
    setChildren(part, items.slice(from, to));
    if (to > from) blocks.push(part);
    from = to;
  };
  for (const [index, item] of items.entries()) {
    const lifted = item.type === 'defListTerm' ? [] : takeUnpaired(item);
    if (lifted.length === 0) continue;
    flush(index + 1);
    for (const node of lifted) blocks.push(node);
  }
  flush(items.length);
  return blocks;
}

function takeUnpaired(container: Parents): RootContent[] {
  const open: { name: string; index: number }[] = [];
  let from = container.children.length;
  for (const [index, node] of container.children.entries()) {
    if (node.type !== 'tag') continue;
    const top = open.at(-1)?.name;
    if (node.name === `end${top}`) open.pop();
    else if (node.name === 'tabs' || node.name === 'altDetails' || (node.name === 'tab' && top === 'tabs'))
      open.push({ name: node.name, index });
    else {
      from = index;
      break;
    }
  }
  return container.children.splice(open[0]?.index ?? from);
}
