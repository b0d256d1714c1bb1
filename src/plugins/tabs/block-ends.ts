import { codeIndented, htmlFlow } from 'micromark-core-commonmark';
import { markdownLineEnding } from 'micromark-util-character';
import type { Construct, Effects, State, Token } from 'micromark-util-types';
import { HtmlBlock } from '../kramdown/html-depth.ts';
import { onNextLine } from '../lookahead.ts';

// micromark's HTML block and indented code would take in a line of tags, and authors leave no blank line above
// one. micromark has no hook for this, so each runs with effects that look ahead whenever it asks whether the
// next line continues it.

const [space, lessThan] = [32, 60];

const markdownBelow = onNextLine(
  (_, ok, nok) => (code) => (code !== null && code > space && code !== lessThan ? ok(code) : nok(code)),
);

/** An HTML block that ends above a line of tags, and otherwise where kramdown's does. */
export function htmlEndingAbove(tagLine: Construct): Construct {
  const tagLineBelow = onNextLine((effects, ok, nok) => effects.attempt(tagLine, ok, nok));
  const html: Construct = {
    ...htmlFlow,
    tokenize(effects, ok, nok) {
      const block = new HtmlBlock();
      let line = '';
      /** Only the kinds of block that end at a blank line ask about one; a comment runs to its own end. */
      let endsAtBlankLine = false;

      const exit = (type: Token['type']): Token => {
        const token = effects.exit(type);
        if (type === 'htmlFlowData') line = this.sliceSerialize(token);
        return token;
      };

      const atBlankLine = (blankLine: Construct, atEnd: State, goOn: State): State => {
        endsAtBlankLine = true;
        block.read(line);
        if (block.opensMarkdown) return atEnd;
        if (block.isVerbatim) return goOn;
        // While the block counts as open, no list or quote can start on the line below.
        this.currentConstruct = block.isClosed ? undefined : html;
        return effects.check(
          blankLine,
          atEnd,
          block.isClosed ? effects.check(markdownBelow, atEnd, goOn) : goOn,
        );
      };

      const check: Effects['check'] = (construct, yes, no = nok) => {
        const asked = construct as Construct;
        if (asked.tokenize.name === 'tokenizeBlankLineBefore') return atBlankLine(asked, yes, no);
        const continues = effects.check(asked, yes, no);
        return endsAtBlankLine ? effects.check(tagLineBelow, no, continues) : continues;
      };
      return htmlFlow.tokenize.call(this, { ...effects, exit, check }, ok, nok);
    },
  };
  return html;
}

/** Indented code that ends above a line of tags. */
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
