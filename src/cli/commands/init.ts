import { lstatSync, mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { UsageError } from '../../diagnostics/failures.ts';
import { writeFailure } from '../../diagnostics/write-failure.ts';
import { configNames } from '../../options/config-file.ts';
import { packageFolder } from '../../package-files.ts';
import { workingFolder } from '../process/working-folder.ts';
import { filesIn, ownTarball } from './own-tarball.ts';

const template = join(packageFolder, 'templates', 'site');

/** Writes a small site into `dir`: all of it, or nothing if any file is in the way. */
export function init(dir: string | undefined): number {
  if (!dir) throw new UsageError('init needs a folder to write the site into: tabtour init <dir>');
  const folder = resolve(workingFolder, dir);
  // npm leaves a file named .gitignore out of a package.
  const files = new Map(
    filesIn(template, '').map(([path, bytes]) => [path === 'gitignore' ? '.gitignore' : path, bytes]),
  );
  // A configuration of the other kind would not be overwritten, but it would no longer be read.
  refuseToReplace(folder, dir, [...files.keys(), ...configNames]);

  // tabtour is in no registry, and a path on this machine would not install where the workflow runs.
  const tarball = ownTarball();
  const vendored = `vendor/${tarball.name}`;
  refuseToReplace(folder, dir, [vendored]);
  const manifest = JSON.parse(readFileSync(join(template, 'package.json'), 'utf8')) as object;
  const dependencies = { tabtour: `file:${vendored}` };
  files.set('package.json', `${JSON.stringify({ ...manifest, dependencies }, undefined, 2)}\n`);
  files.set(vendored, tarball.bytes);

  try {
    writeAllOrNone(folder, files);
  } catch (thrown) {
    throw writeFailure(dir, thrown);
  }
  const enter = folder === workingFolder ? [] : [`cd ${/^[\w./-]+$/.test(dir) ? dir : JSON.stringify(dir)}`];
  console.log([`Wrote a site into ${dir}:`, ...files.keys()].join('\n  '));
  console.log(['\nTo see it:', ...enter, 'npm install', 'npm run dev'].join('\n  '));
  return 0;
}

function writeAllOrNone(folder: string, files: Map<string, Uint8Array | string>): void {
  const created: string[] = [];
  try {
    for (const [path, bytes] of files) {
      const file = join(folder, path);
      const newFolder = mkdirSync(dirname(file), { recursive: true });
      if (newFolder) created.push(newFolder);
      // It is made first, so that only a file of this run's is ever removed.
      writeFileSync(file, '', { flag: 'wx' });
      created.push(file);
      writeFileSync(file, bytes);
    }
  } catch (thrown) {
    for (const path of created) rmSync(path, { recursive: true, force: true });
    throw thrown;
  }
}

function refuseToReplace(folder: string, shown: string, paths: string[]): void {
  const exists = (path: string): boolean => !!lstatSync(join(folder, path), { throwIfNoEntry: false });
  const blocksFolder = (path: string): boolean =>
    exists(path) && !statSync(join(folder, path), { throwIfNoEntry: false })?.isDirectory();
  if (blocksFolder('.')) throw new UsageError(`will not write a site into ${shown}: it is not a folder`);

  const obstacleTo = (path: string): string | undefined => {
    const steps = path.split('/').map((_, index, names) => names.slice(0, index + 1).join('/'));
    return steps.find((step) => (step === path ? exists(step) : blocksFolder(step)));
  };
  const taken = new Set(paths.flatMap((path) => obstacleTo(path) ?? []));
  if (taken.size > 0) {
    throw new UsageError(
      `will not write a site into ${shown}: it already has ${[...taken].join(', ')}. Nothing was written; name another folder.`,
    );
  }
}
