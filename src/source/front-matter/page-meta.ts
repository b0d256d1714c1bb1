import { isSafeLink } from '../../options/navigation-schema.ts';
import { isRecord } from './as-typed.ts';
import { isOff, isOn, orderOf, type Keys } from './keys.ts';

/** The front matter that tabtour acts on. */
export interface PageMeta {
  title?: string;
  description?: string;
  num?: number;
  /** Its place among its neighbours: `num`, or another generator's key for the same. Numbers come before text. */
  order?: number | string;
  /** A shorter title, for the sidebar. */
  label?: string;
  /** Whether the sidebar and the reading order leave it out. */
  hidden: boolean;
  /** What it asks to be kept out of. Its `visibility` has the outcome. */
  unlisted: boolean;
  outOfSearch: boolean;
  outOfSitemap: boolean;
  noindex: boolean;
  /** The titles of the pages that it is listed under. */
  parent?: string;
  grandParent?: string;
  /** The labels of the versions that it is about, if it is not about all. */
  only: string[];
  /** A link to the page that replaces it. */
  newVersion?: string;
  partof?: string;
  overviewName?: string;
  /** Chapters, sections and subsections are levels of the sidebar. */
  type?: string;
  /** A heading that the sidebar lists the page under. */
  chapter?: string;
  next?: string;
  previous?: string;
  redirectFrom: string[];
  redirectTo?: string;
  topics: string[];
  /** A factor for its score in search. */
  searchBoost?: number;
  prerequisites: string[];
  language?: string;
  permalink?: string;
}

/** Says what one generator's own keys mean. */
export type KeyReader = (keys: Keys) => Partial<PageMeta>;

/** Reads tabtour's own keys. Where those say nothing, the first of the `readers` that does decides. */
export function readMeta(keys: Keys, readers: readonly KeyReader[]): PageMeta {
  const others = readers.map((read) => read(keys));
  const fromOthers = <Name extends keyof PageMeta>(name: Name): PageMeta[Name] | undefined =>
    others.find((meta) => meta[name] !== undefined)?.[name];
  const num = numOf(keys);
  const only = keys.list('only');

  return {
    title: keys.text('title'),
    description: keys.text('description'),
    num,
    order: num ?? fromOthers('order') ?? orderOf(keys.data.order) ?? orderOf(keys.data.weight),
    label: fromOthers('label'),
    hidden: others.some(({ hidden }) => hidden),
    unlisted: isOn(keys.data.unlisted),
    outOfSearch: isOff(keys.data.search) || others.some(({ outOfSearch }) => outOfSearch),
    outOfSitemap: isOff(keys.data.sitemap),
    noindex: others.some(({ noindex }) => noindex),
    parent: fromOthers('parent'),
    grandParent: fromOthers('grandParent'),
    only: only.length > 0 ? only : (fromOthers('only') ?? []),
    newVersion: newVersionOf(keys),
    partof: keys.text('partof'),
    overviewName: keys.text('overview-name'),
    type: keys.text('type'),
    chapter: keys.text('chapter'),
    next: keys.text('next-page'),
    previous: keys.text('previous-page'),
    redirectFrom: keys.list('redirect_from'),
    redirectTo: keys.list('redirect_to')[0],
    topics: keys.commaList('topics'),
    searchBoost: searchBoostOf(keys),
    prerequisites: [
      ...new Set([...keys.commaList('prerequisite-knowledge'), ...keys.commaList('assumed-knowledge')]),
    ],
    language: keys.text('language'),
    permalink: keys.text('permalink'),
  };
}

/** It is written as in Material for MkDocs. */
function searchBoostOf(keys: Keys): number | undefined {
  const { search } = keys.data;
  if (!isRecord(search) || search.boost === undefined) return undefined;
  const boost = orderOf(search.boost);
  if (typeof boost === 'number' && boost > 0) return boost;
  keys.warn(
    'search',
    "'search.boost' is not a number above 0",
    'Write `boost: 2` to raise the page in search, or `boost: 0.5` to lower it.',
  );
  return undefined;
}

function numOf(keys: Keys): number | undefined {
  const typed = keys.text('num');
  if (typed === undefined) return undefined;
  if (Number.isFinite(Number(typed))) return Number(typed);
  keys.warn('num', `'num' is '${typed}'; expected a number`, 'Write it as `num: 7`.');
  return undefined;
}

function newVersionOf(keys: Keys): string | undefined {
  const link = keys.text('new-version');
  if (link === undefined || isSafeLink(link)) return link;
  keys.warn(
    'new-version',
    "'new-version' is neither a path nor a web address",
    'Start it with / or https://.',
  );
  return undefined;
}
