/** What the ranking knows of a page. Pagefind would tell it only by a request for each hit. */
export interface CatalogPage {
  /** The same for a page and its translations. */
  key: string;
  title: string;
  /** With its `topics`, which count as much. */
  headings: string[];
  /** The author's factor for its score. */
  boost?: number;
  /** Whether it is in no guide. */
  isLoose?: true;
  isOutdated?: true;
  /** Whether it shows its original, for want of a translation. */
  isUntranslated?: true;
}

/** One language's pages, in the order in which they were indexed. */
export interface Catalog {
  /** The language of the site's originals. */
  originalLanguage: string;
  pages: CatalogPage[];
}

/** The name under which Pagefind can sort by a page's place in the catalog. */
export const catalogOrder = 'catalog';

/** Its name in the folder of the search index. */
export function catalogFile(language: string): string {
  return `catalog.${language.toLowerCase()}.json`;
}
