import type { Element } from 'hast';
import { toString } from 'hast-util-to-string';
import { h } from 'hastscript';
import { hasClass } from '../tree/has-class.ts';
import { walkHast } from '../tree/walk.ts';

/** Keeps a label apart from the ids of headings. */
const idPrefix = 'formula-';

/**
 * Numbers a page's equations and fills in each `\ref` to them, which Temml leaves to a script in the browser.
 * `onUnknown` is told of a reference that no `\label` answers.
 */
export function numberEquations(
  formulas: Element[],
  onUnknown: (label: string, formula: Element) => void,
): void {
  const numbers = new Map<string, string>();
  const references: { link: Element; formula: Element }[] = [];
  let count = 0;
  for (const formula of formulas) {
    let label = '';
    walkHast(formula, (node) => {
      if (node.type !== 'element') return;
      if (hasClass(node, 'tml-ref')) references.push({ link: node, formula });
      if (typeof node.properties.id === 'string' && node !== formula) {
        label = node.properties.id;
        node.properties.id = idPrefix + label;
      }
      if (hasClass(node, 'tml-eqn')) Object.assign(node, h('span.tml-tag', `(${++count})`));
      if (hasClass(node, 'tml-tag') && !numbers.has(label)) numbers.set(label, toString(node));
    });
  }

  for (const { link, formula } of references) {
    const label = String(link.properties.href).slice('#'.length);
    const number = numbers.get(label)?.replace(/^\(|\)$/g, '');
    if (number === undefined) onUnknown(label, formula);
    const text = hasClass(link, 'tml-eqref') ? `(${number ?? '?'})` : (number ?? '?');
    const href = number === undefined ? undefined : `#${idPrefix}${label}`;
    Object.assign(link, h('a', { href }, text));
  }
}
