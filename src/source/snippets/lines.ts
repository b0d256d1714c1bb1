import type { Place } from '../../diagnostics/diagnostic.ts';
import type { TextFile } from '../files/decode.ts';

/** A line of Markdown on its way to the parser, which knows where its author wrote it. */
export interface Line {
  text: string;
  locate: (column: number) => Place;
}

export function linesOfFile({ file, text }: TextFile): Line[] {
  return text
    .replace(/\n$/, '')
    .split('\n')
    .map((excerpt, index) => ({
      text: excerpt,
      locate: (column) => ({ file, line: index + 1, column, excerpt }),
    }));
}

export function textOfLines(lines: readonly Line[]): string {
  return lines.map(({ text }) => text).join('\n');
}

/** Where a line's first visible character stands. */
export function startOf(line: Line): Place {
  return line.locate(indentOf(line.text).length + 1);
}

/** Text that stands for a line, and is reported at that line's start. */
export function standIn(origin: Line, text: string): Line {
  return { text, locate: () => startOf(origin) };
}

export function indentOf(text: string): string {
  return /^[ \t]*/.exec(text)?.[0] ?? '';
}

export function isBlank({ text }: Line): boolean {
  return text.trim() === '';
}

/** The indentation, quote marks and list markers that a line starts with. */
export function containerPrefix(text: string): string {
  return /^(?:[ \t>]|(?:[-+*:]|\d{1,9}[.)])(?=[ \t]))*/.exec(text)?.[0] ?? '';
}

/** What keeps a later line inside the same list items and quotes. */
export function continuationOf(prefix: string): string {
  return prefix.replace(/[^>\t]/g, ' ');
}

/** Puts `first` before the first line, and `rest` before each other line. */
export function withPrefix(lines: readonly Line[], first: string, rest = continuationOf(first)): Line[] {
  return lines.map(({ text, locate }, index) => {
    const prefix = index === 0 ? first : rest;
    return { text: prefix + text, locate: (column) => locate(Math.max(1, column - prefix.length)) };
  });
}

/** Removes the indentation that all the lines share. */
export function dedent(lines: readonly Line[]): Line[] {
  const widths = lines.filter((line) => !isBlank(line)).map(({ text }) => indentOf(text).length);
  const width = widths.reduce((least, each) => Math.min(least, each), widths[0] ?? 0);
  return lines.map(({ text, locate }) => ({
    text: text.slice(width),
    locate: (column) => locate(column + width),
  }));
}

/** Puts lines in the place of the characters from `start` to `end`, inside the same list items and quotes. */
export function splice(line: Line, start: number, end: number, inserted: readonly Line[]): Line[] {
  const before = line.text.slice(0, start);
  const after = line.text.slice(end);
  const lines = withPrefix(inserted, before, continuationOf(containerPrefix(before)));
  const last = lines.pop();
  if (!last) return [{ ...line, text: before + after }];
  const locate = (column: number): Place => {
    if (column > last.text.length) return line.locate(end + column - last.text.length);
    return lines.length === 0 && column <= start ? line.locate(column) : last.locate(column);
  };
  return [...lines, { text: last.text + after, locate }];
}

/** Replaces each match in a line by the lines that `replace` gives. A match for which it gives none stays. */
export function spliceMatches(
  line: Line,
  pattern: RegExp,
  replace: (match: RegExpExecArray) => Line[] | undefined,
): Line[] {
  const done: Line[][] = [];
  let open = line;
  for (const match of line.text.matchAll(pattern)) {
    const inserted = replace(match);
    if (!inserted) continue;
    // What follows the match is still at the end of the open line.
    const start = open.text.length - (line.text.length - match.index);
    const lines = splice(open, start, start + match[0].length, inserted);
    open = lines.pop() ?? open;
    done.push(lines);
  }
  return [...done.flat(), open];
}

/** A fenced block in the place of `origin`, with a fence that the code cannot close. */
export function fenced(origin: Line, info: string, code: readonly Line[]): Line[] {
  const mark = info.includes('`') ? '~' : '`';
  const longest = code.reduce((most, { text }) => {
    const run = /^\s*(`+|~+)/.exec(text)?.[1] ?? '';
    return run.startsWith(mark) ? Math.max(most, run.length) : most;
  }, 2);
  const fence = mark.repeat(longest + 1);
  return [standIn(origin, fence + info), ...code, standIn(origin, fence)];
}
