import { posix } from 'node:path';
import { warning, type Diagnostic } from '../../../diagnostics/diagnostic.ts';
import { nearest } from '../../../diagnostics/nearest.ts';
import { isSafeLink, type SidebarSettings } from '../../../options/navigation-schema.ts';
import { withoutExtension } from '../../files/file-types.ts';
import { isRecord } from '../../front-matter/as-typed.ts';
import { splitNumberPrefix } from '../../pages/file-names.ts';
import type { SourcePage } from '../../pages/page.ts';
import { titleOfName } from '../../pages/title.ts';
import type { Project } from '../../project.ts';
import { placeOfWord, type SettingsFile } from '../settings-file.ts';
import { docIdOf, isCategoryIndex } from './addresses.ts';
import { isCategoryFile, type Category } from './categories.ts';

interface Placed {
  item: SidebarSettings;
  position?: number;
  /** The name of its file or folder. */
  name: string;
}

/** The sidebar that Docusaurus makes from the folders, or else the one in `sidebars.json`. */
export function createSidebar(
  { pages, withheld }: Pick<Project, 'pages' | 'withheld'>,
  categoryOf: (folder: string) => Category | undefined,
  written: SettingsFile | undefined,
  diagnostics: Diagnostic[],
): SidebarSettings[] {
  const listed = pages.filter(({ visibility }) => visibility.isListed);
  const byId = new Map([...withheld, ...pages].map((page) => [docIdOf(page.path, page.data), page]));
  const isListed = new Set(listed);

  /** The page with the first of `ids` that there is. A withheld page is none, but neither is it a fault. */
  function findDoc(ids: string[], source: SettingsFile): SourcePage | undefined {
    const page = ids.map((id) => byId.get(id)).find(Boolean);
    if (page) return isListed.has(page) ? page : undefined;
    const id = ids.at(-1) ?? '';
    const guess = nearest(id, byId.keys());
    const hint = guess
      ? `Did you mean '${guess}'?`
      : "Give the page's path without number prefixes or extension.";
    diagnostics.push({
      ...placeOfWord(source, id),
      ...warning('sidebar', `there is no page with the id '${id}'`, hint),
    });
    return undefined;
  }

  /** The items for a folder, given the pages below it. `folder` is '' or ends with a slash. */
  function itemsIn(folder: string, below: SourcePage[]): SidebarSettings[] {
    const byName = Map.groupBy(below, ({ path }) => path.slice(folder.length).replace(/\/.*/, ''));
    const placed = [...byName].flatMap(([name, members]): Placed[] => {
      const page = members.find(({ path }) => path === folder + name);
      if (!page) return [category(folder + name, members)];
      return isCategoryFile(page.path)
        ? []
        : [{ item: { page: page.path }, position: positionOf(page), name }];
    });
    const rank = ({ position }: Placed): number => position ?? Number.MAX_SAFE_INTEGER;
    return placed.sort((a, b) => rank(a) - rank(b) || (a.name < b.name ? -1 : 1)).map(({ item }) => item);
  }

  function category(folder: string, members: SourcePage[]): Placed {
    const settings = categoryOf(folder);
    const own = members.filter(({ path }) => posix.dirname(path) === folder);
    const doc = linkedDoc(folder, settings, own);
    const page = doc ?? own.find(({ path }) => isCategoryFile(path));
    const { name, position } = splitNumberPrefix(posix.basename(folder));
    return {
      item: {
        label: settings?.label ?? (doc ? labelOf(doc) : name),
        page: page?.path,
        collapsed: settings?.collapsible === false ? false : settings?.collapsed,
        items: itemsIn(
          `${folder}/`,
          members.filter((member) => member !== page),
        ),
      },
      position: settings?.position ?? (doc && positionOf(doc)) ?? position,
      name: posix.basename(folder),
    };
  }

  function linkedDoc(
    folder: string,
    settings: Category | undefined,
    own: SourcePage[],
  ): SourcePage | undefined {
    if (settings?.link?.type === 'doc')
      return findDoc([docIdOf(`${folder}/_`, { id: settings.link.id }), settings.link.id], settings.source);
    // `"link": null` asks for no page at all.
    return settings?.source.values.link === undefined
      ? own.find(({ path }) => isCategoryIndex(path))
      : undefined;
  }

  function itemsOf(entry: unknown, source: SettingsFile): SidebarSettings[] {
    if (Array.isArray(entry)) return entry.flatMap((each) => itemsOf(each, source));
    if (typeof entry === 'string') return itemsOf({ type: 'doc', id: entry }, source);
    if (!isRecord(entry)) return [];
    const { type, id, href, dirName, link, items, ids, collapsed } = entry;
    const label = typeof entry.label === 'string' ? entry.label : undefined;
    if (type === undefined)
      return Object.entries(entry).flatMap(([name, inner]) =>
        itemsOf({ type: 'category', label: name, items: inner }, source),
      );
    if (type === 'link')
      return typeof href === 'string' && isSafeLink(href) ? [{ label: label ?? href, href }] : [];
    if (type === 'autogenerated') {
      const folder = posix.join(String(dirName), '/').replace(/^\.\/$/, '');
      return itemsIn(
        folder,
        listed.filter(({ path }) => path.startsWith(folder)),
      );
    }
    if (typeof id === 'string') {
      const page = findDoc([id], source);
      return page ? [{ page: page.path, label }] : [];
    }
    const page = isRecord(link) && typeof link.id === 'string' ? findDoc([link.id], source)?.path : undefined;
    const inner = itemsOf(items ?? ids, source);
    return page || inner.length > 0
      ? [{ label, page, items: inner, collapsed: collapsed === false ? false : undefined }]
      : [];
  }

  if (!written) return itemsIn('', listed);
  const sidebars = Object.entries(written.values).map(([name, entries]) => ({
    label: titleOfName(name.replace(/(?<=.)Sidebar$/, '')),
    items: itemsOf(entries, written),
  }));
  // Docusaurus shows one of several sidebars at a time. Here each is a group.
  return sidebars.length === 1
    ? sidebars.flatMap(({ items }) => items)
    : sidebars.filter(({ items }) => items.length > 0);
}

export function labelOf({ data, title }: SourcePage): string {
  return typeof data.sidebar_label === 'string' ? data.sidebar_label : title;
}

function positionOf({ path, data }: SourcePage): number | undefined {
  const given = Number.parseFloat(String(data.sidebar_position));
  if (Number.isFinite(given)) return given;
  return data.parse_number_prefixes === false
    ? undefined
    : splitNumberPrefix(withoutExtension(posix.basename(path))).position;
}
