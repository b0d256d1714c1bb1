import type { Extension as FromMarkdownExtension } from 'mdast-util-from-markdown';
import { markdownLineEnding, markdownSpace } from 'micromark-util-character';
import { codes } from 'micromark-util-symbol';
import type { Code, Construct, Effects, Extension, State } from 'micromark-util-types';
import type { Tag } from '../../nodes.ts';
import { blockTagNames, liquidTagNames } from '../../tag-names.ts';
import { indentedCodeEndingAbove } from './indented-code.ts';

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    tag: 'tag';
  }
}

export const tagSign = /\{%-?\s*tabs\b/;

const noBreakSpace = 0xa0;
const longestTag = 2000;

type TakesName = (name: string) => boolean;

export const isOwnTagName: TakesName = (name) => blockTagNames.includes(name);

/** A tag among other text. A later pass cuts the paragraph there. */
function inlineTag(takes: TakesName): Construct {
  return { name: 'inlineTag', tokenize: (effects, ok, nok) => tokenizeTag(takes, effects, ok, nok) };
}

/** A line of nothing but tags, at any indentation. Like a heading, it ends the paragraph, list or table above. */
function tagLine(takes: TakesName): Construct {
  const tag = inlineTag(takes);
  return { name: 'tagLine', tokenize: (effects, ok, nok) => tokenizeTagLine(tag, effects, ok, nok) };
}

/** A line of tabtour's own tags, for a block that looks ahead to see where it ends. */
export const ownTagLineAhead: Construct = { ...tagLine(isOwnTagName), partial: true };

/** Recognises `{% … %}` as one token, wherever it is not code. With `ownOnly`, other tags stay text. */
export function tagSyntax(ownOnly: boolean): Extension {
  const takes = ownOnly ? isOwnTagName : () => true;
  const line = tagLine(takes);
  const indented = [line, indentedCodeEndingAbove(ownTagLineAhead)];
  return {
    flowInitial: { [codes.horizontalTab]: indented, [codes.virtualSpace]: indented, [codes.space]: indented },
    flow: { [codes.leftCurlyBrace]: line, [noBreakSpace]: line },
    text: { [codes.leftCurlyBrace]: inlineTag(takes) },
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

export function splitTag(written: string): Omit<Tag, 'type'> {
  const inner = written.replace(/^\{%-?\s*/, '');
  const name = /^[\p{L}\p{N}_-]*?(?=-?%\}|[^\p{L}\p{N}_-]|$)/u.exec(inner)?.[0] ?? '';
  const unfinished = !inner.endsWith('%}');
  return {
    name,
    written,
    markup: inner
      .slice(name.length)
      .replace(unfinished ? /%?\s*\}?\s*$/ : /-?%\}$/, '')
      .trim(),
    unfinished,
  };
}

function tokenizeTag(takes: TakesName, effects: Effects, ok: State, nok: State): State {
  let written = '';
  const take = (code: number): void => {
    written += code < 0 ? ' ' : String.fromCharCode(code);
    effects.consume(code);
  };

  const start: State = (code) => {
    if (code !== codes.leftCurlyBrace) return nok(code);
    effects.enter('tag');
    take(code);
    return afterBrace;
  };
  const afterBrace: State = (code) => {
    if (code !== codes.percentSign) return nok(code);
    take(code);
    return inside;
  };
  const inside: State = (code) => {
    if (code === null || markdownLineEnding(code)) return atLineEnd(code);
    // Until a name has been read, a backtick shows that `{%` is only being talked about.
    if (written.length > longestTag || (code === codes.graveAccent && !/\w/.test(written))) return nok(code);
    const closes = code === codes.rightCurlyBrace && written.length > 2 && written.endsWith('%');
    if (closes && !takes(splitTag(`${written}}`).name)) return nok(code);
    take(code);
    if (!closes) return inside;
    effects.exit('tag');
    return ok;
  };
  /** A known tag without its `%}` is still a tag, so that it can be reported. */
  const atLineEnd: State = (code) => {
    const { name } = splitTag(written);
    if (!takes(name) || ![...blockTagNames, ...liquidTagNames].includes(name)) return nok(code);
    effects.exit('tag');
    return ok(code);
  };
  return start;
}

function tokenizeTagLine(tag: Construct, effects: Effects, ok: State, nok: State): State {
  let found = false;
  const isSpace = (code: Code): boolean => markdownSpace(code) || code === noBreakSpace;

  const between: State = (code) => {
    if (code === null || markdownLineEnding(code)) return found ? ok(code) : nok(code);
    if (!isSpace(code)) return effects.attempt(tag, afterTag, nok)(code);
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
