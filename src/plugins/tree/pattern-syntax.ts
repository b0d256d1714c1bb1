import type { RootContent } from 'mdast';
import type { Extension as FromMarkdownExtension } from 'mdast-util-from-markdown';
import { markdownLineEnding } from 'micromark-util-character';
import { codes } from 'micromark-util-symbol';
import type { Construct, Extension, State } from 'micromark-util-types';
import type { Processor } from 'unified';
import { extendParser, watchSource } from './extend-parser.ts';
import { consumeLineEnding } from './lookahead.ts';

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    pattern: 'pattern';
    patternData: 'patternData';
  }
  interface Token {
    /** The node that the token becomes, where its tokenizer has made one. */
    node?: RootContent;
  }
}

/** A piece of syntax that a regular expression can find, and that holds no Markdown. */
export interface PatternSyntax {
  /** Whether it is a block, or stands among text. */
  place: 'flow' | 'text';
  /** The characters that it may start with. */
  starts: string;
  /** A sticky expression. It is tried on the whole page, so it may look at what stands around it. */
  pattern: RegExp;
  /** `written` is the match without the marks of the quotes and lists around it. Giving nothing leaves it as text. */
  toNode: (written: string, match: RegExpExecArray) => RootContent | undefined;
}

/** Teaches the parser these syntaxes. As any other, they do not count in code or after a backslash. */
export function addPatternSyntax(processor: Processor, syntaxes: PatternSyntax[]): void {
  const source = watchSource(processor);
  const extensions = syntaxes.map((syntax): Extension => {
    const construct = constructOf(syntax, source);
    const byCode = Array.from(syntax.starts, (character) => [character.charCodeAt(0), construct] as const);
    return { [syntax.place]: Object.fromEntries(byCode) };
  });
  extendParser(processor, extensions, [patternsFromMarkdown]);
}

function constructOf({ place, pattern, toNode }: PatternSyntax, source: () => string): Construct {
  return {
    // A line in it that starts with `-` or `>` starts no list or quote.
    concrete: place === 'flow',
    tokenize(effects, ok, nok) {
      pattern.lastIndex = this.now().offset;
      const match = pattern.exec(source());
      if (!match) return nok;
      // A paragraph is asking whether it ends here.
      if (place === 'flow' && this.interrupt) return ok;

      const end = match.index + match[0].length;
      const token = effects.enter('pattern');
      const lineStart: State = (code) => {
        if (this.now().offset >= end) return finish(code);
        // The paragraph, table cell or list item has ended first.
        if (code === codes.eof) return nok(code);
        if (markdownLineEnding(code)) {
          consumeLineEnding(effects, code);
          return lineStart;
        }
        effects.enter('patternData');
        return inLine(code);
      };
      const inLine: State = (code) => {
        if (code === codes.eof || markdownLineEnding(code) || this.now().offset >= end) {
          effects.exit('patternData');
          return lineStart(code);
        }
        effects.consume(code);
        return inLine;
      };
      const finish: State = (code) => {
        effects.exit('pattern');
        token.node = toNode(this.sliceSerialize(token), match);
        return token.node ? ok(code) : nok(code);
      };
      return lineStart;
    },
  };
}

/** Puts into the tree the node that a `pattern` token carries. */
export const patternsFromMarkdown: FromMarkdownExtension = {
  enter: {
    pattern(token) {
      if (token.node) this.enter(token.node, token);
    },
  },
  exit: {
    pattern(token) {
      this.exit(token);
    },
  },
};
