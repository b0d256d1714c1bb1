import { markdownLineEnding } from 'micromark-util-character';
import type { Construct, Effects, State } from 'micromark-util-types';

/** A construct that steps over a line ending, and tries `next` at the start of the line below. */
export function onNextLine(next: (effects: Effects, ok: State, nok: State) => State): Construct {
  return {
    partial: true,
    tokenize: (effects, ok, nok) => (code) => {
      if (!markdownLineEnding(code)) return nok(code);
      effects.enter('lineEnding');
      effects.consume(code);
      effects.exit('lineEnding');
      return next(effects, ok, nok);
    },
  };
}
