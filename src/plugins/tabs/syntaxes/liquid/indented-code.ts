import { codeIndented } from 'micromark-core-commonmark';
import { markdownLineEnding } from 'micromark-util-character';
import type { Construct, Effects } from 'micromark-util-types';
import { onNextLine } from '../../../tree/lookahead.ts';

/**
 * Indented code that ends above a line of tags, which authors indent freely. micromark's own construct runs with
 * effects that look ahead whenever it tries the next line, as in micromark-core-commonmark 2.0.4,
 * lib/code-indented.js. The tests of a tag after indented code fail if that changes.
 */
export function indentedCodeEndingAbove(tagLine: Construct): Construct {
  const tagLineBelow: Construct = onNextLine(
    (effects, ok, nok) => (code) =>
      effects.attempt(markdownLineEnding(code) ? tagLineBelow : tagLine, ok, nok)(code),
  );
  return {
    ...codeIndented,
    tokenize(effects, ok, nok) {
      const attempt: Effects['attempt'] = (construct, goOn, atEnd = nok) =>
        effects.check(tagLineBelow, atEnd, effects.attempt(construct, goOn, atEnd));
      return codeIndented.tokenize.call(this, { ...effects, attempt }, ok, nok);
    },
  };
}
