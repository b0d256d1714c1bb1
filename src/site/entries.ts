import type { PageMeta } from '../source/front-matter/page-meta.ts';
import { pathWithoutLanguage, translationKeyOf } from '../source/pages/languages/translations.ts';
import type { SourcePage } from '../source/pages/page.ts';
import type { Visibility } from '../source/pages/visibility.ts';
import type { Project } from '../source/project.ts';
import { localeFolderOf } from './locales.ts';
import type { Entry } from './model.ts';

/** An entry for each page, with translations tied to their originals. Originals come first. */
export function createEntries(project: Project, pages: SourcePage[], originalsFolder: string): Entry[] {
  const entryOf = (page: SourcePage): Entry => ({
    address: page.address,
    locale: localeFolderOf(page, originalsFolder),
    key: translationKeyOf(page, project.layout),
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

/** A stand-in for each of the `originals` that has no translation, if `isFree` says that nothing else has its address. */
export function fallbacksFor(
  originals: Entry[],
  translations: Entry[],
  locale: string,
  isFree: (address: string) => boolean,
): Entry[] {
  const translated = new Set(translations.map((entry) => entry.original));
  return originals
    .filter((entry) => !translated.has(entry))
    .map((entry) => fallbackEntry(entry, locale))
    .filter((entry) => isFree(entry.address));
}

function fallbackEntry(original: Entry, locale: string): Entry {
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

/** Who may see an entry. A stand-in for a translation is as visible as its original. */
export function visibilityOf({ own, shown }: Entry): Visibility {
  return (own ?? shown).visibility;
}

/** Whether a sidebar that is made from the folders leaves an entry out. */
export function isHidden(entry: Entry): boolean {
  return placingOf(entry).hidden || !visibilityOf(entry).isListed;
}
