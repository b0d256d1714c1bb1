import { DiagnosticSeverity, type Diagnostic as EditorDiagnostic } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import type { Files } from '../source/files/files.ts';
import { eventualPath } from '../source/files/unsaved.ts';
import { rangeOf, spanOf } from './positions.ts';
import type { LiveSite } from './sites/live-site.ts';

/**
 * What is wrong with a site's open files, by real path. Faults in its settings and in included files are there too,
 * open or not, since they may be why a page fails. Nothing is said for a file that is no part of the site.
 */
export async function diagnose(
  site: LiveSite,
  files: Files,
  open: string[],
): Promise<Map<string, Diagnostic[]>> {
  const pages = open.flatMap((file) => site.pagesShowing(file));
  let found: Diagnostic[] = [];
  try {
    found = await site.check(pages);
  } catch (thrown) {
    // The site's own plugins are loaded with the first page.
    site.fail(thrown);
  }
  const byFile = Map.groupBy([...(site.failure?.diagnostics ?? []), ...found], ({ file }) =>
    eventualPath(files, file),
  );
  const isToBlame = (file: string): boolean =>
    (pages.length > 0 || site.failure !== undefined) && !site.pageAt(file);
  return new Map([...byFile].filter(([file]) => open.includes(file) || isToBlame(file)));
}

export function forEditor(document: TextDocument, diagnostic: Diagnostic): EditorDiagnostic {
  const { severity, code, message, hint } = diagnostic;
  return {
    range: rangeOf(document, spanOf(document, diagnostic)),
    severity: severity === 'error' ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    code,
    source: 'tabtour',
    message: hint ? `${message}\n${hint}` : message,
  };
}
