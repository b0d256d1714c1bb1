import type { CatalogPage } from './catalog.ts';
import { matchOf, termsOf, type Match } from './match.ts';

/** A page that may answer a query. */
export interface Candidate {
  page: CatalogPage;
  /** Pagefind's score for its text, as a share of the best page's. It has none if Pagefind did not find it. */
  relevance?: number;
  /** Whether it is from the original language's index, while the reader is in another. */
  isForeign?: boolean;
}

export type Ranked<Given extends Candidate> = Given & {
  /** The title or heading that has the whole query, if one does. */
  name?: string;
  score: number;
};

/** The title's is first. */
type NameMatch = Match & { name: string };

/**
 * The text earns a score of up to 1, which the best title or heading multiplies. The figures keep two rules:
 * a heading on a loose page beats the text of any page, and the text of a guide beats that of any loose page.
 */
const leastOfText = 0.62;
const points = { heading: { least: 2, most: 2.5 }, title: { least: 3, most: 4.5 } };
/** Or a word that is in no heading would outweigh those that are. */
const mostWeight = 3;
const factors = { loose: 0.6, foreign: 0.6 };

/** Leaves out the candidates that do not answer the query, and puts the best first. */
export function rank<Given extends Candidate>(query: string, candidates: Given[]): Ranked<Given>[] {
  const terms = termsOf(query);
  const matched = candidates.map((candidate) => ({ candidate, names: matchNames(terms, candidate.page) }));
  const weights = terms.map((_, at) => {
    const pages = matched.filter(({ names }) => names.some(({ found }) => found[at])).length;
    // A word that many pages have in their headings says little about any of them.
    return Math.min(mostWeight, Math.log(1 + candidates.length / (1 + pages)));
  });
  const isPhrase = /^".+"$/.test(query);

  const ranked = matched.flatMap(({ candidate, names }) => {
    const whole = names.filter(({ found }) => found.length > 0 && found.every(Boolean));
    // Pagefind knows nothing of compounds, and has the last word on all else.
    const isFound = candidate.relevance !== undefined || (!isPhrase && whole.some((each) => each.isCompound));
    if (!isFound) return [];
    const scores = new Map(names.map((name) => [name, nameScore(name, names[0] ?? name, weights)]));
    const [best] = whole.sort((a, b) => (scores.get(b) ?? 0) - (scores.get(a) ?? 0));
    // Pagefind's score says nothing of a page that spells the query another way.
    const relevance = best?.isCompound ? 1 : (candidate.relevance ?? 0);
    const score = between(leastOfText, 1, relevance) * (1 + Math.max(...scores.values()));
    return [{ ...candidate, name: best?.name, score: score * factorOf(candidate) }];
  });
  return withoutTranslated(ranked).sort(
    (a, b) => Number(a.page.isOutdated ?? 0) - Number(b.page.isOutdated ?? 0) || b.score - a.score,
  );
}

const termsOfNames = new WeakMap<CatalogPage, { name: string; words: string[] }[]>();

function matchNames(terms: string[], page: CatalogPage): NameMatch[] {
  const names =
    termsOfNames.get(page) ?? [page.title, ...page.headings].map((name) => ({ name, words: termsOf(name) }));
  termsOfNames.set(page, names);
  return names.map(({ name, words }) => ({ name, ...matchOf(terms, words) }));
}

/** A heading is read together with the title above it, so "Methods" in "Lists" answers "list methods". */
function nameScore(name: Match, title: Match, weights: number[]): number {
  const found = weights.map((weight, at) => weight * Math.max(name.found[at] ?? 0, title.found[at] ?? 0));
  const coverage = sum(found) / (sum(weights) || 1);
  const { least, most } = name === title ? points.title : points.heading;
  // Squared, so that half of the query is worth much less than half.
  return coverage ** 2 * between(least, most, name.focus);
}

function factorOf({ page, isForeign }: Candidate): number {
  const isOriginal = isForeign || page.isUntranslated;
  return (page.boost ?? 1) * (page.isLoose ? factors.loose : 1) * (isOriginal ? factors.foreign : 1);
}

/** A page that is found in the reader's language is not offered in the original too. */
function withoutTranslated<Given extends Candidate>(found: Given[]): Given[] {
  const own = new Set(found.filter(({ isForeign }) => !isForeign).map(({ page }) => page.key));
  return found.filter(({ page, isForeign }) => !isForeign || !own.has(page.key));
}

function between(least: number, most: number, share: number): number {
  return least + (most - least) * share;
}

function sum(numbers: number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}
