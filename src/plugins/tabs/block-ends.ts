import { codeIndented, htmlFlow } from 'micromark-core-commonmark';
import { markdownLineEnding } from 'micromark-util-character';
import type { Construct, Effects, State, Token } from 'micromark-util-types';
import { opensMarkdown, openElements } from '../kramdown/html-depth.ts';

/**
 * micromark's HTML block and indented code, changed to stop above a line of tags. Both would otherwise take
 * that line in, and authors leave no blank line there. micromark has no hook for this, so each runs with
 * effects that look ahead whenever it asks whether the next line continues it.
 */
export function endingEarly(tagLine: Construct): { html: Construct; indentedCode: Construct } {
  const tagLineBelow = below((effects, ok, nok) => effects.attempt(tagLine, ok, nok));
  const markdownBelow = below(
    (_, ok, nok) => (code) => (code !== null && code > 32 && code !== 60 ? ok(code) : nok(code)),
  );

  const html: Construct = {
    ...htmlFlow,
    tokenize(effects, ok, nok) {
      let line = '';
      let depth = 0;
      const exit = (type: Token['type']): Token => {
        const token = effects.exit(type);
        if (type === 'htmlFlowData') line = this.sliceSerialize(token);
        return token;
      };
      const check: Effects['check'] = (construct, atEnd, goOn) => {
        // Only the kinds of block that end at a blank line ask this; a comment or a script runs to its own end.
        const asksForBlankLine = (construct as Construct).tokenize.name === 'tokenizeBlankLineBefore';
        const usual = effects.check(construct, atEnd, goOn);
        if (!asksForBlankLine) return usual;
        if (opensMarkdown(line)) return atEnd;
        depth += openElements(line);
        // As in kramdown, Markdown resumes once every element that the block opened is closed.
        const closed = depth <= 0 && line.trimEnd().endsWith('>');
        return effects.check(
          tagLineBelow,
          atEnd,
          closed ? effects.check(markdownBelow, atEnd, usual) : usual,
        );
      };
      return htmlFlow.tokenize.call(this, { ...effects, exit, check }, ok, nok);
    },
  };

  const indentedCode: Construct = {
    ...codeIndented,
    tokenize(effects, ok, nok) {
      const attempt: Effects['attempt'] = (construct, goOn, atEnd = nok) =>
        effects.check(tagLineBelow, atEnd, effects.attempt(construct, goOn, atEnd));
      return codeIndented.tokenize.call(this, { ...effects, attempt }, ok, nok);
    },
  };

  return { html, indentedCode };
}

/** Looks past line endings, and tries `next` there. */
function below(next: (effects: Effects, ok: State, nok: State) => State): Construct {
  return {
    partial: true,
    tokenize(effects, ok, nok) {
      const atLineEnd: State = (code) => {
        if (!markdownLineEnding(code)) return next(effects, ok, nok)(code);
        effects.enter('lineEnding');
        effects.consume(code);
        effects.exit('lineEnding');
        return atLineEnd;
      };
      return atLineEnd;
    },
  };
}
