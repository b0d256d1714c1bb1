import type { Root, RootContent } from 'mdast';
import { liftFromListsAndQuotes } from '../../../tree/lift.ts';

/** Moves tags out of the list items and quotes where they have no partner. */
export function liftUnpairedTags(tree: Root): void {
  liftFromListsAndQuotes(tree, firstUnpaired);
}

function firstUnpaired(children: RootContent[]): number {
  const open: { name: string; index: number }[] = [];
  for (const [index, node] of children.entries()) {
    if (node.type !== 'tag') continue;
    const top = open.at(-1)?.name;
    if (node.name === `end${top}`) open.pop();
    else if (['tabs', 'altDetails', 'only'].includes(node.name) || (node.name === 'tab' && top === 'tabs'))
      open.push({ name: node.name, index });
    else return open[0]?.index ?? index;
  }
  return open[0]?.index ?? -1;
}
