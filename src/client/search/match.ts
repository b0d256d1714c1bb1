import { spellQuery } from './terms.ts';
import { withWordsParted } from './words.ts';

/** How a title or a heading answers a query. */
export interface Match {
  /** For each term of the query, how well it is there, from 0 to 1. */
  found: number[];
  /** The share of its words that the query accounts for. */
  focus: number;
  /** Whether two words on one side stand for one on the other, as in "cheat sheet" and "Cheatsheet". */
  isCompound: boolean;
}

const likeness = { same: 1, inflected: 0.98, begun: 0.6, related: 0.5 };
const longestEnding = 2;
const shortestStem = 3;
const shortestRelatedStem = 5;

/** A text's words and operators, without case or accents. */
export function termsOf(text: string): string[] {
  const plain = withWordsParted(spellQuery(text), ' ')
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\u0300-\u036F]/g, '')
    .normalize('NFC');
  return plain.match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
}

/** From 0 to 1. Pagefind does not lend its stemmers, but in most languages the forms of a word start alike. */
function similarity(term: string, word: string): number {
  if (term === word) return likeness.same;
  let stem = 0;
  while (stem < term.length && term[stem] === word[stem]) stem++;
  const ending = Math.max(term.length, word.length) - stem;
  const isOneInOther = stem === Math.min(term.length, word.length);
  if (isOneInOther && stem >= shortestStem && ending <= longestEnding) return likeness.inflected;
  if (stem === term.length) return likeness.begun;
  return stem >= shortestRelatedStem && ending <= stem ? likeness.related : 0;
}

export function matchOf(terms: string[], words: string[]): Match {
  const found = terms.map(() => 0);
  const used = new Set<number>();
  let isCompound = false;
  const note = (score: number, termsAt: number[], wordsAt: number[]): void => {
    if (score === 0) return;
    for (const at of termsAt) found[at] = Math.max(found[at] ?? 0, score);
    for (const at of wordsAt) used.add(at);
    isCompound ||= termsAt.length !== wordsAt.length;
  };

  for (const [t, term] of terms.entries()) {
    for (const [w, word] of words.entries()) {
      if (term[0] !== word[0]) continue;
      note(similarity(term, word), [t], [w]);
      note(restSimilarity(word, term, terms[t + 1]), [t, t + 1], [w]);
      note(restSimilarity(term, word, words[w + 1]), [t], [w, w + 1]);
    }
  }
  return { found, focus: used.size / (words.length || 1), isCompound };
}

/** How well `whole` is `first` and `second` written as one word. */
function restSimilarity(whole: string, first: string, second: string | undefined): number {
  if (!second || whole === first || !whole.startsWith(first)) return 0;
  const score = similarity(second, whole.slice(first.length));
  // A mere beginning would make "for a" a match for "forall".
  return score >= likeness.inflected ? score : 0;
}
