import type { Element } from 'hast';
import { toHtml } from 'hast-util-to-html';
import { h } from 'hastscript';
import { trimSidebar } from '../../site/sidebar/trim.ts';
import type { NavItem } from '../../site/view/view.ts';

type Raw = { type: 'raw'; value: string };

/** The HTML of each item on pages outside it. The sidebar is the bulk of a short page, so that is rendered once. */
const rendered = new WeakMap<NavItem, Raw>();

/** Pages as nested lists, whose groups fold without scripts and are open around the `current` address. */
export function pageList(items: NavItem[], current = '', className?: string[]): string {
  const { items: shown, trail } = trimSidebar(items, current);
  const here = trail.at(-1);

  const listOf = (list: NavItem[]): Element => ({ ...h('ol'), children: list.map(cachedLineOf) });

  const cachedLineOf = (item: NavItem): Element | Raw => {
    if (trail.includes(item)) return lineOf(item);
    let raw = rendered.get(item);
    if (!raw) rendered.set(item, (raw = { type: 'raw', value: serialize(lineOf(item)) }));
    return raw;
  };

  const lineOf = (item: NavItem): Element => {
    const { title, href, children, badges = [], isOpen, isTrimmed } = item;
    const label = [h('bdi', title), ...badges.flatMap((badge) => [' ', h('bdi.tt-badge', badge)])];
    const link = h('a', { href, ariaCurrent: item === here ? 'page' : undefined }, label);
    if (children.length === 0) return h(isTrimmed ? 'li.tt-trimmed' : 'li', link);
    const fold = (summary: Element): Element =>
      h('details', { open: isOpen || trail.includes(item) }, summary, listOf(children));
    // A link inside a summary would be a control inside a control, so a group's own link stands beside it.
    return href === undefined
      ? h('li', fold(h('summary', label)))
      : h('li', link, fold(h('summary', { ariaLabel: title })));
  };

  return serialize({ ...listOf(shown), properties: { className } });
}

/** The only raw HTML in the tree is what this function has written before. */
function serialize(element: Element): string {
  return toHtml(element, { allowDangerousHtml: true });
}
