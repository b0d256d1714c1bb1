import { posix } from 'node:path';
import { withoutExtension } from '../../files/file-types.ts';
import { pathWithoutLanguage } from '../../pages/languages/translations.ts';
import type { SourcePage } from '../../pages/page.ts';
import type { PageLists } from '../layout.ts';
import type { LayoutItemSettings, LayoutSidebar } from '../navigation.ts';
import { slugOf } from './addresses.ts';
import type { Item, StarlightConfig, Translated } from './config.ts';
import { labelled } from './site.ts';

/** A page as all its languages share it. */
interface Listed {
  path: string;
  slug: string;
  /** The original, or else a translation that has none. */
  page: SourcePage;
  isOriginal: boolean;
}

/** The sidebar, or one for each topic. `originalsFolder` holds the pages of the default language. */
export function sidebarsOf(
  config: StarlightConfig,
  { pages, withheld }: PageLists,
  originalsFolder: string,
  language: string,
): LayoutSidebar[] {
  const listedOf = (page: SourcePage): Listed => ({
    path: pathWithoutLanguage(page),
    slug: posix.relative(`/${page.locale}`, `/${slugOf(page.path, page.data)}`),
    page,
    isOriginal: page.locale === originalsFolder,
  });
  const originalsLast = pages.map(listedOf).sort((a, b) => Number(a.isOriginal) - Number(b.isOriginal));
  const listed = [...new Map(originalsLast.map((each) => [withoutExtension(each.path), each])).values()];
  const bySlug = new Map([...withheld.map(listedOf), ...originalsLast].map((each) => [each.slug, each]));
  const find = (slug: string): Listed | undefined => bySlug.get(slug.replace(/^\/|\/$|\.html$|^index$/g, ''));
  const inLanguages = (value: Translated | undefined): LayoutItemSettings['badge'] =>
    labelled(value, language);

  function itemsOf(item: Item): LayoutItemSettings[] {
    const { label, translations, slug, link, autogenerate, collapsed = false } = item;
    const common = {
      label,
      translations,
      badge: item.badge === undefined ? undefined : inLanguages(item.badge),
    };
    if (slug !== undefined || link !== undefined) {
      const found = find(slug ?? link ?? '');
      if (found) return [{ ...common, page: found.path, isOptional: !found.isOriginal }];
      return [slug === undefined ? { ...common, href: link } : { ...common, page: slug }];
    }
    const inner = autogenerate
      ? generated(autogenerate.directory, listed, autogenerate.collapsed ?? collapsed)
      : (item.items ?? []).flatMap(itemsOf);
    // Before version 0.39, `autogenerate` had a label and made a group.
    return label === undefined ? inner : [{ ...common, items: inner, collapsed }];
  }

  const topics = config.topics.flatMap(({ label, link, items }) =>
    items ? [{ id: link.replace(/^\/|\/$/g, ''), ...inLanguages(label), items: items.flatMap(itemsOf) }] : [],
  );
  return config.sidebar ? [{ id: '', items: config.sidebar.flatMap(itemsOf) }, ...topics] : topics;
}

const byName = new Intl.Collator('en').compare;

/** A folder's pages and subfolders, by their `order` and then by their slugs. A folder has the least order in it. */
function generated(directory: string, listed: Listed[], collapsed: boolean): LayoutItemSettings[] {
  const folder = posix.join('/', directory, '/').slice(1);
  const inside = listed.filter(({ path, page }) => path.startsWith(folder) && !page.meta.hidden);
  const byChild = Map.groupBy(inside, ({ path }) => path.slice(folder.length).replace(/\/.*/, '/'));

  const children = [...byChild].map(([name, members]) => {
    const order = Math.min(
      ...members.map(({ page }) => (typeof page.meta.order === 'number' ? page.meta.order : Infinity)),
    );
    const [only] = members;
    if (only && !name.endsWith('/'))
      return { order, name: only.slug, item: { page: only.path, isOptional: true } };
    const label = name.slice(0, -1);
    return {
      order,
      name: folder + label,
      item: { label, items: generated(folder + name, members, collapsed), collapsed },
    };
  });
  children.sort((a, b) => (a.order === b.order ? byName(a.name, b.name) : a.order - b.order));
  return children.map(({ item }) => item);
}
