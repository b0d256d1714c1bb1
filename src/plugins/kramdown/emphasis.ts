import { attention } from 'micromark-core-commonmark';
import { markdownLineEndingOrSpace, unicodeWhitespace } from 'micromark-util-character';
import type { Code, Construct } from 'micromark-util-types';

const lastAscii = 127;

/**
 * In kramdown only white space keeps `*` from opening or closing. CommonMark also minds punctuation, and so
 * shows the asterisks of `**注意：**本文`, where no space can be put. A lone `*` in ASCII text keeps CommonMark's rule.
 */
export const asterisks: Construct = {
  ...attention,
  tokenize(effects, ok, nok) {
    const before = this.previous;
    const loosen = (after: Code): void => {
      const run = this.events.at(-1)?.[1];
      if (!run || (run.end.offset - run.start.offset === 1 && Math.max(before ?? 0, after ?? 0) <= lastAscii))
        return;
      run._open ||= !isSpace(after);
      run._close ||= !isSpace(before);
    };
    return attention.tokenize.call(
      this,
      effects,
      (after) => {
        loosen(after);
        return ok(after);
      },
      nok,
    );
  },
};

function isSpace(code: Code): boolean {
  return code === null || markdownLineEndingOrSpace(code) || unicodeWhitespace(code);
}
