import type { Element } from 'hast';
import { toHtml } from 'hast-util-to-html';
import { h } from 'hastscript';
import type { NavItem } from '../site/view.ts';

const rendered = new WeakMap<NavItem[], string>();

/** A tour's pages as nested lists. It is the bulk of every page in a long tour, so it is rendered once. */
export function pageList(items: NavItem[], current: string): string {
  let html = rendered.get(items);
  if (html === undefined) rendered.set(items, (html = toHtml(listOf(items))));
  const opening = toHtml(h('a', { href: current })).replace('></a>', '');
  return html.replace(opening, () => `${opening} aria-current="page"`);
}

function listOf(items: NavItem[]): Element {
  return h(
    'ol',
    items.map(({ title, href, children }) =>
      h('li', [
        href === undefined ? h('span', title) : h('a', { href }, title),
        children.length > 0 ? listOf(children) : undefined,
      ]),
    ),
  );
}
