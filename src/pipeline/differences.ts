import type { Family } from '../options/families.ts';
import { namesVersions } from '../options/names-versions.ts';
import type { Example } from '../plugins/compare/examples.ts';
import type { Chapter, DifferencesRoute } from '../site/differences.ts';
import { localeOf, type Entry, type Route, type Site, type Tour } from '../site/model.ts';
import { onlyViewOf } from '../site/versions.ts';
import { comparedFamily, findComparedFamily } from './compared-family.ts';
import type { Content } from './content.ts';

/** More examples than this are split by chapter. */
const mostOnOnePage = 120;

export interface TourDifferences {
  family?: Family;
  /** The pages that have any, in reading order. One that is about only some of the versions is there even with none. */
  examples: Map<Entry, Example[]>;
  /** The chapters that have any, if the tour is split. */
  chapters: Chapter[];
}

const known = new WeakMap<Tour, Promise<TourDifferences>>();

/** What differs between a tour's versions. It renders the whole tour. */
export function differencesOf(content: Content, route: DifferencesRoute): Promise<TourDifferences> {
  const differences = known.get(route.tour) ?? collect(content, route);
  known.set(route.tour, differences);
  return differences;
}

async function collect(content: Content, { tour, chapters }: DifferencesRoute): Promise<TourDifferences> {
  const results = await Promise.all(tour.entries.map(({ shown }) => content.page(shown)));
  const differing = results.flatMap(({ rendered }) => rendered.examples.map((example) => example.family));
  // An earlier answer may be the dev server's guess.
  const main = await findComparedFamily(content, tour.entries);
  const family = preferVersions(content, main, ({ param }) => differing.includes(param));
  const examples = new Map<Entry, Example[]>();
  for (const [index, entry] of tour.entries.entries()) {
    const own = results[index]?.rendered.examples.filter((example) => example.family === family?.param) ?? [];
    if (own.length > 0 || restrictionNotice(content.site, entry, family)) examples.set(entry, own);
  }
  const count = [...examples.values()].flat().length;
  if (count === 0) examples.clear();
  const filled = chapters.filter(({ entries }) => entries.some((entry) => examples.has(entry)));
  const isSplit = count > mostOnOnePage && filled.length > 1;
  return { family, examples, chapters: isSplit ? filled : [] };
}

/** What a page says of itself, if it is about only some of a family's versions. */
export function restrictionNotice(site: Site, entry: Entry, family: Family | undefined): string | undefined {
  const only = onlyViewOf(site, entry, localeOf(site, entry.locale).text);
  return only && only.family === family && only.others.length > 0 ? only.notice : undefined;
}

/** A tour may have more tabs for build tools than for versions, and what changes is still about its versions. */
function preferVersions(
  content: Content,
  main: Family | undefined,
  isUsed: (family: Family) => boolean,
): Family | undefined {
  if (main && namesVersions(main)) return main;
  return content.site.project.options.families.filter(namesVersions).find(isUsed) ?? main;
}

/** The versions whose differences a route shows, if it is worth a link: npm against Yarn is no change. */
export async function advertisedVersions(
  content: Content,
  route: DifferencesRoute,
): Promise<Family | undefined> {
  if (!(await isWritten(content, route))) return undefined;
  const { entries } = route.tour;
  const family = content.rendersAll
    ? (await differencesOf(content, route)).family
    : preferVersions(content, await comparedFamily(content, entries), ({ className }) =>
        entries.some(({ shown }) => shown.text.includes(className)),
      );
  return family && namesVersions(family) ? family : undefined;
}

/** Whether a route has a page. The dev server renders on demand, and so has to guess from the pages' text. */
export async function isWritten(content: Content, route: Route): Promise<boolean> {
  if (route.kind !== 'differences') return true;
  if (!content.rendersAll) return (await comparedFamily(content, route.tour.entries)) !== undefined;
  const { examples, chapters } = await differencesOf(content, route);
  return route.chapter ? chapters.includes(route.chapter) : examples.size > 0;
}
