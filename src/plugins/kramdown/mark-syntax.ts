import type { Node } from 'mdast';
import type { Extension as FromMarkdownExtension } from 'mdast-util-from-markdown';
import { markdownLineEnding, markdownSpace } from 'micromark-util-character';
import { codes } from 'micromark-util-symbol';
import type { Construct, Effects, State } from 'micromark-util-types';

/** One of kramdown's marks, which says something about the text around it and is not shown itself. */
export interface Mark<Type extends MarkType> extends Node {
  type: Type;
  written: string;
}

type MarkType = 'attributeList' | 'abbreviation' | 'endOfBlock';
export type AttributeList = Mark<'attributeList'>;

declare module 'mdast' {
  interface RootContentMap {
    attributeList: AttributeList;
    abbreviation: Mark<'abbreviation'>;
    endOfBlock: Mark<'endOfBlock'>;
  }
  interface PhrasingContentMap {
    attributeList: AttributeList;
  }
}

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    attributeList: 'attributeList';
    abbreviation: 'abbreviation';
    endOfBlock: 'endOfBlock';
  }
}

type Test = (written: string) => boolean;

const longestMark = 1000;

/** `{: .class key="value"}` on a line of its own. */
export function attributeLine(isAttributeList: Test): Construct {
  return mark(
    'attributeList',
    /^\{:/,
    (line) => /^[^}]*\}\s*$/.test(line) && isAttributeList(line.trimEnd()),
    'line',
  );
}

/** The same among text, or `{#id}`. */
export function attributeSpan(isAttributeList: Test): Construct {
  return mark(
    'attributeList',
    /^\{[:#. a-z]/,
    (text) => text.endsWith('}') && isAttributeList(text),
    'brace',
  );
}

/** `*[JVM]: Java Virtual Machine` */
export const abbreviationLine = mark(
  'abbreviation',
  /^\*\[/,
  (line) => /^\*\[[^\]]+\]:[^*]*$/.test(line),
  'line',
);
/** A `^` on its own, which parts two lists or two blocks of code. */
export const endOfBlockLine = mark('endOfBlock', /^\^ /, (line) => line.trimEnd() === '^', 'line');

const markTypes: MarkType[] = ['attributeList', 'abbreviation', 'endOfBlock'];

export const marksFromMarkdown: FromMarkdownExtension = {
  enter: Object.fromEntries(
    markTypes.map((type) => [
      type,
      function (token) {
        this.enter({ type, written: this.sliceSerialize(token).trimEnd() }, token);
      },
    ]),
  ),
  exit: Object.fromEntries(
    markTypes.map((type) => [
      type,
      function (token) {
        this.exit(token);
      },
    ]),
  ),
};

/** `opening` matches the first two characters that the mark can have, by which most text is ruled out at once. */
function mark(type: MarkType, opening: RegExp, isWhole: Test, endsWith: 'line' | 'brace'): Construct {
  const tokenize = (effects: Effects, ok: State, nok: State): State => {
    let written = '';
    const start: State = (code) => {
      effects.enter(type);
      return inside(code);
    };
    const inside: State = (code) => {
      if (code === null || markdownLineEnding(code)) return end(code);
      written += markdownSpace(code) ? ' ' : String.fromCharCode(code);
      if (written.length > longestMark || (written.length === 2 && !opening.test(written))) return nok(code);
      effects.consume(code);
      return endsWith === 'brace' && code === codes.rightCurlyBrace ? end : inside;
    };
    const end: State = (code) => {
      if (!isWhole(written)) return nok(code);
      effects.exit(type);
      return ok(code);
    };
    return start;
  };
  return { name: `${type}-${endsWith}`, tokenize };
}
