import { content, htmlFlow } from 'micromark-core-commonmark';
import { factorySpace } from 'micromark-factory-space';
import { markdownLineEnding, markdownSpace } from 'micromark-util-character';
import { codes, types } from 'micromark-util-symbol';
import type { Construct, Extension, State, TokenizeContext } from 'micromark-util-types';
import { consumeLineEnding } from '../../tree/lookahead.ts';
import { freeIndentation } from './indentation.ts';
import type { JsxDetector } from './jsx-detector.ts';
import { scanExpression, scanStatement, scanTag, type Scanner } from './scanners.ts';

const longestPiece = 20_000;

/**
 * Components and imports in a `.md` page. MDX's own parser refuses a page for one `<br>` or `Map<K, V>`; this takes
 * what is meant as JSX, and leaves the rest to Markdown. With `asMdx`, HTML is JSX too, and indentation is free.
 */
export function componentSyntax(detector: JsxDetector, asMdx: boolean): Extension {
  const tag = (startsLine: boolean): Construct =>
    scanned(({ previous }) => {
      const followsWord =
        !startsLine && previous !== null && previous > 0 && /\w/.test(String.fromCharCode(previous));
      return scanTag(detector.isName, (found) => detector.isTag(found, { startsLine, followsWord }));
    });
  const expression = scanned(() => scanExpression(detector.isExpression));
  const line = lineOf(
    asMdx ? [tag(true), expression] : [tag(true)],
    asMdx ? undefined : detector.endsOwnLine,
  );
  const statement: Construct = {
    concrete: true,
    tokenize(effects, ok, nok) {
      return this.now().column === 1 ? effects.attempt(scannedStatement, ok, nok) : nok;
    },
  };
  const scannedStatement = scanned(() => scanStatement(detector.isStatement));

  if (!asMdx) {
    return {
      flow: { [codes.lessThan]: [line, paragraphFrom(tag(true))], [codes.lowercaseI]: statement },
      text: { [codes.lessThan]: tag(false) },
    };
  }
  return {
    disable: { null: ['codeIndented', 'htmlFlow'] },
    flow: {
      [codes.lessThan]: [line, verbatimHtml],
      [codes.leftCurlyBrace]: line,
      [codes.lowercaseI]: statement,
      [codes.lowercaseE]: statement,
    },
    text: { [codes.lessThan]: tag(false), [codes.leftCurlyBrace]: expression },
  };
}

/** Takes what a scanner accepts as one token, over as many lines as it needs. */
function scanned(createScanner: (context: TokenizeContext) => Scanner): Construct {
  return {
    partial: true,
    tokenize(effects, ok, nok) {
      const scanner = createScanner(this);
      const token = effects.enter('pattern');
      let size = 0;
      let inData = false;
      const endData = (): void => {
        if (inData) effects.exit('patternData');
        inData = false;
      };
      const end: State = (code) => {
        token.node = scanner.finish();
        if (!token.node) return nok(code);
        endData();
        effects.exit('pattern');
        return ok(code);
      };
      const inside: State = (code) => {
        const endsLine = code === codes.eof || markdownLineEnding(code);
        const verdict = scanner.take(endsLine ? '\n' : markdownSpace(code) ? ' ' : String.fromCharCode(code));
        if (verdict === 'over') return end(code);
        if (verdict === 'wrong' || code === codes.eof || ++size > longestPiece) return nok(code);
        if (endsLine) {
          endData();
          consumeLineEnding(effects, code);
          return inside;
        }
        if (!inData) effects.enter('patternData');
        inData = true;
        effects.consume(code);
        return verdict === 'last' ? end : inside;
      };
      return inside;
    },
  };
}

/** A line of nothing but tags, or comments. Like a heading, it ends the paragraph above. */
function lineOf(pieces: Construct[], endsOwnLine: JsxDetector['endsOwnLine'] | undefined): Construct {
  return {
    name: 'componentLine',
    // A `>` that ends a tag on a line of its own starts no quote.
    concrete: true,
    tokenize(effects, ok, nok) {
      const from = this.events.length;
      const piece: State = (code) =>
        code === codes.lessThan || code === codes.leftCurlyBrace
          ? effects.attempt(
              pieces[code === codes.lessThan ? 0 : 1] ?? [],
              factorySpace(effects, after, types.whitespace),
              nok,
            )(code)
          : nok(code);
      const after: State = (code) => {
        if (code !== codes.eof && !markdownLineEnding(code)) return piece(code);
        const tokens = this.events
          .slice(from)
          .flatMap(([kind, token]) => (kind === 'enter' && token.node ? token : []));
        if (endsOwnLine) for (const token of tokens) freeIndentation(this.parser, token, endsOwnLine);
        return ok(code);
      };
      return piece;
    },
  };
}

/** Makes a paragraph of a line such as `<Aside>Text`, which CommonMark would take for HTML's `<aside>`. */
function paragraphFrom(tag: Construct): Construct {
  return {
    partial: true,
    tokenize(effects, ok, nok) {
      return this.interrupt ? nok : effects.check(tag, effects.attempt(content, ok, nok), nok);
    },
  };
}

const verbatimStart = /^<(?:!--|(?:pre|script|style|textarea)[\s>])/;

const verbatimAhead = scanned(() => {
  let written = '';
  return {
    take: (character) =>
      verbatimStart.test((written += character)) ? 'over' : character === '\n' ? 'wrong' : 'more',
    finish: () => ({ type: 'html', value: written }),
  };
});

/** Comments, and the elements whose content is no Markdown, stay HTML. */
const verbatimHtml: Construct = {
  ...htmlFlow,
  name: 'verbatimHtml',
  tokenize(effects, ok, nok) {
    return effects.check(verbatimAhead, htmlFlow.tokenize.call(this, effects, ok, nok), nok);
  },
};
