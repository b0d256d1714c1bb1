import type { Catalog, CatalogPage } from '../../client/search/catalog.ts';
import type { Content } from '../../pipeline/content.ts';
import { isFallback, localeOf, type Entry, type Site } from '../../site/model.ts';
import { createBoosts } from '../../site/search-boost.ts';
import { newVersionOf } from '../../site/versions.ts';

/** A post, or a meeting's minutes. It may have a sidebar, but is no part of a guide. */
const datedFile = /(?:^|\/)\d{4}-\d\d-\d\d/;

/** What the browser ranks one language's pages by. */
export async function catalogOf(content: Content, entries: Entry[]): Promise<Catalog> {
  const boostOf = createBoosts(content.site.project.options);
  return {
    originalLanguage: localeOf(content.site, '').tag,
    pages: await Promise.all(entries.map((entry) => catalogPage(content, entry, boostOf(entry)))),
  };
}

async function catalogPage(content: Content, entry: Entry, boost?: number): Promise<CatalogPage> {
  const { site } = content;
  const { rendered } = await content.page(entry.shown);
  const headings = rendered.passages.flatMap(({ heading, section }) => (heading && section ? section : []));
  // What is undefined takes no room in the file.
  return {
    key: entry.key,
    title: entry.title,
    headings: [...new Set([...headings, ...entry.shown.meta.topics])],
    boost,
    isLoose: isLoose(site, entry) || undefined,
    isOutdated: newVersionOf(site, entry) !== undefined || undefined,
    isUntranslated: isFallback(entry) || undefined,
  };
}

function isLoose(site: Site, { tour, index, path }: Entry): boolean {
  if (!tour || tour.isLeftover || index === undefined || datedFile.test(path)) return true;
  // This one only gathers the pages that name no guide, on a site whose other pages do.
  return tour.id === '' && tour.name === localeOf(site, tour.locale).text.otherPages;
}
