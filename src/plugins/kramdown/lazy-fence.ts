import { codeFenced } from 'micromark-core-commonmark';
import type { Construct, Effects } from 'micromark-util-types';
import { ownTagLineAhead } from '../tabs/syntaxes/liquid/syntax.ts';
import { onNextLine } from '../tree/lookahead.ts';

const lazyLineBelow = onNextLine((effects, ok, nok) => effects.attempt(ownTagLineAhead, nok, ok));

/**
 * A fence that opens in a list item or a quote, and goes on in lines that lack the indentation or the `>`.
 * kramdown keeps such lines up to a blank one. CommonMark would end the block, and open another at its closing fence.
 * It leans on micromark-core-commonmark 2.0.4, lib/code-fenced.js; the tests of such fences fail if that changes.
 */
export const lazyFence: Construct = {
  ...codeFenced,
  tokenize(effects, ok, nok) {
    const check: Effects['check'] = (notLazy, goOn, atEnd = nok) =>
      effects.check(notLazy, goOn, (code) => {
        const last = this.events.at(-1)?.[1].type;
        const followsText = last === 'codeFlowValue' || last === 'codeFencedFence';
        return followsText ? effects.check(lazyLineBelow, goOn, atEnd)(code) : atEnd(code);
      });
    return codeFenced.tokenize.call(this, { ...effects, check }, ok, nok);
  },
};
