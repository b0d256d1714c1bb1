import { createTar } from 'nanotar';
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { gzipSync } from 'node:zlib';
import { createScratchFolder, removeScratchFolder } from '../../output/scratch-folder.ts';
import { codeFolder, packageFolder, runsFromSource } from '../../package-files.ts';
import { filesBelow } from '../../pipeline/files-below.ts';

type Entry = [path: string, bytes: Uint8Array | string];

/** Packs the running copy of tabtour as npm would, wherever it came from and whichever tool installed it. */
export function ownTarball(): { name: string; bytes: Uint8Array } {
  const manifest = JSON.parse(readFileSync(join(packageFolder, 'package.json'), 'utf8')) as {
    version: string;
  };
  // The scripts belong to the checkout, and `prepare` would make an installer ask for leave to build.
  const installed = { ...manifest, scripts: undefined, devDependencies: undefined, allowScripts: undefined };
  const entries: Entry[] = [
    ['package.json', `${JSON.stringify(installed, undefined, 2)}\n`],
    ...['LICENSE', 'README.md']
      .filter((name) => existsSync(join(packageFolder, name)))
      .map((name): Entry => [name, readFileSync(join(packageFolder, name))]),
    ...filesIn(join(packageFolder, 'bin'), 'bin'),
    ...filesIn(join(packageFolder, 'templates'), 'templates'),
    ...builtCode(),
  ];
  return { name: `tabtour-${manifest.version}.tgz`, bytes: tarballOf(entries) };
}

export function tarballOf(entries: Entry[]): Uint8Array {
  const files = entries.map(([path, data]) => ({
    name: `package/${path}`,
    data,
    attrs: { mode: path.startsWith('bin/') ? '755' : '644' },
  }));
  // With a fixed time, the same code gives the same bytes, and so the same hash in a lockfile.
  const archive = createTar(files, { attrs: { mtime: 0 } });
  // An archive ends with two empty blocks. nanotar 0.3 writes them only if its padding happens to be that long.
  return gzipSync(Buffer.concat([archive, Buffer.alloc(2 * 512)]));
}

function builtCode(): Entry[] {
  if (!runsFromSource) return filesIn(codeFolder, 'lib');
  // A checkout's lib/ may be older than its source.
  const fresh = createScratchFolder();
  try {
    execFileSync(process.execPath, [join(packageFolder, 'scripts', 'build-package.js'), fresh], {
      stdio: 'pipe',
    });
    return filesIn(fresh, 'lib');
  } finally {
    removeScratchFolder(fresh);
  }
}

/** Every file below a folder, with `prefix` in place of the folder's own path. */
export function filesIn(folder: string, prefix: string): Entry[] {
  return filesBelow(folder).map((path) => [posix.join(prefix, path), readFileSync(join(folder, path))]);
}
