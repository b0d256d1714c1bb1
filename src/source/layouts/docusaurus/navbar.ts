import { posix } from 'node:path';
import { encodePath } from '../../address.ts';
import { textOfHtml } from '../../pages/html-text.ts';
import type { LayoutLink } from '../navigation.ts';
import type { NavbarItem, SiteSettings } from './config/schema.ts';
import type { Translate } from './i18n.ts';
import type { Sidebars } from './sidebars/sidebars.ts';

/** What the navbar's items are resolved against. */
export interface NavbarContext {
  sidebars: Sidebars;
  translate: Translate;
  /** Whether an address is of a part of the site that is not published. */
  isLeftOut: (address: string) => boolean;
}

export function navbarItemsOf({ themeConfig: { navbar } }: SiteSettings): NavbarItem[] {
  return navbar.items ?? navbar.links ?? [];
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
  const { type = 'default', docsPluginId = 'default', docId = '', sidebarId = '', to } = item;
  if (type === 'doc') {
    const page = sidebars.findDoc(docsPluginId, docId);
    return page && { label: docId, href: encodePath(page.address), sidebar: sidebars.idAt(page.address) };
  }
  if (type === 'docSidebar') {
    const sidebar = sidebars.findSidebar(docsPluginId, sidebarId);
    return sidebar === undefined ? undefined : { label: sidebarId, sidebar };
  }

  if (type === 'docsVersion' && item.label && !to) return { sidebar: sidebars.all[0]?.id };

  const link = writtenLink(item);
  if (link === undefined) return undefined;
  if (!isAddress(link)) return { href: link };
  return isLeftOut(link) ? undefined : { href: link, sidebar: sidebars.idAt(link) };
}

/** A web address, or an address from the site's root. */
function writtenLink({ type = 'default', href, to }: NavbarItem): string | undefined {
  const written = (href ?? to)?.replace(/^pathname:\/\//, '');
  if (!['default', 'dropdown', 'docsVersion'].includes(type) || !written || written === '#') return undefined;
  return /^[a-z]+:|^\/\//i.test(written) ? written : posix.join('/', written);
}

function isAddress(link: string): boolean {
  return /^\/(?!\/)/.test(link);
}

/** The names of the items that lead to a part that is left out, or that are HTML or components of the site's own. */
export function itemsLeftOut(items: NavbarItem[], isLeftOut: NavbarContext['isLeftOut']): string[] {
  return items.flatMap((item) => {
    if (item.type === 'html') return textOfHtml(item.value ?? '').trim() || [];
    const link = writtenLink(item);
    const isLacking =
      item.type?.startsWith('custom-') || (link !== undefined && isAddress(link) && isLeftOut(link));
    return [
      ...(isLacking ? [item.label ?? link ?? item.type ?? ''] : []),
      ...itemsLeftOut(item.items ?? [], isLeftOut),
    ];
  });
}
