import { fileOfAddress } from '../source/address.ts';
import { withoutExtension } from '../source/files/file-types.ts';
import type { PageMeta } from '../source/front-matter/page-meta.ts';
import type { SourcePage } from '../source/pages/page.ts';
import type { Project } from '../source/project.ts';
import { localeFolderOf } from './locales.ts';
import type { Entry } from './model.ts';

/** An entry for each page, with translations tied to their originals. Originals come first. */
export function createEntries(project: Project, pages: SourcePage[], originalsFolder: string): Entry[] {
  const keyOf = (page: SourcePage): string => {
    const place = project.layout.navigation?.translatesByAddress
      ? fileOfAddress(page.address)
      : withoutExtension(page.path);
    return page.locale && place.startsWith(`${page.locale}/`) ? place.slice(page.locale.length + 1) : place;
  };
  const entryOf = (page: SourcePage): Entry => ({
    address: page.address,
    locale: localeFolderOf(page, originalsFolder),
    key: keyOf(page),
    path: pathWithoutLanguage(page),
    title: page.title,
    shown: page,
    own: page,
  });

  const originals = pages.filter((page) => !localeFolderOf(page, originalsFolder)).map(entryOf);
  const byKey = new Map(originals.map((entry) => [entry.key, entry]));
  const translations = pages
    .filter((page) => localeFolderOf(page, originalsFolder))
    .map((page): Entry => {
      const entry = entryOf(page);
      const original = byKey.get(entry.key);
      if (!original) return entry;
      const title = (page.meta.title ?? page.heading) === undefined ? original.title : page.title;
      return {
        ...entry,
        original,
        path: original.path,
        title,
        shown: page.empty && !original.shown.empty ? original.shown : page,
      };
    });
  return [...originals, ...translations];
}

/** Stands in for a translation that does not exist. */
export function fallbackEntry(original: Entry, locale: string): Entry {
  const { key, path, title, shown } = original;
  return { address: addressIn(locale, original.address, shown), locale, key, path, title, shown, original };
}

/** One of an original's addresses, in another language. */
export function addressIn(locale: string, address: string, original: SourcePage): string {
  const isInFolder = original.locale && address.startsWith(`/${original.locale}/`);
  return `/${locale}${isInFolder ? address.slice(original.locale.length + 1) : address}`;
}

/** The front matter that places an entry in the sidebar: a translation stands where its original does. */
export function placingOf(entry: Entry): PageMeta {
  return (entry.original ?? entry).shown.meta;
}

/** The title that the author gave the page, in its front matter or its first heading. */
export function givenTitleOf({ own, shown, title }: Entry): string | undefined {
  const isGiven = [own, shown].some((page) => (page?.meta.title ?? page?.heading) !== undefined);
  return isGiven ? title : undefined;
}

/** A collection's folder has an underscore before the language's name. */
function pathWithoutLanguage({ path, locale }: SourcePage): string {
  const parts = path.split('/');
  const at = locale ? parts.findIndex((part) => part === locale || part === `_${locale}`) : -1;
  return parts.slice(at + 1).join('/');
}
