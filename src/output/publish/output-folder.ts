import { cpSync, existsSync, mkdirSync, readdirSync, renameSync, rmSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { UsageError } from '../../diagnostics/failures.ts';
import { filesBelow } from '../../pipeline/files-below.ts';
import { disk } from '../../source/files/disk.ts';
import { isWithin } from '../../source/files/paths.ts';
import { buildRecordName } from '../../source/files/scan.ts';
import { isReadFrom, type Project } from '../../source/project.ts';
import { readBuildRecord, writeBuildRecord } from './build-record.ts';

/** Files that a desktop drops into any folder it shows. */
const desktopFile = /(?:^|\/)(?:\.DS_Store|Thumbs\.db|desktop\.ini)$/;

/** Where a path leads once links are followed, even if its last parts do not exist yet. */
export function resolveLinksIn(path: string): string {
  return disk.realPath(path) ?? join(resolveLinksIn(dirname(path)), basename(path));
}

/** Refuses an output folder whose replacement would lose or disturb anything. */
export function checkOutputFolder(out: string, shown: string, project: Project): void {
  const refuse = (reason: string, advice = 'Name another folder with --out.'): never => {
    throw new UsageError(`will not build into ${shown}: ${reason}. ${advice}`);
  };
  if (isWithin(out, project.root)) refuse('it holds the content');
  if (isReadFrom(project, out))
    refuse('it lies inside the content folder', 'Name one outside it with --out.');
  const previous = siblingOf(out, 'previous');
  // A build was killed between its two renames.
  if (!existsSync(out) && readBuildRecord(previous)) renameSync(previous, out);
  if (!existsSync(out)) return;
  if (!statSync(out).isDirectory()) refuse('it is a file');

  const written = new Set([buildRecordName, ...(readBuildRecord(out)?.files ?? [])]);
  const foreign = filesBelow(out).filter((file) => !written.has(file) && !desktopFile.test(file));
  if (foreign.length > 0) {
    const more = foreign.length > 1 ? ` and ${foreign.length - 1} more` : '';
    refuse(
      `it holds files that no earlier build wrote (${foreign[0]}${more})`,
      'Move them, or name another folder with --out.',
    );
  }
}

/** Puts a finished site in the place of the previous one, which stays whole until then. */
export function publish(built: string, out: string, base: string): void {
  writeBuildRecord(built, base);
  const [next, previous] = [siblingOf(out, 'next'), siblingOf(out, 'previous')];
  try {
    mkdirSync(dirname(out), { recursive: true });
    for (const stale of [next, previous]) rmSync(stale, { recursive: true, force: true });
    move(built, next);
    if (existsSync(out)) renameSync(out, previous);
    renameSync(next, out);
    rmSync(previous, { recursive: true, force: true });
  } catch (thrown) {
    const cannotSwap = ['EBUSY', 'EACCES', 'EPERM', 'EXDEV', 'EROFS'].includes(
      (thrown as NodeJS.ErrnoException).code ?? '',
    );
    if (!cannotSwap || !existsSync(out)) throw thrown;
    // A mount point, or a folder whose parent is not ours, can only be refilled.
    for (const name of readdirSync(out)) rmSync(join(out, name), { recursive: true });
    cpSync(existsSync(built) ? built : next, out, { recursive: true });
    rmSync(next, { recursive: true, force: true });
  }
}

function move(from: string, to: string): void {
  try {
    renameSync(from, to);
  } catch (thrown) {
    if ((thrown as NodeJS.ErrnoException).code !== 'EXDEV') throw thrown;
    cpSync(from, to, { recursive: true });
  }
}

function siblingOf(out: string, role: string): string {
  return join(dirname(out), `.${basename(out)}.tabtour-${role}`);
}
