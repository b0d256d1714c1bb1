import type { Entry, NavNode } from '../model.ts';

/** A tree's pages from top to bottom, each once. */
export function readingOrder(tree: NavNode[]): Entry[] {
  const pagesOf = ({ entry, children }: NavNode): Entry[] => [
    ...(entry ? [entry] : []),
    ...children.flatMap(pagesOf),
  ];
  return [...new Set(tree.flatMap(pagesOf))];
}
