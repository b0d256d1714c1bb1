import { locateRange, type Diagnostic } from '../../diagnostics/diagnostic.ts';
import { htmlAsText } from '../../plugins/html/shown-as-text.ts';
import { withLines, type PageDiagnostic } from '../../plugins/report.ts';
import type { Expanded } from '../../source/expand.ts';
import { isHtml } from '../../source/files/file-types.ts';

/** Moves diagnostics from the expanded Markdown to the author's files. */
export function locateDiagnostics(
  diagnostics: readonly PageDiagnostic[],
  { locate }: Expanded,
): Diagnostic[] {
  const located = diagnostics.map(({ line, column, endLine, endColumn, ...diagnostic }) => ({
    ...diagnostic,
    ...locateRange({ line, column, endLine, endColumn }, locate),
    message: withLines(diagnostic.message, (named) => locate(named, 1).line),
  }));
  // In Markdown, a tag that shows as text may be meant to.
  return located.filter(({ code, file }) => code !== htmlAsText || isHtml(file));
}
