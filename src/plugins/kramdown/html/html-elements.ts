import { htmlFlow } from 'micromark-core-commonmark';
import { markdownLineEnding } from 'micromark-util-character';
import { codes, types } from 'micromark-util-symbol';
import type { Construct, State } from 'micromark-util-types';
import { consumeLineEnding, sameContainerBelow } from '../../tree/lookahead.ts';
import { createElementFinder } from './element-ends.ts';

/**
 * An HTML element that runs to its own end tag, whatever blank lines, indentation or tags that span lines are
 * inside it. One that is never closed is left to the rule for other blocks of HTML.
 */
export function htmlElement(source: () => string): Construct {
  let finder = { text: '', findEnd: createElementFinder('') };
  const findEnd = (offset: number): number | undefined => {
    if (finder.text !== source()) finder = { text: source(), findEnd: createElementFinder(source()) };
    return finder.findEnd(offset);
  };

  return {
    ...htmlFlow,
    tokenize(effects, ok, nok) {
      let end = 0;
      const start: State = (code) => {
        const found = findEnd(this.now().offset);
        if (found === undefined) return nok(code);
        end = found;
        effects.enter(types.htmlFlow);
        return lineStart(code);
      };
      const lineStart: State = (code) => {
        if (code === codes.eof || markdownLineEnding(code)) return lineEnd(code);
        effects.enter(types.htmlFlowData);
        return inLine(code);
      };
      const inLine: State = (code) => {
        if (code === codes.eof || markdownLineEnding(code)) {
          effects.exit(types.htmlFlowData);
          return lineEnd(code);
        }
        effects.consume(code);
        return inLine;
      };
      const lineEnd: State = (code) => {
        const isOver = code === codes.eof || this.interrupt || this.now().offset >= end;
        return isOver ? after(code) : effects.check(sameContainerBelow, nextLine, after)(code);
      };
      const nextLine: State = (code) => {
        consumeLineEnding(effects, code);
        return lineStart;
      };
      const after: State = (code) => {
        effects.exit(types.htmlFlow);
        return ok(code);
      };
      return start;
    },
  };
}
