import { attention } from 'micromark-core-commonmark';
import { markdownLineEndingOrSpace, unicodeWhitespace } from 'micromark-util-character';
import { codes } from 'micromark-util-symbol';
import type { Code, Construct } from 'micromark-util-types';
import type { Dialect } from '../dialect.ts';

/**
 * In kramdown only white space keeps `*` from opening or closing. CommonMark also minds punctuation, and so
 * shows the asterisks of `**注意：**本文`, where no space can be put. Between ASCII characters a lone `*` keeps
 * CommonMark's rule, and so does an opening `**` outside a Jekyll site: `x**(a + b)**2` is arithmetic.
 *
 * micromark has no public way to do this. `_open` and `_close` are as in micromark-core-commonmark 2.0.4,
 * lib/attention.js, and the tests of emphasis fail if they change.
 */
export function asterisks({ flavor }: Dialect): Construct {
  return {
    ...attention,
    tokenize(effects, ok, nok) {
      const before = this.previous;
      const loosen = (after: Code): void => {
        const run = this.events.at(-1)?.[1];
        if (!run) return;
        const isInAscii = Math.max(before ?? 0, after ?? 0) <= codes.del;
        if (isInAscii && run.end.offset - run.start.offset === 1) return;
        if (!isInAscii || flavor === 'kramdown') run._open ||= !isSpace(after);
        run._close ||= !isSpace(before);
      };
      const afterRun = (code: Code): ReturnType<typeof ok> => {
        loosen(code);
        return ok(code);
      };
      return attention.tokenize.call(this, effects, afterRun, nok);
    },
  };
}

function isSpace(code: Code): boolean {
  return code === null || markdownLineEndingOrSpace(code) || unicodeWhitespace(code);
}
