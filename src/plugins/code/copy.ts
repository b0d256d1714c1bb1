import type { Line } from './listing.ts';
import { without } from './marks/comments.ts';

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
