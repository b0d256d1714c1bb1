import type { Element, Nodes } from 'hast';
import { toString } from 'hast-util-to-string';
import type { Row } from '../../diff/align.ts';
import { hasClass } from '../tree/has-class.ts';

export interface ElementRow extends Row {
  element: Element;
}

/** What a panel shows, from top to bottom, as rows that may stand level with another panel's. */
export function rowsOf(panel: Element): ElementRow[] {
  return elementsIn(panel).flatMap((block): ElementRow[] => {
    if (hasClass(block, 'tt-label')) return [];
    if (hasClass(block, 'tt-code')) return codeRows(block);
    // A narrow screen shows a list or a callout whole, so the lines in it match only others of their kind.
    const lines: ElementRow[] = [];
    const text = textAround(block, (pre) => lines.push(...lineRows(pre, 'nested line')));
    return [{ element: block, kind: block.tagName, text, isBlock: true }, ...lines];
  });
}

/** The block itself, and then its title, its lines and whatever follows them. */
function codeRows(block: Element): ElementRow[] {
  const parts = elementsIn(block).flatMap((part): ElementRow[] => {
    if (part.tagName === 'pre') return lineRows(part, 'line');
    if (part.tagName === 'button') return [];
    return [
      {
        element: part,
        kind: `code ${String(part.properties.className)}`,
        text: toString(part),
        isBlock: true,
      },
    ];
  });
  return [{ element: block, kind: 'code', text: '', isBlock: true }, ...parts];
}

function lineRows(pre: Element, kind: string): ElementRow[] {
  return elementsIn(pre)
    .flatMap(elementsIn)
    .map((line) => ({ element: line, kind, text: toString(line), isBlock: false }));
}

/** A node's text without its code, which goes to `onCode`. Code that may be hidden cannot be lined up, and stays text. */
function textAround(node: Nodes, onCode: (pre: Element) => void): string {
  if (node.type === 'element' && (node.tagName === 'details' || hasClass(node, 'tt-tabs')))
    return toString(node);
  if (!('children' in node)) return toString(node);
  const isCodeBlock = node.type === 'element' && hasClass(node, 'tt-code');
  let text = '';
  for (const child of node.children) {
    if (isCodeBlock && child.type === 'element' && child.tagName === 'pre') onCode(child);
    else text += textAround(child, onCode);
  }
  return text;
}

export function elementsIn(parent: Element): Element[] {
  return parent.children.filter((child) => child.type === 'element');
}
