import { hasAbsentTerm } from './absent-terms.ts';
import { catalogFile, catalogOrder, type Catalog, type CatalogPage } from './catalog.ts';
import { startPagefind, type PageData } from './pagefind.ts';
import { rank, type Candidate, type Ranked } from './rank.ts';
import { spellQuery } from './terms.ts';
import { withWordsParted } from './words.ts';

interface Loadable extends Candidate {
  /** Fetches the page's text. */
  data(): Promise<PageData>;
}

export type Found = Ranked<Loadable>;

export interface Finder {
  originalLanguage: string;
  find(query: string): Promise<Found[]>;
}

/** Gives every page of a language, with its relevance to a query if it has any. */
type Index = (query: string) => Promise<Loadable[]>;

/** Loads what it takes to search in the reader's language and in the original one. */
export async function loadFinder(folder: string, language: string): Promise<Finder> {
  const { originalLanguage, pages } = await loadCatalog(folder, language);
  const loadOriginal = async (): Promise<Index> =>
    loadIndex(folder, originalLanguage, (await loadCatalog(folder, originalLanguage)).pages);
  const [own, original] = await Promise.all([
    loadIndex(folder, language, pages),
    language === originalLanguage ? undefined : loadOriginal(),
  ]);

  async function find(query: string): Promise<Found[]> {
    const [near, foreign = []] = await Promise.all([own(query), original?.(query)]);
    return rank(query, [...near, ...foreign.map((each) => ({ ...each, isForeign: true }))]);
  }
  return { originalLanguage, find };
}

async function loadCatalog(folder: string, language: string): Promise<Catalog> {
  // A copy from before the last deployment would not fit the index.
  const response = await fetch(`${folder}/${catalogFile(language)}`, { cache: 'no-cache' });
  if (!response.ok) throw new Error(`${response.url} gave status ${response.status}.`);
  return (await response.json()) as Catalog;
}

async function loadIndex(folder: string, language: string, pages: CatalogPage[]): Promise<Index> {
  // A language without pages has no index, and Pagefind would take another's.
  if (pages.length === 0) return () => Promise.resolve([]);
  const search = await startPagefind(folder, language);
  const inOrder = await search(null, { sort: { [catalogOrder]: 'asc' } });
  const listed = pages.map((page, at) => {
    const result = inOrder[at];
    if (!result || inOrder.length !== pages.length) throw new Error('The catalog does not fit the index.');
    return { page, result };
  });

  return async (query) => {
    const results = await search(withWordsParted(spellQuery(query), ' '));
    const [best] = results;
    const isAnswered = best && !hasAbsentTerm(query, await best.data());
    const hits = new Map(isAnswered ? results.map((result) => [result.id, result]) : []);
    const bestScore = best?.score || 1;
    return listed.map(({ page, result }) => {
      const hit = hits.get(result.id);
      return { page, relevance: hit && hit.score / bestScore, data: () => (hit ?? result).data() };
    });
  };
}
