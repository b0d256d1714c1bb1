import { existsSync, lstatSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { UsageError } from '../../diagnostics/failures.ts';
import { filesBelow } from '../../pipeline/files-below.ts';
import { disk } from '../../source/files/disk.ts';
import { isWithin } from '../../source/files/paths.ts';
import { buildRecordName } from '../../source/files/scan.ts';
import { isReadFrom, type Project } from '../../source/project.ts';
import { readBuildRecord } from './build-record.ts';
import { clearStaging, siteEntriesOf } from './replace-site.ts';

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
  clearStaging(out);
  if (!existsSync(out)) return;
  if (!statSync(out).isDirectory()) refuse('it is a file');

  const written = new Set([buildRecordName, ...(readBuildRecord(out)?.files ?? [])]);
  const present = siteEntriesOf(out).flatMap((name) =>
    lstatSync(join(out, name)).isDirectory()
      ? filesBelow(join(out, name)).map((path) => `${name}/${path}`)
      : name,
  );
  const foreign = present.filter((file) => !written.has(file) && !desktopFile.test(file));
  if (foreign.length > 0) {
    const more = foreign.length > 1 ? ` and ${foreign.length - 1} more` : '';
    refuse(
      `it holds files that no earlier build wrote (${foreign[0]}${more})`,
      'Move them, or name another folder with --out.',
    );
  }
}
