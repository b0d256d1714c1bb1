import { titleOfName } from '../source/page.ts';
import type { Project } from '../source/project.ts';
import { fallbackEntry } from './entries.ts';
import type { Entry, Tour } from './model.ts';
import { orderOriginals, orderTranslation } from './order.ts';

/**
 * Sorts entries into tours. A tour with any page in a language has all its pages there: a fallback stands at
 * the address of each missing translation, if `isFree` says that nothing else does.
 */
export function createTours(
  project: Project,
  entries: Entry[],
  isFree: (address: string) => boolean,
): Tour[] {
  // In a plain folder every page is in a tour: the only one that is named, or else one of its own.
  const named = [
    ...new Set(entries.flatMap((entry) => (entry.original ? [] : (entry.shown.meta.partof ?? [])))),
  ];
  const unnamed = project.jekyll ? undefined : named.length === 1 ? named[0] : '';
  const idOf = (entry: Entry): string | undefined =>
    entry.original?.shown.meta.partof ??
    (entry.original && !project.jekyll ? undefined : entry.own?.meta.partof) ??
    unnamed;

  const tours: Tour[] = [];
  const originals = new Map<string, Tour>();
  for (const [locale, ofLocale] of Map.groupBy(entries, (entry) => entry.locale)) {
    for (const [id, members] of Map.groupBy(ofLocale, idOf)) {
      if (id === undefined) continue;
      const original = locale ? originals.get(id) : undefined;
      const translated = new Set(members.map((entry) => entry.original));
      const fallbacks = (original?.entries ?? [])
        .filter((entry) => !translated.has(entry))
        .map((entry) => fallbackEntry(entry, locale))
        .filter((entry) => isFree(entry.address));
      const ordered = original ? orderTranslation([...members, ...fallbacks]) : orderOriginals(members);

      const given = ordered.map((entry) => entry.own?.meta.overviewName).find(Boolean);
      const isOnly = !project.jekyll && named.length < 2;
      const siteTitle = isOnly || !id ? project.options.title : undefined;
      const single = project.jekyll && ordered.length === 1 ? ordered[0]?.title : undefined;
      const name =
        given ?? single ?? original?.name ?? siteTitle ?? titleOfName(id || project.options.prefix || 'tour');

      const tour: Tour = { id, locale, name, entries: ordered };
      for (const [index, entry] of ordered.entries()) Object.assign(entry, { tour, index });
      if (!locale) originals.set(id, tour);
      tours.push(tour);
    }
  }
  return tours;
}
