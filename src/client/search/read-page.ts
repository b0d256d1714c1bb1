import type { Passage } from '../passages.ts';
import { matchOf, termsOf } from './match.ts';
import type { PageOutline } from './outline.ts';
import type { PageData } from './pagefind.ts';
import { isSpelling } from './terms.ts';
import { joiner } from './words.ts';

export interface Word {
  /** With the space after it, if the author wrote one. */
  text: string;
  /** If it matched: how well it stands for each term of the query. */
  found?: number[];
}

export type ReadPassage = Omit<Passage, 'text'> & { words: Word[]; isTopics: boolean };

/** Credit for a word that only Pagefind's stemmer ties to the query. */
const faintMatch = 0.1;

/** A page's text as its author wrote it, from the words of the index. */
export function readPassages(page: PageData, { places }: PageOutline, terms: string[]): ReadPassage[] {
  const { anchors } = page;
  const indexed = page.raw_content.split(' ');
  const matched = new Set(page.locations);
  return anchors.map(({ id, location: start }, index) => {
    const words: { text: string; isMatch: boolean }[] = [];
    for (const [offset, written] of indexed.slice(start, anchors[index + 1]?.location).entries()) {
      const isMatch = matched.has(start + offset);
      const word = written.replaceAll('&lt;', '<').replaceAll('&gt;', '>');
      const space = word.endsWith(joiner) ? '' : ' ';
      // An operator's spelling is not shown. It stands for the word before it.
      const before = isSpelling(written) ? words.pop() : undefined;
      const text = (before?.text.trimEnd() ?? word.replace(joiner, '')) + space;
      words.push({ text, isMatch: isMatch || Boolean(before?.isMatch) });
    }
    return {
      id: '',
      versions: [],
      ...places[index === 0 ? 0 : Number(id)],
      isTopics: Number(id) === places.length - 1,
      words: words.map(({ text, isMatch }) => ({ text, found: isMatch ? termsIn(text, terms) : undefined })),
    };
  });
}

function termsIn(text: string, terms: string[]): number[] {
  return matchOf(terms, termsOf(text)).found.map((score) => Math.max(score, faintMatch / terms.length));
}
