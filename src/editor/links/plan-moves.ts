import type { TextEdit } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import { checkDiagnostics } from '../../pipeline/checks/diagnose.ts';
import type { Content } from '../../pipeline/content.ts';
import { createExpander } from '../../source/expand.ts';
import type { Files } from '../../source/files/files.ts';
import { documentOf, replace } from '../positions.ts';
import type { LiveSite } from '../sites/live-site.ts';
import { pagesAffected } from './affected-pages.ts';
import { mendInclude } from './include-edits.ts';
import { LinkEdits } from './link-edits.ts';
import { afterMoves, type FileEdit, type Moves } from './moves.ts';

/** Both go by each file's path before the move. */
interface Plan {
  edits: Map<string, TextEdit[]>;
  /** The faults that the edits do not prevent. */
  left: Diagnostic[];
}

/** Finds what a move breaks by reading the site as it would be afterwards, and rewrites what it can. */
export async function planMoves(site: LiveSite, before: Content, moves: Moves): Promise<Plan> {
  const { files, configFile } = before.site.project;
  const pages = pagesAffected(site, before, moves);
  const results = await Promise.all(pages.map(async (page) => ({ page, result: await site.render(page) })));
  const causedByMove = createComparison(checkDiagnostics(before), moves);

  const after = site.imagine(afterMoves(files, moves));
  const links = new LinkEdits(before, after, moves);
  const expandAfter = createExpander(after.site.project);
  const ofPages = results.flatMap(({ page, result }) => {
    const used = site.uses.filesOf(page);
    const pageAfter = links.pageAfter(page);
    const lostFiles = pageAfter && used.length > 0 ? causedByMove(expandAfter(pageAfter).diagnostics) : [];
    return [
      ...links.ofPage(page, result),
      ...[page.file, ...used].flatMap((file) => links.ofLinkTags(file)),
      ...lostFiles.flatMap((diagnostic) => mendInclude(files, diagnostic, used, moves)),
    ];
  });
  const ofSite = causedByMove(checkDiagnostics(after));
  const ofNames = ofSite.flatMap((diagnostic) => links.ofName(diagnostic));
  const edits = editsByFile(files, [...ofPages, ...ofNames]);

  // Whatever the edits miss, such as a link that Liquid computes, shows when the outcome is checked.
  const texts = new Map(
    [...edits].map(([file, ofFile]) => [file, TextDocument.applyEdits(documentOf(files, file), ofFile)]),
  );
  const outcome = site.imagine(afterMoves(files, moves, texts));
  const affected = new Set(pages.map(({ file }) => moves.get(file) ?? file));
  const toCheck = outcome.site.project.pages.filter(({ file }) => affected.has(file));
  await Promise.all(toCheck.map((page) => outcome.page(page)));
  // A page that an error stops has no links to go by.
  const unread = results.flatMap(({ result: { rendered, diagnostics } }) =>
    rendered.links.length === 0 ? (diagnostics.find(({ severity }) => severity === 'error') ?? []) : [],
  );
  // The configuration is run only once it is saved, so the outcome still has the faults that were mended in it.
  const mended = ofSite.filter(
    (diagnostic) => diagnostic.file === configFile && links.ofName(diagnostic).length > 0,
  );
  const left = causedByMove(checkDiagnostics(outcome)).filter(
    ({ message }) => !mended.some((each) => each.message === message),
  );
  return { edits, left: [...left, ...unread] };
}

/** Picks the diagnostics that are new, and gives them their files' old paths. No edit adds or removes a line. */
function createComparison(known: Diagnostic[], moves: Moves): (found: Diagnostic[]) => Diagnostic[] {
  const origins = new Map([...moves].map(([from, to]) => [to, from]));
  const keyOf = ({ file, line, code }: Diagnostic): string => `${line} ${code} ${file}`;
  const keys = new Set(known.map(keyOf));
  return (found) =>
    found
      .map((diagnostic) => ({ ...diagnostic, file: origins.get(diagnostic.file) ?? diagnostic.file }))
      .filter((diagnostic) => !keys.has(keyOf(diagnostic)));
}

/** An included link is found once for each page. It is left alone if the pages disagree on what it should be. */
function editsByFile(files: Files, edits: FileEdit[]): Map<string, TextEdit[]> {
  const byPlace = Map.groupBy(edits, ({ file, start }) => `${start} ${file}`);
  const agreed = [...byPlace.values()].flatMap(([first, ...others]) =>
    first && others.every(({ text }) => text === first.text) ? first : [],
  );
  return new Map(
    [...Map.groupBy(agreed, ({ file }) => file)].map(([file, ofFile]) => {
      const document = documentOf(files, file);
      return [file, ofFile.map((edit) => replace(document, edit, edit.text))];
    }),
  );
}
