/** A place in one of the author's files. Lines and columns count from 1. */
export interface Place {
  /** Absolute path. */
  file: string;
  line: number;
  column: number;
  /** The text of that line. */
  excerpt?: string;
}

/** What is wrong, apart from where. */
export interface Finding {
  severity: 'error' | 'warning';
  /** A stable name for the kind of fault, in kebab case. */
  code: string;
  /** What was found, and what was expected. */
  message: string;
  /** How to mend it. */
  hint?: string;
}

/** The one shape in which every command reports on content. */
export interface Diagnostic extends Place, Finding {}

export function error(code: string, message: string, hint?: string): Finding {
  return { severity: 'error', code, message, hint };
}

export function warning(code: string, message: string, hint?: string): Finding {
  return { severity: 'warning', code, message, hint };
}

export function hasErrors(findings: readonly Finding[]): boolean {
  return findings.some((finding) => finding.severity === 'error');
}

/** The place of a character offset in a file's text. */
export function placeAt(file: string, text: string, offset: number): Place {
  const start = offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;
  const end = text.indexOf('\n', offset);
  let line = 1;
  for (let at = text.indexOf('\n'); at !== -1 && at < start; at = text.indexOf('\n', at + 1)) line++;
  return { file, line, column: offset - start + 1, excerpt: text.slice(start, end === -1 ? undefined : end) };
}

/** In file order, with repeats dropped: a fault in an include is found once for each page that uses it. */
export function sortDiagnostics(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const distinct = new Map(diagnostics.map((d) => [`${d.file}:${d.line}:${d.column}:${d.message}`, d]));
  return [...distinct.values()].sort(
    (a, b) => Number(a.file > b.file) - Number(a.file < b.file) || a.line - b.line || a.column - b.column,
  );
}
