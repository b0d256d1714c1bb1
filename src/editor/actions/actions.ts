import { CodeActionKind, type CodeAction, type CodeActionParams } from 'vscode-languageserver';
import { diagnose, forEditor } from '../diagnostics.ts';
import { documentOf } from '../positions.ts';
import { siteFileAt } from '../site-file.ts';
import type { Workspace } from '../sites/workspace.ts';
import { groupsForFence } from './fence-to-group.ts';
import type { Fix } from './fix.ts';
import { addMissing } from './missing-tags.ts';
import { takeSuggestion } from './suggestions.ts';

/** The quick fixes for the diagnostics on some lines, and the ways to rewrite the fence there. */
export async function actionsAt(workspace: Workspace, params: CodeActionParams): Promise<CodeAction[]> {
  const { textDocument, range, context } = params;
  const file = workspace.fileOf(textDocument.uri);
  const site = file && (await workspace.siteOf(file));
  if (!site) return [];
  const document = documentOf(workspace.files, file);
  const source = await siteFileAt(workspace, textDocument.uri);
  const actionOf = ({ title, edits }: Fix, kind: string): CodeAction => ({
    title,
    kind,
    edit: { changes: { [textDocument.uri]: edits } },
  });

  // The editor's own diagnostics may be a keystroke behind.
  const diagnostics = (await diagnose(site, workspace.files, [file])).get(file) ?? [];
  const fixes = diagnostics.flatMap((diagnostic) => {
    const shown = forEditor(document, diagnostic);
    if (shown.range.end.line < range.start.line || shown.range.start.line > range.end.line) return [];
    const fix = takeSuggestion(document, diagnostic) ?? (source && addMissing(source, diagnostic));
    return fix ? { ...actionOf(fix, CodeActionKind.QuickFix), diagnostics: [shown], isPreferred: true } : [];
  });
  const groups = source ? groupsForFence(source, document.offsetAt(range.start)) : [];

  const isWanted = ({ kind = '' }: CodeAction): boolean =>
    context.only?.some((wanted) => kind.startsWith(wanted)) ?? true;
  return [...fixes, ...groups.map((fix) => actionOf(fix, CodeActionKind.RefactorRewrite))].filter(isWanted);
}
