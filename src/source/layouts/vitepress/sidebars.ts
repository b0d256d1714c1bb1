import { posix } from 'node:path';
import { decodePath } from '../../address.ts';
import { withoutExtension } from '../../files/file-types.ts';
import { textOfHtml } from '../../pages/html-text.ts';
import type { SourcePage } from '../../pages/page.ts';
import type { PageLists } from '../layout.ts';
import type { LayoutItemSettings, LayoutSidebar } from '../navigation.ts';
import type { VitepressLocale } from './locales.ts';
import type { Item } from './schema.ts';

/** Each sidebar that some page shows. A page shows the one with the longest path that its own starts with. */
export function sidebarsOf(locales: VitepressLocale[], lists: PageLists): LayoutSidebar[] {
  const [original] = locales;
  const sidebars = locales.map((locale) => {
    const { folder, theme, hasOwnSidebar } = locale;
    // The site's sidebars may have paths for a translation too. One without any takes those of the originals.
    const isMeant = (path: string): boolean =>
      locale === original || hasOwnSidebar || withSlash(path).startsWith(`/${folder}/`);
    const written = Object.entries(theme.sidebar ?? {}).filter(([path]) => isMeant(path));
    return sidebarsOfLocale(locale, written, lists, original?.folder ?? '');
  });
  if (sidebars.flat().length > 0 && sidebars[0]?.length === 0)
    return [{ id: '', items: [{ folder: '.', isSpread: true }] }, ...sidebars.flat()];
  return sidebars.flat();
}

function sidebarsOfLocale(
  { folder, theme }: VitepressLocale,
  written: [string, Item][],
  lists: PageLists,
  originalsFolder: string,
): LayoutSidebar[] {
  const longestFirst = written.toSorted(([a], [b]) => b.split('/').length - a.split('/').length);
  const sidebarAt = (path: string): [string, Item] | undefined =>
    longestFirst.find(([start]) => withSlash(path).startsWith(withSlash(start)));
  const findPage = createPageFinder(lists, folder, originalsFolder);
  const own = lists.pages.filter(({ locale }) => locale === folder);
  const home = posix.join(folder, 'index.md');

  // Several paths often share one sidebar, which is then one tour.
  const byContent = new Map<string, LayoutSidebar & { pages: string[] }>();
  for (const entry of written) {
    const [start, { items = [], base }] = entry;
    const pages = own.filter(({ path }) => sidebarAt(path) === entry).map(({ path }) => path);
    if (pages.length === 0 || items.length === 0) continue;
    const content = JSON.stringify([items, base]);
    const same = byContent.get(content);
    if (same) {
      same.pages = same.pages.concat(pages);
      continue;
    }
    const leadsHere = ({ link = '' }: Item): boolean => {
      const path = findPage(link)?.path ?? home;
      return path !== home && pages.includes(path);
    };
    const label =
      flattened(theme.nav ?? []).find(leadsHere)?.text ?? (items.length === 1 ? items[0]?.text : undefined);
    byContent.set(content, {
      id: posix.relative(withSlash(start).startsWith(`/${folder}/`) ? `/${folder}` : '/', withSlash(start)),
      label: label && textOfHtml(label),
      locale: folder,
      items: items.flatMap((item) => sidebarItems(item, base, findPage)),
      pages,
    });
  }
  return [...byContent.values()];
}

type FindPage = (link: string) => SourcePage | undefined;

/** Finds the page of one language that a link names, or the original that stands in for it. */
function createPageFinder({ pages, withheld }: PageLists, folder: string, originalsFolder: string): FindPage {
  const byName = new Map([...withheld, ...pages].map((page) => [`/${withoutExtension(page.path)}`, page]));
  const named = (name: string): SourcePage | undefined =>
    byName.get(name) ?? byName.get(posix.join(name, 'index'));
  return (link) => {
    if (/^[a-z][a-z\d+.-]*:|^\/\/|[?#]/i.test(link)) return undefined;
    const name = posix.join('/', decodePath(link).normalize('NFC')).replace(/\.(?:html|md)$/, '');
    const page = named(name);
    if (page) return page.locale === folder ? page : undefined;
    const isTranslation = folder !== '' && name.startsWith(`/${folder}/`);
    return isTranslation ? named(posix.join('/', originalsFolder, name.slice(folder.length + 1))) : undefined;
  };
}

function sidebarItems(item: Item, outerBase: string | undefined, findPage: FindPage): LayoutItemSettings[] {
  const base = item.base ?? outerBase ?? '';
  const isAbsolute = /^[a-z][a-z\d+.-]*:/i.test(item.link ?? '');
  const link =
    item.link &&
    (isAbsolute ? item.link : base.endsWith('/') ? base + item.link.replace(/^\//, '') : base + item.link);
  const label = item.text === undefined ? undefined : textOfHtml(item.text) || undefined;
  const page = link ? findPage(link)?.path : undefined;
  const asLink = link && !page ? [{ label: label ?? link, href: link }] : [];
  const inner = item.items?.flatMap((each) => sidebarItems(each, base, findPage)) ?? [];
  if (inner.length === 0) return page ? [{ label, page }] : asLink;
  // A group that does not say `collapsed` is always open.
  return [{ label, page, items: [...asLink, ...inner], collapsed: item.collapsed ?? false }];
}

/** The outermost items first. */
function flattened(items: Item[]): Item[] {
  return items.length === 0 ? [] : [...items, ...flattened(items.flatMap((item) => item.items ?? []))];
}

function withSlash(path: string): string {
  return path.startsWith('/') ? path : `/${path}`;
}
