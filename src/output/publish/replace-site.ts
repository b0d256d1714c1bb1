import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { filesBelow } from '../../pipeline/files-below.ts';
import { buildRecordName } from '../../source/files/scan.ts';
import { removeScratchFolder } from '../scratch-folder.ts';
import { readBuildRecord, writeBuildRecord } from './build-record.ts';
import { PreviousOutput } from './previous-output.ts';
import { writeOutputFile } from './write-output.ts';

/** Where the new site waits until it is whole, and where the old one goes to make room. */
interface Staging {
  next: string;
  previous: string;
}

const inner: Staging = { next: '.tabtour-next', previous: '.tabtour-previous' };
/** An ext4 disk has a `lost+found` at its top. */
const notOfSite = [inner.next, inner.previous, 'lost+found'];
/** What Node says of a folder that is a mount point, is open in Windows, or has a parent that is not ours. */
const cannotRename = ['EBUSY', 'EACCES', 'EPERM', 'EXDEV', 'EROFS'];

/** Puts a finished site in the place of the previous one. If that fails, `out` and its disk are as they were. */
export function replaceSite(built: string, out: string, base: string): void {
  writeBuildRecord(built, { base, files: filesBelow(built) });
  const isMountPoint = existsSync(out) && statSync(out).dev !== statSync(dirname(out)).dev;
  const beside = stagingBeside(out);
  try {
    if (isMountPoint) replaceContents(built, out, base);
    else replaceFolder(built, out);
  } catch (thrown) {
    if (isMountPoint || !existsSync(out) || !cannotRename.includes(codeOf(thrown))) throw thrown;
    replaceContents(existsSync(built) ? built : beside.next, out, base);
  } finally {
    clearStaging(out);
  }
}

/** Clears up after a build, even one that was killed while it replaced the site. */
export function clearStaging(out: string): void {
  const beside = stagingBeside(out);
  if (!existsSync(out) && readBuildRecord(beside.previous)) renameSync(beside.previous, out);
  for (const { next, previous } of [beside, stagingInside(out)])
    [next, previous].forEach(removeScratchFolder);
}

/** The names at the top of an output folder that belong to the site in it. */
export function siteEntriesOf(out: string): string[] {
  return readdirSync(out).filter((name) => !notOfSite.includes(name));
}

function replaceFolder(built: string, out: string): void {
  const { next, previous } = stagingBeside(out);
  mkdirSync(dirname(out), { recursive: true });
  move(built, next, out);
  if (existsSync(out))
    renameAll([
      [out, previous],
      [next, out],
    ]);
  else renameSync(next, out);
}

function replaceContents(built: string, out: string, base: string): void {
  const { next, previous } = stagingInside(out);
  move(built, next, out);
  mkdirSync(previous);
  // If the build is killed among the renames, the next one must know the files of both sites for its own.
  const files = [out, next].flatMap((site) => readBuildRecord(site)?.files ?? []);
  writeBuildRecord(previous, { base: readBuildRecord(out)?.base ?? base, files });
  renameSync(join(previous, buildRecordName), join(out, buildRecordName));

  const moves = (from: string, to: string): [string, string][] =>
    siteEntriesOf(from)
      .filter((name) => name !== buildRecordName)
      .map((name) => [join(from, name), join(to, name)]);
  renameAll([
    ...moves(out, previous),
    ...moves(next, out),
    [join(next, buildRecordName), join(out, buildRecordName)],
  ]);
}

/** Makes all of the renames, or none. */
function renameAll([first, ...others]: [from: string, to: string][]): void {
  if (!first) return;
  const [from, to] = first;
  renameSync(from, to);
  try {
    renameAll(others);
  } catch (thrown) {
    renameSync(to, from);
    throw thrown;
  }
}

/** Between two disks it copies. A file that `out` has already is linked instead, and so takes no more room. */
function move(from: string, to: string, out: string): void {
  try {
    renameSync(from, to);
  } catch (thrown) {
    if (codeOf(thrown) !== 'EXDEV') throw thrown;
    const previous = new PreviousOutput(out);
    // Node 24's `cpSync` would report a full disk as EIO.
    for (const path of filesBelow(from)) writeOutputFile(to, path, readFileSync(join(from, path)), previous);
  }
}

function stagingBeside(out: string): Staging {
  const start = join(dirname(out), `.${basename(out)}`);
  return { next: start + inner.next, previous: start + inner.previous };
}

function stagingInside(out: string): Staging {
  return { next: join(out, inner.next), previous: join(out, inner.previous) };
}

function codeOf(thrown: unknown): string {
  return (thrown as NodeJS.ErrnoException).code ?? '';
}
