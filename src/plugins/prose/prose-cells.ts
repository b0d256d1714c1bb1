import type { Element, Root } from 'hast';
import { toString } from 'hast-util-to-string';
import type { Plugin } from 'unified';
import { walkHast } from '../tree/walk.ts';

/** A cell with more characters than this is a sentence, not a name or a number. */
const longestName = 30;

/**
 * Marks the table cells that hold prose, so that the stylesheet can give them a least width. A browser narrows such
 * a column to one word before it lets the table scroll, and CSS cannot tell a long cell from a short one.
 * It also marks the tables of code whose cells a phone should stack.
 */
export const rehypeProseCells: Plugin<[], Root> = () => (tree) => {
  walkHast(tree, (node) => {
    if (node.type !== 'element') return true;
    if (node.tagName === 'td' && toString(node).length > longestName) node.properties.dataProse = '';
    if (node.tagName === 'table' && canStack(node)) node.properties.dataStacks = '';
    return node.tagName !== 'pre';
  });
};

function canStack(table: Element): boolean {
  let hasCode = false;
  let hasHeader = false;
  walkHast(table, (node) => {
    if (node.type !== 'element') return true;
    hasCode ||= node.tagName === 'pre';
    hasHeader ||= node.tagName === 'th' && toString(node).trim() !== '';
    return node.tagName !== 'pre';
  });
  return hasCode && !hasHeader;
}
