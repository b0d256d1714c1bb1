import type { Element } from 'hast';
import { h } from 'hastscript';
import type { Words } from '../words.ts';
import type { Line } from './listing.ts';
import { without } from './marks/comments.ts';

/** `code` is what it copies, if that is not the text of the `pre` beside it. */
export function copyButton(words: Words, code?: string): Element {
  const name = words('copyCode');
  return h('button.tt-copy', {
    type: 'button',
    ariaLabel: name,
    title: name,
    dataDone: words('copied'),
    dataCode: code,
  });
}

/** What Copy gives: the code without its prompts, output, and removed lines and words. */
export function textToCopy(lines: Line[], prompts: (number | undefined)[] | undefined): string {
  return lines
    .flatMap(({ text, marks, words }, index) => {
      const prompt = prompts ? prompts[index] : 0;
      if (prompt === undefined || marks.has('removed')) return [];
      return without(text, [{ start: 0, end: prompt }, ...words.filter(({ mark }) => mark === 'removed')]);
    })
    .join('\n');
}
