import { markdownLineEnding } from 'micromark-util-character';
import { types } from 'micromark-util-symbol';
import type { Code, Construct, Effects, Tokenizer } from 'micromark-util-types';

export function consumeLineEnding(effects: Effects, code: Code): void {
  effects.enter(types.lineEnding);
  effects.consume(code);
  effects.exit(types.lineEnding);
}

/** A construct that steps over a line ending, and tries `next` at the start of the line below. */
export function onNextLine(next: Tokenizer): Construct {
  return {
    partial: true,
    tokenize(effects, ok, nok) {
      return (code) => {
        if (!markdownLineEnding(code)) return nok(code);
        consumeLineEnding(effects, code);
        return next.call(this, effects, ok, nok);
      };
    },
  };
}

/** Fails for a line that has left the list item or quote that the block is in. */
export const sameContainerBelow = onNextLine(function (_, ok, nok) {
  return (code) => (this.parser.lazy[this.now().line] ? nok(code) : ok(code));
});
