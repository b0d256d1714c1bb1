import type { Node } from 'mdast';
import type { Extension as FromMarkdownExtension } from 'mdast-util-from-markdown';
import { markdownLineEnding, markdownSpace } from 'micromark-util-character';
import type { Construct, Effects, Extension, State, TokenizeContext } from 'micromark-util-types';

/** kramdown's `{: .class key="value"}` or `{#id}`, before it is applied to the node beside it. */
export interface AttributeList extends Node {
  type: 'attributeList';
  /** As written, with its braces. */
  written: string;
}

declare module 'mdast' {
  interface RootContentMap {
    attributeList: AttributeList;
  }
  interface PhrasingContentMap {
    attributeList: AttributeList;
  }
}

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    attributeList: 'attributeList';
  }
}

const [leftBrace, rightBrace] = [123, 125];
const isInline = /^\{(?::.*|#[\p{L}_][\p{L}\p{N}_:.-]*)\}$/u;

export const attributeSyntax: Extension = {
  flow: { [leftBrace]: attributeList('flow') },
  text: { [leftBrace]: attributeList('text') },
};

export const attributesFromMarkdown: FromMarkdownExtension = {
  enter: {
    attributeList(token) {
      this.enter({ type: 'attributeList', written: this.sliceSerialize(token) }, token);
    },
  },
  exit: {
    attributeList(token) {
      this.exit(token);
    },
  },
};

function attributeList(kind: 'flow' | 'text'): Construct {
  function tokenize(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
    let written = '';
    const start: State = (code) => {
      effects.enter('attributeList');
      return inside(code);
    };
    const inside: State = (code) => {
      if (code === null || markdownLineEnding(code) || written.length > 1000) return nok(code);
      written += code < 0 ? ' ' : String.fromCharCode(code);
      if (written.length === 2 && written !== '{:' && (kind === 'flow' || written !== '{#')) return nok(code);
      if (code === rightBrace && !isInline.test(written)) return nok(code);
      effects.consume(code);
      if (code !== rightBrace) return inside;
      effects.exit('attributeList');
      return kind === 'flow' ? after : ok;
    };
    const after: State = (code) => {
      if (!markdownSpace(code)) return code === null || markdownLineEnding(code) ? ok(code) : nok(code);
      effects.enter('whitespace');
      effects.consume(code);
      effects.exit('whitespace');
      return after;
    };
    return start;
  }
  return { name: `attributeList-${kind}`, tokenize };
}
