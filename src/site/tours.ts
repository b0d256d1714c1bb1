import type { SidebarItem } from '../options/navigation-schema.ts';
import { titleOfName } from '../source/pages/title.ts';
import type { Project } from '../source/project.ts';
import { fallbackEntry, givenTitleOf, placingOf, visibilityOf } from './entries.ts';
import type { Entry, Locale, NavNode, Site, Tour } from './model.ts';
import { orderTranslation } from './order.ts';
import { configuredTree } from './sidebar/configured.ts';
import { flatTree, indexOf, treeOfFolders } from './sidebar/folders.ts';
import { hasParents, treeOfParents } from './sidebar/parents.ts';
import { readingOrder } from './sidebar/tree.ts';

interface Tours {
  tours: Tour[];
  /** The entries that stand in for missing translations. */
  fallbacks: Entry[];
  diagnostics: Site['diagnostics'];
}

export function configuredSidebarOf({ options, layout }: Project): SidebarItem[] | undefined {
  return options.sidebar ?? layout.navigation?.sidebar;
}

/** The `partof` values that the originals use. A sidebar set by hand makes one tour of them all. */
export function tourIdsOf(project: Project, entries: Entry[]): string[] {
  if (configuredSidebarOf(project)) return [];
  return [...new Set(entries.flatMap((entry) => (entry.original ? [] : (entry.shown.meta.partof ?? []))))];
}

/**
 * Sorts entries into tours. A tour with any page in a language has all its pages there: a fallback stands at
 * the address of each missing translation, if `isFree` says that nothing else does.
 */
export function createTours(
  project: Project,
  entries: Entry[],
  locales: Map<string, Locale>,
  isFree: (address: string) => boolean,
): Tours {
  const ids = tourIdsOf(project, entries);
  const needsPartof = ids.length > 0 && Boolean(project.layout.navigation?.toursNeedPartof);
  const idOf = (entry: Entry): string => {
    if (ids.length === 0) return '';
    if (needsPartof) return placingOf(entry).partof ?? entry.own?.meta.partof ?? '';
    return placingOf(entry).partof ?? (ids.length === 1 ? ids[0] : undefined) ?? '';
  };

  const result: Tours = { tours: [], fallbacks: [], diagnostics: [] };
  const originals = new Map<string, { name: string; members: Entry[] }>();
  for (const locale of locales.values()) {
    const ofLocale = entries.filter((entry) => entry.locale === locale.folder);
    for (const [id, written] of Map.groupBy(ofLocale, idOf)) {
      const isLeftover = needsPartof && !id;
      const original = isLeftover ? undefined : originals.get(id);
      const translated = new Set(written.map((entry) => entry.original));
      const fallbacks = (original?.members ?? [])
        .filter((entry) => !translated.has(entry))
        .map((entry) => fallbackEntry(entry, locale.folder))
        .filter((entry) => isFree(entry.address));
      const members = [...written, ...fallbacks];

      const tree = treeOf(project, id, members, locale, original !== undefined, result.diagnostics);
      const ordered = readingOrder(tree);
      const listed = members.filter((entry) => visibilityOf(entry).isListed);
      const name =
        [...ordered, ...listed]
          .map((entry) => entry.own?.meta.overviewName)
          .find((given) => given && !isLeftover) ??
        (needsPartof && id && members.length === 1 ? listed[0]?.title : undefined) ??
        (!id && ids.length > 0 ? locale.text.otherPages : undefined) ??
        original?.name ??
        (ids.length > 1 || needsPartof ? titleOfName(id) : nameOfOnlyTour(project, id, listed));

      const tour: Tour = { id, locale: locale.folder, name, isLeftover, tree, entries: ordered };
      for (const entry of members) entry.tour = tour;
      for (const [index, entry] of ordered.entries()) entry.index = index;
      if (!locale.folder) originals.set(id, { name, members });
      result.tours.push(tour);
      for (const entry of fallbacks) result.fallbacks.push(entry);
    }
  }
  return result;
}

function treeOf(
  project: Project,
  id: string,
  members: Entry[],
  locale: Locale,
  isTranslation: boolean,
  diagnostics: Site['diagnostics'],
): NavNode[] {
  const configured = configuredSidebarOf(project);
  if (configured) return configuredTree(project, configured, members, locale, diagnostics);

  const navigation = project.layout.navigation ?? {};
  const isNumbered = members.some((entry) => placingOf(entry).num !== undefined);
  const hasNavOrder = members.some((entry) => (entry.original ?? entry).shown.data.nav_order !== undefined);
  if (!(id && isNumbered) && (hasParents(members) || (navigation.nestsByParent && hasNavOrder)))
    return treeOfParents(members, diagnostics);

  const ranks = isTranslation
    ? new Map(orderTranslation(members).map((entry, at) => [entry, at]))
    : undefined;
  // Where each page names its tour and its place, a tour is gathered from whatever folders its pages lie in.
  const ignoresFolders = navigation.toursNeedPartof && id && isNumbered;
  return (ignoresFolders ? flatTree : treeOfFolders)(members, { ...navigation, ranks });
}

/** Titles of an index page that say nothing about the site. */
const commonTitle = /^(?:home|index|readme|welcome|intro(?:duction)?|overview|start|getting started)$/i;

/** The name of a site's only tour, which is the site's name too. */
function nameOfOnlyTour({ options, layout }: Project, id: string, members: Entry[]): string {
  const index = indexOf('', members);
  const indexTitle = index && givenTitleOf(index);
  const prefix = options.prefix.replace(/^\/|\/$/g, '');
  return (
    options.title ??
    layout.site.title ??
    (id ? titleOfName(id) : undefined) ??
    (indexTitle && !commonTitle.test(indexTitle) ? indexTitle : undefined) ??
    (!['', 'tour', 'docs'].includes(prefix) ? titleOfName(prefix) : 'Documentation')
  );
}
