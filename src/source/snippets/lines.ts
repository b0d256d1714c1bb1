import type { Place } from '../../diagnostics/diagnostic.ts';
import type { Point } from '../../plugins/report.ts';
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

export function standIns(origin: Line, text: string): Line[] {
  return text.split('\n').map((each) => standIn(origin, each));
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
function continuationOf(prefix: string): string {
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

/** Lines in the place of a range of others. Lines and columns count from 1, as the parser's do. */
export interface Edit {
  start: Point;
  end: Point;
  inserted: readonly Line[];
}

/** Makes edits, which are in reading order. What is inserted stays inside the same list items and quotes. */
export function replaceRanges(lines: readonly Line[], edits: readonly Edit[]): Line[] {
  const done: Line[] = [];
  let from: Point = { line: 1, column: 1 };
  for (const { start, end, inserted } of edits) {
    append(done, between(lines, from, start));
    append(done, withPrefix(inserted, '', continuationOf(containerPrefix(done.at(-1)?.text ?? ''))));
    from = end;
  }
  append(done, between(lines, from, { line: lines.length, column: Infinity }));
  return done;
}

/** Adds lines to `done`. The first goes on where the last of those ends. */
export function append(done: Line[], [first, ...others]: readonly Line[]): void {
  const open = first && done.pop();
  if (first) done.push(open ? concat(open, first) : first);
  for (const line of others) done.push(line);
}

/** A line that starts at a point of some lines, to report that point by. */
export function lineFrom(lines: readonly Line[], point: Point): Line {
  const [line] = between(lines, point, { line: point.line, column: Infinity });
  if (!line) throw new RangeError(`there is no line ${point.line}`);
  return line;
}

export function between(lines: readonly Line[], from: Point, to: Point): Line[] {
  return lines.slice(from.line - 1, to.line).map(({ text, locate }, index, all) => {
    const start = index === 0 ? from.column - 1 : 0;
    const end = index === all.length - 1 ? to.column - 1 : undefined;
    return { text: text.slice(start, end), locate: (column) => locate(column + start) };
  });
}

function concat(left: Line, right: Line): Line {
  const { length } = left.text;
  const locate = (column: number): Place =>
    column > length ? right.locate(column - length) : left.locate(column);
  return { text: left.text + right.text, locate };
}

/** Replaces each match in a line by the lines that `replace` gives. A match for which it gives none stays. */
export function replaceMatches(
  line: Line,
  pattern: RegExp,
  replace: (match: RegExpExecArray) => Line[] | undefined,
): Line[] {
  const at = (offset: number): Point => ({ line: 1, column: offset + 1 });
  const edits = [...line.text.matchAll(pattern)].flatMap((match) => {
    const inserted = replace(match);
    return inserted ? { start: at(match.index), end: at(match.index + match[0].length), inserted } : [];
  });
  return edits.length === 0 ? [line] : replaceRanges([line], edits);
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
