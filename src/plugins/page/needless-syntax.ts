import type { ConstructRecord } from 'micromark-util-types';
import type { Data } from 'unified';

/** GFM constructs that the tokenizer tries at every word or line, and the text that each needs in order to match. */
const costly = { emailAutolink: /[\w.+-]@[\w.-]/, wwwAutolink: /www\./i, table: /\||:-|-:/ };

/** The names of the costly constructs that cannot match anywhere in a text. */
export function needlessIn(text: string): string[] {
  return Object.entries(costly).flatMap(([name, sign]) => (sign.test(text) ? [] : name));
}

/** Takes constructs out of a parser. micromark's own `disable` would still stop at each word to turn them down. */
export function dropConstructs(data: Data, names: string[]): void {
  const pruned = (byCode: ConstructRecord = {}): ConstructRecord =>
    Object.fromEntries(
      Object.entries(byCode).flatMap(([code, constructs]) => {
        const kept = [constructs ?? []].flat().filter(({ name = '' }) => !names.includes(name));
        return kept.length > 0 ? [[code, kept]] : [];
      }),
    );
  data.micromarkExtensions = data.micromarkExtensions
    ?.flat()
    .map((extension) => ({ ...extension, text: pruned(extension.text), flow: pruned(extension.flow) }));
}
