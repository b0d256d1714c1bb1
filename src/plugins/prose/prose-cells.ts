import type { Root } from 'hast';
import { toString } from 'hast-util-to-string';
import type { Plugin } from 'unified';
import { walkHast } from '../tree/walk.ts';

/** A cell with more characters than this is a sentence, not a name or a number. */
const longestName = 30;

/**
 * Marks the table cells that hold prose, so that the stylesheet can give them a least width. A browser narrows such
 * a column to one word before it lets the table scroll, and CSS cannot tell a long cell from a short one.
 */
export const rehypeProseCells: Plugin<[], Root> = () => (tree) => {
  walkHast(tree, (node) => {
    if (node.type !== 'element') return true;
    if (node.tagName === 'td' && toString(node).length > longestName) node.properties.dataProse = '';
    return node.tagName !== 'pre';
  });
};
