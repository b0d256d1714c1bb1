import { localeOf } from '../site/create-view.ts';
import { hrefOf } from '../site/links.ts';
import type { Entry } from '../site/model.ts';
import { searchDocument, type SearchPage } from '../site/search-document.ts';
import { keyOf, type Cache } from './cache.ts';
import type { Content } from './content.ts';

export const searchFolder = 'pagefind';

/** One language's index: its files in base 64, by their paths in the search folder. */
export type IndexFiles = Record<string, string>;

const entryFile = 'pagefind-entry.json';
/** Pagefind's ready-made interfaces, which tabtour's own dialog replaces. */
const unused = /^pagefind-(?:[\w-]*ui\.|highlight)/;

/**
 * Builds the search index, and gives its files by their paths in the output. Each language is indexed alone, so
 * that it can be finished while others still render, and kept when only others change.
 */
export async function buildSearchIndex(
  content: Content,
  cache: Cache<IndexFiles>,
): Promise<Map<string, Uint8Array>> {
  const { site } = content;
  const listed = site.entries.filter(({ address }) => address !== '/404.html');
  const languages = Map.groupBy(listed, ({ locale }) => localeOf(site, locale).tag);
  const pagefind = await import('pagefind');
  try {
    const indexes = await Promise.all(
      [...languages].map(async ([lang, entries]) => {
        const pages = await Promise.all(entries.map((entry) => searchPage(content, entry, lang)));
        const key = keyOf(pages);
        if (!cache.get(key)) cache.set(key, await indexPages(pagefind, pages));
        return cache.get(key) ?? {};
      }),
    );
    return merge(indexes);
  } finally {
    await pagefind.close();
  }
}

async function searchPage(
  content: Content,
  { address, title, shown, tour }: Entry,
  lang: string,
): Promise<SearchPage> {
  const { passages } = (await content.page(shown)).rendered;
  return {
    title,
    lang,
    href: hrefOf(content.site, address),
    tour: tour?.name,
    topics: shown.meta.topics,
    passages,
  };
}

async function indexPages(pagefind: typeof import('pagefind'), pages: SearchPage[]): Promise<IndexFiles> {
  const { index, errors } = await pagefind.createIndex();
  if (!index) throw new Error(`Pagefind did not start: ${errors.join('; ')}`);
  const added = await Promise.all(
    pages.map((page) => index.addHTMLFile({ url: page.href, content: searchDocument(page) })),
  );
  const built = await index.getFiles();
  const failures = [...added, built].flatMap((response) => response.errors);
  if (failures.length > 0) throw new Error(`Pagefind failed: ${failures.join('; ')}`);
  const files = built.files.filter(({ path }) => !unused.test(path));
  return Object.fromEntries(
    files.map(({ path, content }) => [path, Buffer.from(content).toString('base64')]),
  );
}

/** The languages have their scripts in common, and one entry file that lists them all. */
function merge(indexes: IndexFiles[]): Map<string, Uint8Array> {
  const files = new Map<string, Uint8Array>();
  const languages = {};
  for (const [path, encoded] of indexes.flatMap((index) => Object.entries(index))) {
    let bytes = Buffer.from(encoded, 'base64');
    if (path === entryFile) {
      const entry = JSON.parse(bytes.toString()) as { languages: object };
      bytes = Buffer.from(JSON.stringify({ ...entry, languages: Object.assign(languages, entry.languages) }));
    }
    files.set(`${searchFolder}/${path}`, bytes);
  }
  return files;
}
