import { localeOf } from '../site/create-view.ts';
import { hrefOf } from '../site/links.ts';
import { searchDocument } from '../site/search-document.ts';
import type { Content } from './content.ts';

export const searchFolder = 'pagefind';

/** Pagefind's ready-made interfaces, which tabtour's own dialog replaces. */
const unused = /^pagefind-(?:[\w-]*ui\.|highlight)/;

/** Builds the search index, and gives its files by their paths in the output. Each page goes in once it is rendered. */
export async function buildSearchIndex(content: Content): Promise<Map<string, Uint8Array>> {
  const { site } = content;
  const pagefind = await import('pagefind');
  try {
    const { index, errors } = await pagefind.createIndex();
    if (!index) throw new Error(`Pagefind did not start: ${errors.join('; ')}`);

    const added = [];
    for (const { address, locale, title, shown, tour } of site.entries) {
      if (address === '/404.html') continue;
      const { rendered } = await content.page(shown);
      const page = {
        title,
        lang: localeOf(site, locale).tag,
        href: hrefOf(site, address),
        tour: tour?.name,
        topics: shown.meta.topics,
      };
      added.push(index.addHTMLFile({ url: page.href, content: searchDocument(page, rendered.passages) }));
    }
    const failures = (await Promise.all(added)).flatMap((response) => response.errors);
    const built = await index.getFiles();
    if (failures.length + built.errors.length > 0)
      throw new Error(`Pagefind failed: ${[...failures, ...built.errors].join('; ')}`);

    const files = built.files.filter(({ path }) => !unused.test(path));
    return new Map(
      files.map(({ path, content: bytes }) => [
        `${searchFolder}/${path}`,
        path === 'pagefind-entry.json' ? inFixedOrder(bytes) : bytes,
      ]),
    );
  } finally {
    await pagefind.close();
  }
}

/** Pagefind lists the languages in a different order on each run. */
function inFixedOrder(json: Uint8Array): Uint8Array {
  const entry = JSON.parse(Buffer.from(json).toString()) as { languages: object };
  const languages = Object.entries(entry.languages).sort(([a], [b]) => (a < b ? -1 : 1));
  return Buffer.from(JSON.stringify({ ...entry, languages: Object.fromEntries(languages) }));
}
