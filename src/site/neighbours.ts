import type { Entry, Tour } from './model.ts';
import { cleanName, nameOf } from './order.ts';

const names = new WeakMap<Tour, Map<string, Entry[]>>();

/** The page of the same tour that front matter refers to by name. One in the same folder wins. */
export function findNamed(from: Entry, written: string | undefined): Entry | undefined {
  const { tour } = from;
  if (!tour || !written) return undefined;
  let byName = names.get(tour);
  if (!byName) names.set(tour, (byName = Map.groupBy(tour.entries, nameOf)));
  const found = byName.get(cleanName(written)) ?? [];
  const folderOf = (entry: Entry): string => entry.address.replace(/[^/]*\/?$/, '');
  return found.find((entry) => folderOf(entry) === folderOf(from)) ?? found[0];
}

export const directions = [
  { key: 'previous-page', side: 'previous', step: -1 },
  { key: 'next-page', side: 'next', step: 1 },
] as const;

/** The entry beside this one in the sidebar. */
export function neighbourOf(entry: Entry, step: number): Entry | undefined {
  return entry.index === undefined ? undefined : entry.tour?.entries[entry.index + step];
}

/**
 * Where Previous or Next leads: to the page that the front matter names, or else along the sidebar. A
 * translation always follows its sidebar, since the names in its front matter skip the pages that it lacks.
 */
export function stepFrom(entry: Entry, side: 'previous' | 'next'): Entry | undefined {
  const named = entry.original ? undefined : findNamed(entry, entry.shown.meta[side]);
  return named && named !== entry ? named : neighbourOf(entry, side === 'next' ? 1 : -1);
}
