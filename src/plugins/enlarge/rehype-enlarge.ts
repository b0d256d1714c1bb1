import type { Root } from 'hast';
import type { Plugin } from 'unified';
import { wordSlots } from '../page/slots.ts';
import { hasClass } from '../tree/has-class.ts';
import { walkHast } from '../tree/walk.ts';

/** Marks the images and diagrams that a reader may enlarge. The mark holds the name of the button that closes one. */
export const rehypeEnlarge: Plugin<[], Root> = () => (tree) => {
  walkHast(tree, (node) => {
    if (node.type !== 'element') return true;
    if (node.tagName === 'img' || hasClass(node, 'tt-diagram'))
      node.properties.dataEnlarge = wordSlots('close');
    // A click in the first three already does something.
    return !/^(?:a|button|summary|pre)$/.test(node.tagName);
  });
};
