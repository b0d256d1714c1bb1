import { root } from '../dom.ts';

/** The part of a Pagefind result that the dialog reads. */
export interface PageData {
  raw_content: string;
  /** The positions of the words that matched. */
  locations: number[];
  /** Where each passage starts. The first id is the page's outline, and each other is a passage's number. */
  anchors: { id: string; location: number }[];
}

export interface PagefindResult {
  id: string;
  score: number;
  data(): Promise<PageData>;
}

/** With `null` for a query, it gives every page. */
export type Search = (
  query: string | null,
  options?: { sort: Record<string, 'asc'> },
) => Promise<PagefindResult[]>;

interface Pagefind {
  createInstance(options: { basePath: string; noWorker: boolean }): {
    search(...given: Parameters<Search>): Promise<{ results: PagefindResult[] }>;
  };
}

let starts = 0;
let failedChunks = 0;

/** Starts Pagefind on one language of an index. The workarounds here were checked against its 1.6.0 `pagefind.js`. */
export async function startPagefind(folder: string, language: string): Promise<Search> {
  // Each start has an address of its own: a browser remembers a failed import, and a module keeps its first stemmer.
  const address = `${folder}/pagefind.js${starts > 0 ? `?${starts}` : ''}`;
  starts++;
  const pagefind = (await import(/* @vite-ignore */ address)) as Pagefind;

  // It takes its language from the page, and from no option.
  const pageLanguage = root.lang;
  root.lang = language;
  // A worker's requests could not be watched.
  const instance = pagefind.createInstance({ basePath: folder, noWorker: true });
  root.lang = pageLanguage;

  return async (query, options) => {
    const failedBefore = failedChunks;
    const { results } = await instance.search(query, options);
    if (failedChunks > failedBefore) throw new Error('A part of the search index did not load.');
    return results;
  };
}

// When a chunk of the index does not load, Pagefind answers as if no page had its words. Only the request shows it.
const plainFetch = fetch;
window.fetch = async (resource, options) => {
  if (typeof resource !== 'string' || !resource.endsWith('.pf_index')) return plainFetch(resource, options);
  try {
    const response = await plainFetch(resource, options);
    // Some hosts answer for a missing file with a page.
    if (!response.ok || response.headers.get('content-type')?.includes('html')) failedChunks++;
    // The connection may yet break in the body.
    await response.clone().arrayBuffer();
    return response;
  } catch (error) {
    failedChunks++;
    throw error;
  }
};
