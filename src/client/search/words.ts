/**
 * Chinese, Japanese, Thai and their neighbours put no spaces between words. Both the index and the query get them
 * from `Intl.Segmenter`, so that the two agree, whichever language the site says that it is in.
 */

/** Ends a word of the index whose space the author did not write. */
export const joiner = '\u2060';

/** The letters of those scripts, and their punctuation. */
export const unspacedCharacters = String.raw`\u3099-\u309C\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}\u3001-\u303F\u30A0\u30FB\u30FC\uFF00-\uFFEF`;
const runs = new RegExp(`[${unspacedCharacters}]+`, 'gu');

let segmenter: Intl.Segmenter | undefined;

/** Puts `gap` between the words of those scripts, and between them and whatever touches them. */
export function withWordsParted(text: string, gap: string): string {
  return text.replace(runs, (run, start: number) => {
    segmenter ??= new Intl.Segmenter('und', { granularity: 'word' });
    const words = Array.from(segmenter.segment(run), ({ segment }) => segment);
    const gapBeside = (index: number): string => (/\S/.test(text[index] ?? '') ? gap : '');
    return gapBeside(start - 1) + words.join(gap) + gapBeside(start + run.length);
  });
}
