import type { FileRename, TextEdit } from 'vscode-languageserver';
import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import { counted } from '../../diagnostics/format.ts';
import { isWithin, relativePath } from '../../source/files/paths.ts';
import type { LiveSite } from '../sites/live-site.ts';
import type { Workspace } from '../sites/workspace.ts';
import { movesOf, type Moves } from './moves.ts';
import { planMoves } from './plan-moves.ts';
import { linkablesOf } from './targets.ts';

export interface RenamePlan {
  /** By each file's URI before the move. */
  changes: Record<string, TextEdit[]>;
  /** What could not be kept working. */
  warnings: string[];
}

const mostListed = 5;

/** The edits that keep a site's links working when files or folders are renamed or moved. */
export async function planRename(workspace: Workspace, renames: FileRename[]): Promise<RenamePlan> {
  const plan: RenamePlan = { changes: {}, warnings: [] };
  for (const [site, moves] of await movesBySite(workspace, renames)) {
    if (!site.content) continue;
    const { edits, left } = await planMoves(site, site.content, moves);
    for (const [file, ofFile] of edits) plan.changes[workspace.uriOf(file)] = ofFile;
    if (left.length > 0) plan.warnings.push(describe(left, site.content.site.project.folder, moves));
  }
  return plan;
}

async function movesBySite(workspace: Workspace, renames: FileRename[]): Promise<Map<LiveSite, Moves>> {
  const bySite = new Map<LiveSite, Moves>();
  for (const { oldUri, newUri } of renames) {
    const [from, to] = [workspace.fileOf(oldUri), workspace.fileOf(newUri)];
    const site = from && (await workspace.siteOf(from));
    if (!site || !to || !(await concerns(site, from))) continue;
    bySite.set(site, new Map([...(bySite.get(site) ?? []), ...movesOf(workspace.files, from, to)]));
  }
  return bySite;
}

/** Whether a file or folder holds anything that the site's pages link to or include. */
async function concerns(site: LiveSite, path: string): Promise<boolean> {
  const { content, uses } = site;
  // Within a content folder that moves whole, nothing changes.
  if (!content || isWithin(path, content.site.project.root)) return false;
  if (linkablesOf(content).some(({ file }) => isWithin(path, file))) return true;
  await uses.complete(content.site.project);
  return site.pages.some((page) => uses.filesOf(page).some((file) => isWithin(path, file)));
}

function describe(left: Diagnostic[], folder: string, moves: Moves): string {
  const places = left
    .slice(0, mostListed)
    .map(
      ({ file, line, message }) => `${relativePath(folder, moves.get(file) ?? file)}:${line} (${message})`,
    );
  const more = left.length > mostListed ? ' `tabtour check` lists the rest.' : '';
  return `tabtour: this move leaves ${counted(left.length, 'place')} to mend by hand: ${places.join('; ')}.${more}`;
}
