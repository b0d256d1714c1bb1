import type { Element, ElementContent } from 'hast';
import { h } from 'hastscript';
import { alignRows } from '../../diff/align.ts';
import { hasClass } from '../tree/has-class.ts';
import type { Words } from '../words.ts';
import { differOnlyInLayout } from './layout.ts';
import { elementsIn, rowsOf, type ElementRow } from './rows.ts';

/** All the pairs of a group's tabs share this many comparisons of one row with another. */
const comparisonsInGroup = 500_000;

/**
 * Tells the browser's script which lines and blocks of a group's tabs belong together. `data-match` lists the tabs,
 * counted from 0, in which an element has a counterpart, and `data-same` those in which that is its twin. Counterparts
 * come in the same order in both tabs, so the script needs no more to pair them.
 */
export function markMatches(group: Element, panels: Element[], words: Words): void {
  const tabs = panels.map(rowsOf);
  const pairCount = (tabs.length * (tabs.length - 1)) / 2;
  const marks: [Element, 'dataMatch' | 'dataSame', number][] = [];
  const layoutOnly: string[] = [];

  for (const [i, first] of tabs.entries()) {
    for (const [j, second] of tabs.entries()) {
      if (j <= i) continue;
      for (const [left, right] of alignRows(first, second, comparisonsInGroup / pairCount)) {
        marks.push([left.element, 'dataMatch', j], [right.element, 'dataMatch', i]);
        if (areTwins(left, right)) marks.push([left.element, 'dataSame', j], [right.element, 'dataSame', i]);
      }
      if (proseOf(first) === proseOf(second) && differOnlyInLayout(codeOf(first), codeOf(second)))
        layoutOnly.push(`${i}-${j}`);
    }
  }

  // Only now, since twins are told by their markup.
  for (const [{ properties }, name, tab] of marks)
    properties[name] = properties[name] ? `${String(properties[name])} ${tab}` : String(tab);

  const bar = elementsIn(group).find((child) => hasClass(child, 'tt-bar'));
  if (layoutOnly.length > 0) {
    const properties = { dataPairs: layoutOnly.join(' '), hidden: true, dir: 'auto' };
    bar?.children.push(h('p.tt-layout-note', properties, words('layoutOnly')));
  }
}

/** Whether showing one of the two says all that both say. Equal text is not enough: a link or an image may differ. */
function areTwins(left: ElementRow, right: ElementRow): boolean {
  if (left.kind === 'code' || left.text !== right.text) return false;
  if (!left.isBlock) return left.element.properties.dataLine === right.element.properties.dataLine;
  return markupOf(left.element) === markupOf(right.element);
}

/** Equal results are twins, though each offers its own version's program. */
function markupOf(node: ElementContent): string {
  if (node.type !== 'element')
    return JSON.stringify(node, (key, part: unknown) =>
      key === 'position' || key === 'data' ? undefined : part,
    );
  if (hasClass(node, 'tt-program')) return '';
  return `${node.tagName}${JSON.stringify(node.properties)}[${node.children.map(markupOf).join('')}]`;
}

function codeOf(rows: ElementRow[]): string {
  return rows.flatMap(({ isBlock, text }) => (isBlock ? [] : text)).join('\n');
}

function proseOf(rows: ElementRow[]): string {
  return rows
    .flatMap(({ isBlock, text }) => (isBlock ? text : []))
    .join('')
    .replace(/\s+/g, '');
}
