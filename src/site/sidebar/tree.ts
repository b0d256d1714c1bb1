import type { Entry, NavNode } from '../model.ts';
import type { Link, NavItem } from '../view/view.ts';

/** A tree's pages from top to bottom, each once. */
export function readingOrder(tree: NavNode[]): Entry[] {
  const pagesOf = ({ entry, children }: NavNode): Entry[] => [
    ...(entry ? [entry] : []),
    ...children.flatMap(pagesOf),
  ];
  return [...new Set(tree.flatMap(pagesOf))];
}

/** An item as a link. A group without a page of its own gives way to its items. */
export function linksOf({ title, href, children }: NavItem): Required<Link>[] {
  return href === undefined ? children.flatMap(linksOf) : [{ title, href }];
}

/** An item's own link, and every link inside it. */
export function allLinksOf({ title, href, children }: NavItem): Required<Link>[] {
  return [...(href === undefined ? [] : [{ title, href }]), ...children.flatMap(allLinksOf)];
}
