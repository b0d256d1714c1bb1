import { posix } from 'node:path';
import { encodePath } from '../../address.ts';
import type { LayoutLink } from '../navigation.ts';
import type { NavbarItem } from './config/schema.ts';
import type { Translate } from './i18n.ts';
import type { Sidebars } from './sidebars/sidebars.ts';

/** What the navbar's items are resolved against. */
export interface NavbarContext {
  sidebars: Sidebars;
  translate: Translate;
  /** Whether an address is of a part of the site that is not published. */
  isLeftOut: (address: string) => boolean;
}

/**
 * The navbar's links and menus, from left to right. Its search box and its menus of versions and locales give
 * none, since the header has its own.
 */
export function navbarLinks(items: NavbarItem[], context: NavbarContext): LayoutLink[] {
  const isRight = ({ position }: NavbarItem): number => Number(position === 'right');
  return items.toSorted((a, b) => isRight(a) - isRight(b)).flatMap((item) => linkOf(item, context) ?? []);
}

function linkOf(item: NavbarItem, context: NavbarContext): LayoutLink | undefined {
  // A link that is shown as an icon has its name in one of its attributes.
  const text = item.label?.trim() || item['aria-label'] || item.title;
  const labelled = text ? context.translate(`item.label.${item.label}`, text) : {};
  const inner = (item.items ?? []).flatMap((each) => linkOf(each, context) ?? []);
  const target = targetOf(item, context);
  if (inner.length > 0 && text) return { ...labelled, ...target, items: inner };
  return target && { ...target, ...labelled };
}

function targetOf(item: NavbarItem, { sidebars, isLeftOut }: NavbarContext): LayoutLink | undefined {
  const { type = 'default', docsPluginId = 'default', docId = '', sidebarId = '', to, href } = item;
  if (type === 'doc') {
    const page = sidebars.findDoc(docsPluginId, docId);
    return page && { label: docId, href: encodePath(page.address), sidebar: sidebars.idAt(page.address) };
  }
  if (type === 'docSidebar') {
    const sidebar = sidebars.findSidebar(docsPluginId, sidebarId);
    return sidebar === undefined ? undefined : { label: sidebarId, sidebar };
  }

  const written = (href ?? to)?.replace(/^pathname:\/\//, '');
  if (!['default', 'dropdown', 'docsVersion'].includes(type) || !written || written === '#') return undefined;
  if (/^[a-z]+:|^\/\//i.test(written)) return { href: written };
  const address = posix.join('/', written);
  return isLeftOut(address) ? undefined : { href: address, sidebar: sidebars.idAt(address) };
}
