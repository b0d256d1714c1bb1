import type { Nodes } from 'mdast';
import { lineStartsOf } from '../../diagnostics/diagnostic.ts';
import type { Dialect } from '../../plugins/dialect.ts';
import type { Point } from '../../plugins/report.ts';
import { leavesOf, markCode, parseOutline, type Verbatim } from '../pages/outline.ts';
import { containerPrefix, replaceMatches, standIns, textOfLines, type Line } from './lines.ts';
import type { SnippetReader } from './reader.ts';

const commentsAndPre: Verbatim = {
  opening: /^[ \t]*(?:<!--|\{\/\*|<pre\b)/gim,
  closingOf: ([start]) => (start.endsWith('--') ? '-->' : start.endsWith('*') ? '\\*/' : '</(?:pre|PRE)>'),
};

/** What the parser makes of some lines. They are parsed on the first question, and most pages raise none. */
export class CodeMap {
  readonly text: string;
  readonly #lines: readonly Line[];
  readonly #lineStarts: number[];
  readonly #dialect: Dialect;
  #leaves: Nodes[] | undefined;
  #marks: Uint8Array | undefined;

  constructor(lines: readonly Line[], dialect: Dialect) {
    this.text = textOfLines(lines);
    this.#lines = lines;
    this.#lineStarts = lineStartsOf(this.text);
    this.#dialect = dialect;
  }

  get leaves(): Nodes[] {
    return (this.#leaves ??= leavesOf(parseOutline(this.text, this.#dialect)));
  }

  /** Whether a place in a line, by default its first word, lies outside code and comments. Both count from 0. */
  isProse(line: number, column = containerPrefix(this.#lines[line]?.text ?? '').length): boolean {
    return this.isProseAt(this.offsetOf(line, column));
  }

  isProseAt(offset: number): boolean {
    this.#marks ??= markCode(this.text, this.leaves, commentsAndPre);
    return !this.#marks[offset];
  }

  /** Both count from 0. */
  offsetOf(line: number, column: number): number {
    return (this.#lineStarts[line] ?? 0) + column;
  }

  pointAt(offset: number): Point {
    const index = this.#lineStarts.findLastIndex((start) => start <= offset);
    return { line: index + 1, column: offset - (this.#lineStarts[index] ?? 0) + 1 };
  }
}

export interface Fence {
  opening: Line;
  /** What stands before the opening fence, and what follows it. */
  prefix: string;
  info: string;
  body: Line[];
  closing: Line;
}

/** Replaces each closed fence for which `replace` gives lines. */
export function replaceFences(
  lines: readonly Line[],
  reader: SnippetReader,
  replace: (fence: Fence) => Line[] | undefined,
): Line[] {
  const parts: Line[][] = [];
  let next = 0;
  for (const node of reader.mapCode(lines).leaves) {
    if (node.type !== 'code' || node.data?.indented || !node.position) continue;
    const { start, end } = node.position;
    const [opening, ...body] = lines.slice(start.line - 1, end.line);
    const closing = body.pop();
    if (!opening || !closing || !/^[\s>]*(?:`{3,}|~{3,})\s*$/.test(closing.text)) continue;
    const [, prefix = '', info = ''] = /^(.*?)(?:`{3,}|~{3,})(.*)/.exec(opening.text) ?? [];
    const replaced = replace({ opening, prefix, info, body, closing });
    if (!replaced) continue;
    parts.push(lines.slice(next, start.line - 1), replaced);
    next = end.line;
  }
  return [...parts.flat(), ...lines.slice(next)];
}

/** Replaces each match outside code by the text that `replace` gives, if it gives any. */
export function replaceInProse(
  lines: Line[],
  pattern: RegExp,
  replace: (match: RegExpExecArray, line: Line) => string | undefined,
  reader: SnippetReader,
): Line[] {
  const code = reader.mapCode(lines);
  return lines.flatMap((line, index) =>
    replaceMatches(line, pattern, (match) => {
      const text = replace(match, line);
      if (text === undefined || !code.isProse(index, match.index)) return undefined;
      return standIns(line, text);
    }),
  );
}
