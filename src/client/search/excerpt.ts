import type { Word } from './read-page.ts';

/** A few words that have as much of the query as any do. */
export interface Stretch {
  /** The first word that matched. */
  first?: Word;
  score: number;
}

const excerptWords = { before: 8, total: 26 };
const stretchWords = excerptWords.total - excerptWords.before;

/** Among equals, the first wins. */
export function bestStretch(words: Word[]): Stretch {
  let best: Stretch = { score: 0 };
  for (const [start, first] of words.entries()) {
    if (!first.found) continue;
    const stretch = words.slice(start, start + stretchWords);
    const perTerm = first.found.map((_, term) => Math.max(...stretch.map(({ found }) => found?.[term] ?? 0)));
    // Rounded, so that another form of a word is as good as the word.
    const score = perTerm.reduce((total, each) => total + Math.ceil(each * 4), 0);
    if (score > best.score) best = { first, score };
  }
  return best;
}

/** The words around `first`, or else the opening ones. Each odd part is a match. */
export function excerptOf(words: Word[], first: Word | undefined): string[] {
  const from = Math.max(0, (first ? words.indexOf(first) : 0) - excerptWords.before);
  const to = from + excerptWords.total;
  const excerpt = [from > 0 ? '… ' : ''];
  for (const { text, found } of words.slice(from, to)) {
    const word = text.trimEnd();
    if (found) excerpt.push(word, text.slice(word.length));
    else excerpt[excerpt.length - 1] += text;
  }
  if (to < words.length) excerpt[excerpt.length - 1] += '…';
  return excerpt;
}
