import type { Family } from '../options/families.ts';
import type { Example } from '../plugins/compare/examples.ts';
import type { Chapter, DifferencesRoute } from '../site/differences.ts';
import type { Entry, Route, Tour } from '../site/model.ts';
import { comparedFamily, findComparedFamily } from './compared-family.ts';
import type { Content } from './content.ts';

/** More examples than this are split by chapter. */
const mostOnOnePage = 120;

export interface TourDifferences {
  family?: Family;
  /** The pages that have any, in reading order. */
  examples: Map<Entry, Example[]>;
  /** The chapters that have any, if the tour is split. */
  chapters: Chapter[];
}

const known = new WeakMap<Tour, Promise<TourDifferences>>();

/** What differs between the versions of a tour's main family. It renders the whole tour. */
export function differencesOf(content: Content, route: DifferencesRoute): Promise<TourDifferences> {
  const differences = known.get(route.tour) ?? collect(content, route);
  known.set(route.tour, differences);
  return differences;
}

async function collect(content: Content, { tour, chapters }: DifferencesRoute): Promise<TourDifferences> {
  const results = await Promise.all(tour.entries.map(({ shown }) => content.page(shown)));
  // An earlier answer may be the dev server's guess.
  const family = await findComparedFamily(content, tour.entries);
  const examples = new Map<Entry, Example[]>();
  for (const [index, entry] of tour.entries.entries()) {
    const own = results[index]?.rendered.examples.filter((example) => example.family === family?.param);
    if (own?.length) examples.set(entry, own);
  }
  const filled = chapters.filter(({ entries }) => entries.some((entry) => examples.has(entry)));
  const isSplit = [...examples.values()].flat().length > mostOnOnePage && filled.length > 1;
  return { family, examples, chapters: isSplit ? filled : [] };
}

/** Whether a route has a page. The dev server renders on demand, and so has to guess from the pages' text. */
export async function isWritten(content: Content, route: Route): Promise<boolean> {
  if (route.kind !== 'differences') return true;
  if (!content.rendersAll) return (await comparedFamily(content, route.tour.entries)) !== undefined;
  const { examples, chapters } = await differencesOf(content, route);
  return route.chapter ? chapters.includes(route.chapter) : examples.size > 0;
}
