import type { Parents, Root, RootContent } from 'mdast';
import { rewrite, setChildren } from './walk.ts';

/** Gives the index of the first child that belongs outside its parent, or -1. */
type FindMisplaced = (children: RootContent[]) => number;

/**
 * Moves tags out of the list items and quotes where they have no partner, with all that follows them there.
 * To authors, a tag's indentation means nothing; to Markdown, an indented end tag under a list belongs to the
 * last item.
 */
export function liftFromListsAndQuotes(tree: Root, findMisplaced: FindMisplaced): void {
  const take = ({ children }: Parents): RootContent[] => {
    const from = findMisplaced(children);
    return from === -1 ? [] : children.splice(from);
  };
  rewrite(tree, (children) =>
    children.flatMap((node): RootContent[] => {
      if (node.type === 'list' || node.type === 'defList') return splitList(node, take);
      if (node.type !== 'blockquote' && node.type !== 'footnoteDefinition' && node.type !== 'container')
        return [node];
      const lifted = take(node);
      const isEmptied = lifted.length > 0 && node.children.length === 0 && node.type !== 'container';
      return isEmptied ? lifted : [node, ...lifted];
    }),
  );
}

function splitList(
  list: Extract<RootContent, { type: 'list' | 'defList' }>,
  take: (item: Parents) => RootContent[],
): RootContent[] {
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
    const lifted = item.type === 'defListTerm' ? [] : take(item);
    if (lifted.length === 0) continue;
    flush(index + 1);
    for (const node of lifted) blocks.push(node);
  }
  flush(items.length);
  return blocks;
}
