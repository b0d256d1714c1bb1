import { fileOfAddress } from '../source/address.ts';
import type { SourcePage } from '../source/page.ts';
import type { Project } from '../source/project.ts';
import { withoutExtension } from '../source/scan.ts';
import type { Entry } from './model.ts';

/** An entry for each page, with translations tied to their originals. Originals come first. */
export function createEntries(project: Project, pages: SourcePage[]): Entry[] {
  const keyOf = (page: SourcePage): string => {
    const place = project.jekyll ? fileOfAddress(page.address) : withoutExtension(page.path);
    return page.locale && place.startsWith(`${page.locale}/`) ? place.slice(page.locale.length + 1) : place;
  };
  const entryOf = (page: SourcePage): Entry => ({
    address: page.address,
    locale: page.locale,
    key: keyOf(page),
    title: page.title,
    shown: page,
    own: page,
    index: 0,
  });

  const originals = pages.filter((page) => !page.locale).map(entryOf);
  const byKey = new Map(originals.map((entry) => [entry.key, entry]));
  const translations = pages
    .filter((page) => page.locale)
    .map((page): Entry => {
      const entry = entryOf(page);
      const original = byKey.get(entry.key);
      if (!original) return entry;
      const title = page.meta.title ?? page.heading ?? original.title;
      return {
        ...entry,
        original,
        title,
        shown: page.empty && !original.shown.empty ? original.shown : page,
      };
    });
  return [...originals, ...translations];
}

/** Stands in for a translation that does not exist. */
export function fallbackEntry(original: Entry, locale: string): Entry {
  const { key, title, shown } = original;
  return { address: `/${locale}${original.address}`, locale, key, title, shown, original, index: 0 };
}
