import type { Element, Root } from 'hast';
import type { Plugin } from 'unified';
import { walkHast } from '../tree/walk.ts';

/** Gives an id to each `<details>` that has none, so that a search result can lead to it and open it. */
export const rehypeDetailsIds: Plugin<[], Root> = () => (tree) => {
  const taken = new Set<unknown>();
  const unnamed: Element[] = [];
  walkHast(tree, (node) => {
    if (node.type !== 'element') return true;
    if (node.properties.id) taken.add(node.properties.id);
    else if (node.tagName === 'details') unnamed.push(node);
    return node.tagName !== 'pre';
  });
  let number = 1;
  for (const { properties } of unnamed) {
    while (taken.has(`tt-details-${number}`)) number++;
    properties.id = `tt-details-${number++}`;
  }
};
