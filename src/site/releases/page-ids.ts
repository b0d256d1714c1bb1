import type { Entry } from '../model.ts';
import { isInRelease, sharedAddress, type SiteRelease } from './model.ts';

/** A page in one release, in its original language. */
interface Page {
  entry: Entry;
  body: string;
  /** Its own address, and then those that redirect to it. */
  addresses: string[];
}

/** A page is taken for a moved one if they share this much of their words, or less under the same title. */
const leastLikeness = { usual: 0.7, sameTitle: 0.4 };
/** More comparisons than this, and only titles suggest which pages to compare. */
const mostComparisons = 10_000;

/** The signs by which a page is known again, the surest first. Each gives the values that may match. */
const signs: ((page: Page) => string[])[] = [
  ({ body }) => (body ? [body] : []),
  ({ entry }) => [entry.key],
  ({ addresses }) => addresses,
];

/**
 * Gives each page an id that it keeps from release to release, also where it has moved. A translation has its
 * original's. Each release is matched against those before it as a whole, so the work grows in step with them.
 */
export function pageIdsOf(newestFirst: SiteRelease[]): Map<Entry, string> {
  const ids = new Map<Entry, string>();
  /** Each page as it last was. */
  const known = new Map<string, Page>();
  let previous = new Set<string>();

  for (const release of newestFirst.toReversed()) {
    const entries = release.site.entries.filter((entry) => isInRelease(release, entry));
    const pages = entries.filter(({ original }) => !original).map((entry) => pageOf(entry, release));
    const matched = new Map<Page, string>();
    const unclaimed = new Map(known);
    const claim = (page: Page, id: string | undefined): void => {
      if (id !== undefined && unclaimed.delete(id)) matched.set(page, id);
    };
    const unmatched = (): Page[] => pages.filter((page) => !matched.has(page));

    for (const sign of signs) {
      const earlier = uniqueBy([...unclaimed], ([, page]) => sign(page));
      for (const [value, page] of uniqueBy(unmatched(), sign))
        if (!matched.has(page)) claim(page, earlier.get(value)?.[0]);
    }
    const gone = [...unclaimed].filter(([id]) => previous.has(id));
    for (const { page, id } of alikePairs(unmatched(), gone)) if (!matched.has(page)) claim(page, id);

    previous = new Set();
    for (const page of pages) {
      const id = matched.get(page) ?? freeId(page.entry, known);
      known.set(id, page);
      previous.add(id);
      ids.set(page.entry, id);
    }
    for (const entry of entries) {
      const id = entry.original && ids.get(entry.original);
      if (id) ids.set(entry, id);
    }
  }
  return ids;
}

function pageOf(entry: Entry, release: SiteRelease): Page {
  const { text, bodyOffset, meta } = entry.shown;
  const addresses = [entry.address, ...meta.redirectFrom].map((address) => sharedAddress(release, address));
  return { entry, body: text.slice(bodyOffset).trim(), addresses };
}

/** The items by each value that only one of them has. */
function uniqueBy<Item>(items: Item[], valuesOf: (item: Item) => string[]): Map<string, Item> {
  const pairs = items.flatMap((item) => valuesOf(item).map((value) => ({ value, item })));
  const groups = Map.groupBy(pairs, ({ value }) => value);
  return new Map(
    [...groups.values()].flatMap(([first, second]) => (first && !second ? [[first.value, first.item]] : [])),
  );
}

/** The new pages that may be the ones that are gone, the likeliest first. */
function alikePairs(added: Page[], gone: [string, Page][]): { page: Page; id: string; likeness: number }[] {
  const comparesAll = added.length * gone.length <= mostComparisons;
  const words = new Map<Page, Set<string>>();
  const wordsOf = (page: Page): Set<string> => {
    const found = words.get(page) ?? new Set(page.body.match(/[\p{L}\p{N}]+/gu));
    words.set(page, found);
    return found;
  };
  const pairs = added.flatMap((page) =>
    gone.flatMap(([id, earlier]) => {
      const hasSameTitle = earlier.entry.title === page.entry.title;
      if (earlier.entry.locale !== page.entry.locale || !(comparesAll || hasSameTitle)) return [];
      const [now, before] = [wordsOf(page), wordsOf(earlier)];
      const likeness = now.intersection(before).size / now.union(before).size;
      return likeness >= leastLikeness[hasSameTitle ? 'sameTitle' : 'usual'] ? { page, id, likeness } : [];
    }),
  );
  return pairs.sort((a, b) => b.likeness - a.likeness);
}

function freeId({ key, locale }: Entry, known: Map<string, Page>): string {
  const name = [locale, key.replace(/\.html$/, '')]
    .filter(Boolean)
    .join('/')
    .replace(/[\s/]+/g, '-');
  let id = name;
  for (let count = 2; known.has(id); count++) id = `${name}-${count}`;
  return id;
}
