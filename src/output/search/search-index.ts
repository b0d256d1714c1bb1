import { catalogFile } from '../../client/search/catalog.ts';
import { keyOf, type Cache } from '../../pipeline/cache/cache.ts';
import type { Content } from '../../pipeline/content.ts';
import type { Release } from '../../pipeline/releases.ts';
import { visibilityOf } from '../../site/entries.ts';
import { localeOf, type Entry } from '../../site/model.ts';
import { searchFolder } from '../../site/view/branding.ts';
import { catalogOf } from './catalog.ts';
import { searchDocument } from './document.ts';
import { searchPageOf, withoutBody } from './page.ts';

export function searchFolderOf({ name, status }: Release): string {
  return status === 'latest' ? searchFolder : `${name}/${searchFolder}`;
}

/** One language's index: its files, by their paths in the search folder. */
export type IndexFiles = Record<string, Uint8Array>;

const entryFile = 'pagefind-entry.json';
/** Pagefind's ready-made interfaces, which tabtour's own dialog replaces. */
const unused = /^pagefind-(?:[\w-]*ui\.|highlight)/;

/**
 * Builds each release's search index, and gives its files by their paths in the output. Each language is indexed alone, so
 * that it can be finished while others still render, and kept when only others change.
 */
export async function buildSearchIndex(
  releases: Release[],
  cache: Cache<IndexFiles>,
): Promise<Map<string, Uint8Array>> {
  const pagefind = await import('pagefind');
  try {
    const indexes = await Promise.all(releases.map((release) => indexRelease(pagefind, release, cache)));
    return new Map(indexes.flatMap((files) => [...files]));
  } finally {
    await pagefind.close();
  }
}

async function indexRelease(
  pagefind: typeof import('pagefind'),
  release: Release,
  cache: Cache<IndexFiles>,
): Promise<Map<string, Uint8Array>> {
  const { site, content } = release;
  const listed = site.entries.filter(
    (entry) => entry.address !== '/404.html' && visibilityOf(entry).isSearched,
  );
  const languages = Map.groupBy(listed, ({ locale }) => localeOf(site, locale).tag);
  const indexes = await Promise.all(
    [...languages].map(async ([language, entries]) => {
      const key = keyOf(entries.map((entry) => [withoutBody(site, entry), content.start(entry.shown).key]));
      if (!cache.get(key))
        cache.set(key, await indexEntries(pagefind, content, entries), `${release.name} ${language}`);
      return { language, files: cache.get(key) ?? {} };
    }),
  );
  const folder = searchFolderOf(release);
  const files = merge(indexes, folder);
  // A language with nothing to search has a catalog too, which leads to the original's.
  for (const { tag } of site.locales.values()) {
    const catalog = await catalogOf(content, languages.get(tag) ?? []);
    files.set(`${folder}/${catalogFile(tag)}`, Buffer.from(JSON.stringify(catalog)));
  }
  return files;
}

async function indexEntries(
  pagefind: typeof import('pagefind'),
  content: Content,
  entries: Entry[],
): Promise<IndexFiles> {
  // Pagefind gets them in one burst, which spares switching between the two processes.
  const pages = await Promise.all(entries.map((entry) => searchPageOf(content, entry)));
  const { index, errors } = await pagefind.createIndex();
  if (!index) throw new Error(`Pagefind did not start: ${errors.join('; ')}`);
  // In a fixed order, so that every build numbers the pages alike.
  const adding = pages.map((page, at) =>
    index.addHTMLFile({ url: page.href, content: searchDocument(page, at) }),
  );
  const added = await Promise.all(adding);
  // Not `writeFiles`, in which Pagefind crashes on a full disk.
  const built = await index.getFiles();
  const failures = [...added, built].flatMap((response) => response.errors);
  if (failures.length > 0) throw new Error(`Pagefind failed: ${failures.join('; ')}`);
  const files = built.files.map(({ path, content }) => [path.replaceAll('\\', '/'), content] as const);
  return Object.fromEntries(files.filter(([path]) => !unused.test(path)));
}

/** The languages have their scripts in common, and one entry file that lists them all. */
function merge(indexes: { language: string; files: IndexFiles }[], folder: string): Map<string, Uint8Array> {
  const files = new Map<string, Uint8Array>();
  const languages: Record<string, unknown> = {};
  for (const index of indexes) {
    for (const [path, content] of Object.entries(index.files)) {
      let bytes = content;
      if (path === entryFile) {
        const entry = JSON.parse(new TextDecoder().decode(content)) as { languages: object };
        // The browser asks by its page's language, which may not be the one that Pagefind was told.
        [languages[index.language.toLowerCase()]] = Object.values(entry.languages) as unknown[];
        bytes = Buffer.from(JSON.stringify({ ...entry, languages }));
      }
      files.set(`${folder}/${path}`, bytes);
    }
  }
  return files;
}
