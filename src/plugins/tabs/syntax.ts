import type { Extension as FromMarkdownExtension } from 'mdast-util-from-markdown';
import { markdownLineEnding, markdownSpace } from 'micromark-util-character';
import type { Code, Construct, Effects, Extension, State, TokenizeContext } from 'micromark-util-types';
import { htmlEndingAbove, indentedCodeEndingAbove } from './block-ends.ts';
import { blockTagNames, liquidTagNames } from './tag-names.ts';

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    tag: 'tag';
  }
}

const [leftBrace, rightBrace, percent, backtick, lessThan, noBreakSpace] = [123, 125, 37, 96, 60, 160];
const [tab, virtualSpace, space] = [-2, -1, 32];
const longestTag = 2000;

/** A tag among other text. A later pass cuts the paragraph there. */
const inlineTag: Construct = { name: 'inlineTag', tokenize: tokenizeTag };
/** A line of nothing but tags, at any indentation. Like a heading, it ends the paragraph, list or table above. */
const tagLine: Construct = { name: 'tagLine', tokenize: tokenizeTagLine };
/** The same, for a block that looks ahead to see where it ends. */
export const tagLineAhead: Construct = { ...tagLine, partial: true };

/** Recognises `{% … %}` as one token, wherever it is not code. */
export function tagSyntax(): Extension {
  const indentedCode = indentedCodeEndingAbove(tagLineAhead);
  return {
    flowInitial: Object.fromEntries(
      [tab, virtualSpace, space].map((code) => [code, [tagLine, indentedCode]]),
    ),
    flow: { [leftBrace]: tagLine, [noBreakSpace]: tagLine, [lessThan]: htmlEndingAbove(tagLineAhead) },
    text: { [leftBrace]: inlineTag },
  };
}

export const tagFromMarkdown: FromMarkdownExtension = {
  enter: {
    tag(token) {
      this.enter({ type: 'tag', ...splitTag(this.sliceSerialize(token)) }, token);
    },
  },
  exit: {
    tag(token) {
      this.exit(token);
    },
  },
};

export function splitTag(written: string): { name: string; markup: string; unfinished: boolean } {
  const inner = written.replace(/^\{%-?\s*/, '');
  const name = /^[\p{L}\p{N}_-]*?(?=-?%\}|[^\p{L}\p{N}_-]|$)/u.exec(inner)?.[0] ?? '';
  const unfinished = !inner.endsWith('%}');
  return {
    name,
    markup: inner
      .slice(name.length)
      .replace(unfinished ? /%?\s*\}?\s*$/ : /-?%\}$/, '')
      .trim(),
    unfinished,
  };
}

function tokenizeTag(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
  let written = '';
  const take = (code: number): void => {
    written += code < 0 ? ' ' : String.fromCharCode(code);
    effects.consume(code);
  };

  const start: State = (code) => {
    if (code !== leftBrace) return nok(code);
    effects.enter('tag');
    take(code);
    return afterBrace;
  };
  const afterBrace: State = (code) => {
    if (code !== percent) return nok(code);
    take(code);
    return inside;
  };
  const inside: State = (code) => {
    if (code === null || markdownLineEnding(code)) return atLineEnd(code);
    // Until a name has been read, a backtick shows that `{%` is only being talked about.
    if (written.length > longestTag || (code === backtick && !/\w/.test(written))) return nok(code);
    const closes = code === rightBrace && written.length > 2 && written.endsWith('%');
    take(code);
    if (!closes) return inside;
    effects.exit('tag');
    return ok;
  };
  /** A known tag without its `%}` is still a tag, so that it can be reported. */
  const atLineEnd: State = (code) => {
    const { name } = splitTag(written);
    if (!blockTagNames.includes(name) && !liquidTagNames.includes(name)) return nok(code);
    effects.exit('tag');
    return ok(code);
  };
  return start;
}

function tokenizeTagLine(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
  let found = false;
  const isSpace = (code: Code): boolean => markdownSpace(code) || code === noBreakSpace;

  const between: State = (code) => {
    if (code === null || markdownLineEnding(code)) return found ? ok(code) : nok(code);
    if (!isSpace(code)) return effects.attempt(inlineTag, afterTag, nok)(code);
    effects.enter('whitespace');
    return inSpace(code);
  };
  const inSpace: State = (code) => {
    if (!isSpace(code)) {
      effects.exit('whitespace');
      return between(code);
    }
    effects.consume(code);
    return inSpace;
  };
  const afterTag: State = (code) => {
    found = true;
    return between(code);
  };
  return between;
}
