import { posix } from 'node:path';
import { titleOfName } from '../../source/pages/titles/title.ts';
import { visibilityOf } from '../entries.ts';
import { hrefOf } from '../links.ts';
import type { Entry, Site } from '../model.ts';
import { cleanName, nameOf } from '../order.ts';
import type { Link } from './view.ts';

export function linkTo(site: Site, entry: Entry | undefined): Link | undefined {
  return entry && { title: entry.title, href: hrefOf(site, entry.address) };
}

const names = new WeakMap<Site, Map<string, Entry[]>>();

/** The pages of a reader's language that front matter may mean by a name. */
function pagesNamed(site: Site, from: Entry, written: string): Entry[] {
  let byName = names.get(site);
  if (!byName) {
    const listed = site.entries.filter((entry) => visibilityOf(entry).isListed);
    names.set(site, (byName = Map.groupBy(listed, nameOf)));
  }
  return (byName.get(cleanName(written)) ?? []).filter(({ locale }) => locale === from.locale);
}

/** The page that front matter refers to by name: one of the same tour, or else one in the same folder. */
export function findNamed(site: Site, from: Entry, written: string | undefined): Entry | undefined {
  if (!written) return undefined;
  const found = pagesNamed(site, from, written);
  const inTour = found.filter(({ tour, index }) => tour === from.tour && index !== undefined);
  const folderOf = (entry: Entry): string => entry.address.replace(/[^/]*\/?$/, '');
  return (
    inTour.find((entry) => folderOf(entry) === folderOf(from)) ??
    inTour[0] ??
    found.find(({ path, tour }) => tour !== from.tour && posix.dirname(path) === posix.dirname(from.path))
  );
}

/** The pages to read first, each named by its file or its title. A name that fits no page is shown as words. */
export function prerequisitesOf(site: Site, from: Entry, names: string[]): Link[] {
  const spelled = (name: string): string => name.toLowerCase().replace(/[\s_-]+/g, ' ');
  const namesOf = (entry: Entry): string[] => [nameOf(entry), (entry.original ?? entry).title].map(spelled);
  const find = (name: string): Link | undefined =>
    linkTo(
      site,
      findNamed(site, from, name) ??
        from.tour?.entries.find((entry) => namesOf(entry).includes(spelled(name))),
    );

  return names.flatMap((written) => {
    const page = find(written);
    if (page) return [page];
    // Several names may stand with no comma between them.
    const parts = written.split(/\s+/).map(find);
    if (parts.every((part) => part !== undefined)) return parts;
    return [{ title: /^[a-z\d]+(?:-[a-z\d]+)+$/.test(written) ? titleOfName(written) : written }];
  });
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
 * Where Previous or Next leads: to the page that the front matter names, or else along the sidebar. Within its tour
 * a translation follows the sidebar, since the names in its front matter skip the pages that it lacks.
 */
export function stepFrom(site: Site, entry: Entry, side: 'previous' | 'next'): Entry | undefined {
  const named = findNamed(site, entry, entry.shown.meta[side]);
  const isFollowed = named && named !== entry && (!entry.original || named.tour !== entry.tour);
  if (isFollowed) return named;
  return entry.tour?.isLeftover ? undefined : neighbourOf(entry, side === 'next' ? 1 : -1);
}
