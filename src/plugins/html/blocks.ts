import type { Root } from 'mdast';
import { blankLine, htmlFlow } from 'micromark-core-commonmark';
import { factorySpace } from 'micromark-factory-space';
import { markdownLineEnding } from 'micromark-util-character';
import { htmlBlockNames, htmlRawNames } from 'micromark-util-html-tag-name';
import { codes, types } from 'micromark-util-symbol';
import type { Construct, State, TokenizeContext } from 'micromark-util-types';
import type { Plugin } from 'unified';
import { fenceAhead } from '../containers/syntax.ts';
import { ownTagLineAhead } from '../tabs/syntaxes/liquid/syntax.ts';
import { extendParser } from '../tree/extend-parser.ts';
import { consumeLineEnding, onNextLine, sameContainerBelow } from '../tree/lookahead.ts';
import { OpenElements } from './open-elements.ts';

/**
 * Whose rule ends a block of HTML:
 * - `commonmark`: a blank line.
 * - `github`: the same, unless it lies in a `<pre>`. Markdown may also follow a closed element straight away,
 *   and the `:::` of a callout any line.
 * - `kramdown`: as `github`, for the blocks that are not whole elements, which kramdown/html-elements.ts takes first.
 */
type Rule = 'commonmark' | 'github' | 'kramdown';

const attribute = String.raw`\s+[a-z_:][\w.:-]*(?:\s*=\s*(?:[^\s"'=<>\x60]+|'[^']*'|"[^"]*"))?`;
const blockTag = new RegExp(String.raw`^</?(?:${htmlBlockNames.join('|')})(?:[ \t]|/?>|$)`, 'i');
const rawTag = new RegExp(String.raw`^<(?:${htmlRawNames.join('|')})(?:[ \t>]|$)`, 'i');
const loneTag = new RegExp(
  String.raw`^(?:<[a-z][a-z\d-]*(?:${attribute})*[ \t]*/?>|</[a-z][a-z\d-]*[ \t]*>)[ \t]*$`,
  'i',
);

const blankLineBelow = onNextLine((effects, ok, nok) => effects.attempt(blankLine, ok, nok));
const tagLineBelow = onNextLine((effects, ok, nok) => effects.attempt(ownTagLineAhead, ok, nok));
const fenceBelow = onNextLine((effects, ok, nok) =>
  factorySpace(effects, effects.attempt(fenceAhead, ok, nok), types.linePrefix),
);
const markdownBelow = onNextLine(
  (_, ok, nok) => (code) =>
    code !== null && code > codes.space && code !== codes.lessThan ? ok(code) : nok(code),
);

/**
 * Reads the HTML blocks that CommonMark ends at a blank line, and ends them above a line of tab tags too, since
 * authors leave no blank line there. Comments, `<pre>` and the like are left to micromark.
 */
export const remarkHtmlBlocks: Plugin<[Rule], Root> = function (rule) {
  extendParser(this, [{ flow: { [codes.lessThan]: htmlBlock(rule) } }]);
};

function startsBlock(line: string, context: TokenizeContext): boolean {
  if (rawTag.test(line)) return false;
  const interruptsParagraph = context.interrupt === true && !context.parser.lazy[context.now().line];
  return blockTag.test(line) || (!interruptsParagraph && loneTag.test(line));
}

function htmlBlock(rule: Rule): Construct {
  // It has micromark's name, so that MDX, which turns HTML off, turns this off too.
  const construct: Construct = {
    ...htmlFlow,
    tokenize(effects, ok, nok) {
      const elements = new OpenElements();
      let line = '';
      let isFirstLine = true;

      const start: State = (code) => {
        effects.enter(types.htmlFlow);
        return lineStart(code);
      };
      const lineStart: State = (code) => {
        line = '';
        if (code === codes.eof || markdownLineEnding(code)) return lineEnd(code);
        effects.enter(types.htmlFlowData);
        return inLine(code);
      };
      const inLine: State = (code) => {
        if (code === codes.eof || markdownLineEnding(code)) {
          effects.exit(types.htmlFlowData);
          return isFirstLine ? firstLineEnd(code) : lineEnd(code);
        }
        line += code < 0 ? ' ' : String.fromCharCode(code);
        effects.consume(code);
        return inLine;
      };
      const firstLineEnd: State = (code) => {
        isFirstLine = false;
        if (!startsBlock(line, this)) return nok(code);
        return this.interrupt ? ok(code) : lineEnd(code);
      };
      const lineEnd: State = (code) => {
        const unlessOutside = effects.check(sameContainerBelow, nextLine, end);
        const unlessTags = effects.check(tagLineBelow, end, unlessOutside);
        if (code === codes.eof) return end(code);
        if (rule === 'commonmark') return effects.check(blankLineBelow, end, unlessTags)(code);

        elements.read(line);
        if (elements.opensMarkdown) return end(code);
        if (elements.isVerbatim) return unlessTags(code);
        // While a block is the current construct, no list or quote can start on the line below.
        this.currentConstruct = elements.isClosed ? undefined : construct;
        const unlessMarkdown = elements.isClosed ? effects.check(markdownBelow, end, unlessTags) : unlessTags;
        return effects.check([blankLineBelow, fenceBelow], end, unlessMarkdown)(code);
      };
      const nextLine: State = (code) => {
        consumeLineEnding(effects, code);
        return lineStart;
      };
      const end: State = (code) => {
        effects.exit(types.htmlFlow);
        return ok(code);
      };
      return start;
    },
  };
  return construct;
}
