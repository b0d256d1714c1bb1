import { titleOfName } from '../../source/pages/titles/title.ts';
import type { Project } from '../../source/project.ts';
import { fallbacksFor, placingOf, visibilityOf } from '../entries.ts';
import type { Entry, Locale, NavNode, Site, Tour, Tours } from '../model.ts';
import { orderTranslation } from '../order.ts';
import { flatTree, treeOfFolders } from '../sidebar/folders.ts';
import { hasParents, treeOfParents } from '../sidebar/parents.ts';
import { readingOrder } from '../sidebar/tree.ts';
import { nameOfOnlyTour, overviewNameOf } from './name.ts';

/** The `partof` values that the originals use. */
export function tourIdsOf(entries: Entry[]): string[] {
  return [...new Set(entries.flatMap((entry) => (entry.original ? [] : (entry.shown.meta.partof ?? []))))];
}

/**
 * Sorts entries into tours by their front matter. A tour with any page in a language has all its pages there.
 */
export function toursFromPages(
  project: Project,
  entries: Entry[],
  locales: Map<string, Locale>,
  isFree: (address: string) => boolean,
): Tours {
  const ids = tourIdsOf(entries);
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
      const fallbacks = fallbacksFor(original?.members ?? [], written, locale.folder, isFree);
      const members = [...written, ...fallbacks];

      const tree = treeOf(project, id, members, original !== undefined, result.diagnostics);
      const ordered = readingOrder(tree);
      const listed = members.filter((entry) => visibilityOf(entry).isListed);
      const name =
        [...ordered, ...listed].map(overviewNameOf).find((given) => given && !isLeftover) ??
        (needsPartof && id && members.length === 1 ? listed[0]?.title : undefined) ??
        (!id && ids.length > 0 ? locale.text.otherPages : undefined) ??
        (ids.length === 0 ? locale.title : undefined) ??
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
  isTranslation: boolean,
  diagnostics: Site['diagnostics'],
): NavNode[] {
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
