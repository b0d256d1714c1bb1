import type { Extension as FromMarkdownExtension, Handle } from 'mdast-util-from-markdown';
import { blankLine } from 'micromark-core-commonmark';
import { factorySpace } from 'micromark-factory-space';
import { markdownLineEnding, markdownSpace } from 'micromark-util-character';
import { codes, constants, types } from 'micromark-util-symbol';
import type { Construct, Effects, Extension, State, TokenizeContext } from 'micromark-util-types';
import { readColonFence, readIndentedHeader, readSlashFence } from './headers.ts';
import type { Header, ReadHeader } from './nodes.ts';

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    container: 'container';
    containerFence: 'containerFence';
    containerHeader: 'containerHeader';
    containerIndent: 'containerIndent';
    blockTitle: 'blockTitle';
  }
  interface Token {
    header?: Header;
  }
  interface ParseContext {
    /** The latest line that was not indented enough for a container. */
    lineAfterContainer?: number;
  }
  interface ContainerState {
    /** How far the header of an indented container is itself indented. */
    headerIndent?: number;
  }
}

/** Whether a line that has a header's shape is meant as one. */
export type IsHeader = (header: Header, hasTitle: boolean) => boolean;

const markerSize = 3;
const longestHeader = 1000;

/** Containers between two lines of colons or slashes, and those whose body is indented under a header. */
export function containerSyntax(isHeader: IsHeader): Extension {
  const ifHeader =
    (read: ReadHeader): ReadHeader =>
    (line) => {
      const header = read(line);
      return header && isHeader(header, header.title !== undefined) ? header : undefined;
    };
  const indented = indentedContainer(ifHeader(readIndentedHeader));
  return {
    document: {
      [codes.exclamationMark]: indented,
      [codes.questionMark]: indented,
      [codes.equalsTo]: indented,
    },
    flow: {
      [codes.colon]: fence(ifHeader(readColonFence)),
      [codes.slash]: fence(ifHeader(readSlashFence)),
      null: unindentedLine,
    },
  };
}

/** A line of colons or slashes, for a block that looks ahead to see where it ends. */
export const fenceAhead: Construct = lineAhead((line) =>
  Boolean(readColonFence(line) ?? readSlashFence(line)),
);

/** Like a heading, a fence takes one line and ends the paragraph above. A later pass pairs the fences. */
function fence(read: ReadHeader): Construct {
  return {
    name: 'containerFence',
    tokenize: (effects, ok, nok) =>
      tokenizeHeader(effects, 'containerFence', read, nok, (code) => {
        effects.exit('containerFence');
        return ok(code);
      }),
  };
}

/** Like a list item, it goes on over blank lines and over lines that are indented enough. */
function indentedContainer(read: ReadHeader): Construct {
  return {
    name: 'indentedContainer',
    tokenize(effects, ok, nok) {
      if (this.containerState) this.containerState.headerIndent = sizeOfLast(this, types.linePrefix);
      return tokenizeHeader(effects, 'container', read, nok, ok);
    },
    continuation: {
      tokenize(effects, ok, nok) {
        // The header's own indentation goes too, since MkDocs indents a list's content further than CommonMark.
        const most = constants.tabSize + (this.containerState?.headerIndent ?? 0);
        const skipIndent = (next: State): State => factorySpace(effects, next, 'containerIndent', most + 1);
        const before = this.events.length;
        const afterIndent: State = (code) => {
          const size = this.events.length > before ? sizeOfLast(this, 'containerIndent') : 0;
          if (size >= Math.max(constants.tabSize, most - 1)) return ok(code);
          this.parser.lineAfterContainer = this.now().line;
          return nok(code);
        };
        return effects.check(blankLine, skipIndent(ok), skipIndent(afterIndent));
      },
    },
    exit(effects) {
      effects.exit('container');
      return undefined;
    },
  };
}

/** Ends a container's last paragraph at a line that is not indented, as MkDocs does. CommonMark would let it run on. */
const unindentedLine: Construct = {
  partial: true,
  tokenize(_, ok, nok) {
    const line = this.parser.lineAfterContainer;
    return line !== undefined && this.interrupt && line === this.now().line ? ok : nok;
  },
};

function sizeOfLast({ events }: TokenizeContext, type: string): number {
  const last = events.at(-1);
  return last?.[1].type === type ? last[2].sliceSerialize(last[1], true).length : 0;
}

/** Looks at a line that starts with three of one character. Other lines cost no more than those three. */
function lineAhead(accepts: (line: string) => boolean): Construct {
  return {
    partial: true,
    tokenize(effects, ok, nok) {
      let line = '';
      const inside: State = (code) => {
        if (code === codes.eof || markdownLineEnding(code)) {
          if (line.length < markerSize || !accepts(line)) return nok(code);
          effects.exit('containerHeader');
          return ok(code);
        }
        if (line === '') effects.enter('containerHeader');
        line += markdownSpace(code) ? ' ' : String.fromCharCode(code);
        if (line.length > longestHeader || (line.length <= markerSize && line.at(-1) !== line[0]))
          return nok(code);
        effects.consume(code);
        return inside;
      };
      return inside;
    },
  };
}

/** Enters a token of `type`, and takes the rest of the line. The title is left to the parser of inline Markdown. */
function tokenizeHeader(
  effects: Effects,
  type: 'container' | 'containerFence',
  read: ReadHeader,
  nok: State,
  ok: State,
): State {
  let found: ReturnType<ReadHeader>;
  let column = 0;

  const takeUpTo = (end: number, tokenType: 'containerHeader' | 'chunkText', next: State): State => {
    let isOpen = false;
    const take: State = (code) => {
      if (column === end || code === codes.eof || markdownLineEnding(code)) {
        if (isOpen) effects.exit(tokenType);
        return next(code);
      }
      if (!isOpen) effects.enter(tokenType, tokenType === 'chunkText' ? { contentType: 'text' } : {});
      isOpen = true;
      column++;
      effects.consume(code);
      return take;
    };
    return take;
  };
  const start: State = (code) => {
    if (!found) return nok(code);
    const { title: [from, to] = [0, 0], ...header } = found;
    effects.enter(type, { header, _container: type === 'container' });
    const rest = takeUpTo(Infinity, 'containerHeader', ok);
    if (from === to) return rest(code);
    const afterTitle: State = (next) => {
      effects.exit('blockTitle');
      return rest(next);
    };
    return takeUpTo(from, 'containerHeader', (next) => {
      effects.enter('blockTitle');
      return takeUpTo(to, 'chunkText', afterTitle)(next);
    })(code);
  };
  return effects.check(
    lineAhead((line) => (found = read(line)) !== undefined),
    start,
    nok,
  );
}

const exit: Handle = function (token) {
  this.exit(token);
};

export const containerFromMarkdown: FromMarkdownExtension = {
  enter: {
    container(token) {
      if (token.header) this.enter({ type: 'container', ...token.header, children: [] }, token);
    },
    containerFence(token) {
      if (token.header) this.enter({ type: 'containerFence', ...token.header, children: [] }, token);
    },
    blockTitle(token) {
      this.enter({ type: 'blockTitle', children: [] }, token);
    },
  },
  exit: { container: exit, containerFence: exit, blockTitle: exit },
};
