/** Part of a text. Lines and columns count from 1. */
export interface Range {
  line: number;
  column: number;
  /** Just past its last character, where that is known. */
  endLine?: number;
  endColumn?: number;
}

/** A place in one of the author's files. */
export interface Place extends Range {
  /** Absolute path. */
  file: string;
  /** The text of that line. */
  excerpt?: string;
}

/** What is wrong, apart from where. */
export interface UnplacedDiagnostic {
  severity: 'error' | 'warning';
  /** A stable name for the kind of fault, in kebab case. */
  code: string;
  /** What was found, and what was expected. */
  message: string;
  /** How to mend it. */
  hint?: string;
  /** What it shares with warnings that say something else, in words that can follow their count. */
  cause?: string;
}

/** The one shape in which every command reports on content. */
export interface Diagnostic extends Place, UnplacedDiagnostic {}

export function error(code: string, message: string, hint?: string): UnplacedDiagnostic {
  return { severity: 'error', code, message, hint };
}

export function warning(code: string, message: string, hint?: string): UnplacedDiagnostic {
  return { severity: 'warning', code, message, hint };
}

export function hasErrors(diagnostics: readonly UnplacedDiagnostic[]): boolean {
  return diagnostics.some((diagnostic) => diagnostic.severity === 'error');
}

/** A file's diagnostics come together, and there may be thousands, so the last file's lines are remembered. */
let last = { text: '', lineStarts: [0] };

export function lineStartsOf(text: string): number[] {
  return [0, ...Array.from(text.matchAll(/\n/g), (match) => match.index + 1)];
}

/** The line and column of a character offset, given where the text's lines start. */
export function pointAt(
  lineStarts: number[],
  offset: number,
): { line: number; column: number; offset: number } {
  let low = 0;
  let high = lineStarts.length;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if ((lineStarts[middle] ?? 0) <= offset) low = middle;
    else high = middle;
  }
  return { line: low + 1, column: offset - (lineStarts[low] ?? 0) + 1, offset };
}

/** The place of a character offset in a file's text. */
export function placeAt(file: string, text: string, offset: number): Place {
  if (last.text !== text) last = { text, lineStarts: lineStartsOf(text) };
  const { line, column } = pointAt(last.lineStarts, offset);
  const excerpt = text.slice(offset - column + 1, (last.lineStarts[line] ?? text.length + 1) - 1);
  return { file, line, column, excerpt };
}

/** Traces a range of generated text to the author's file. Its end is dropped unless it lies further on in that file. */
export function locateRange(range: Range, locate: (line: number, column: number) => Place): Place {
  const start = locate(range.line, range.column);
  const { endLine, endColumn = 1 } = range;
  // The character after the range may come from anywhere, so its last one is traced.
  const last = endLine === undefined ? start : locate(endLine, Math.max(1, endColumn - 1));
  const isFurtherOn = last.file === start.file && (last.line - start.line || last.column - start.column) > 0;
  return isFurtherOn ? { ...start, endLine: last.line, endColumn: last.column + 1 } : start;
}

/** In file order, with repeats dropped: a fault in an include is found once for each page that uses it. */
export function sortDiagnostics(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const distinct = new Map(diagnostics.map((d) => [`${d.file}:${d.line}:${d.column}:${d.message}`, d]));
  return [...distinct.values()].sort(
    (a, b) => Number(a.file > b.file) - Number(a.file < b.file) || a.line - b.line || a.column - b.column,
  );
}
