import { createTarGzip } from 'nanotar';
import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { join, posix } from 'node:path';
import { filesBelow } from '../pipeline/files-below.ts';

export const packageRoot = join(import.meta.dirname, '../..');

type Entry = [path: string, bytes: Uint8Array | string];

/** Packs the running copy of tabtour as npm would, wherever it came from and whichever tool installed it. */
export async function ownTarball(): Promise<{ name: string; bytes: Uint8Array }> {
  const manifest = JSON.parse(readFileSync(join(packageRoot, 'package.json'), 'utf8')) as { version: string };
  // The scripts belong to the checkout, and `prepare` would make an installer ask for leave to build.
  const installed = { ...manifest, scripts: undefined, devDependencies: undefined, allowScripts: undefined };
  const entries: Entry[] = [
    ['package.json', `${JSON.stringify(installed, undefined, 2)}\n`],
    ...['LICENSE', 'README.md']
      .filter((name) => existsSync(join(packageRoot, name)))
      .map((name): Entry => [name, readFileSync(join(packageRoot, name))]),
    ...filesIn(join(packageRoot, 'bin'), 'bin'),
    ...filesIn(join(packageRoot, 'templates'), 'templates'),
    ...builtCode(),
  ];
  const files = entries.map(([path, data]) => ({
    name: `package/${path}`,
    data,
    attrs: { mode: path.startsWith('bin/') ? '755' : '644' },
  }));
  // With a fixed time, the same code gives the same bytes, and so the same hash in a lockfile.
  return {
    name: `tabtour-${manifest.version}.tgz`,
    bytes: await createTarGzip(files, { attrs: { mtime: 0 } }),
  };
}

function builtCode(): Entry[] {
  if (!import.meta.filename.endsWith('.ts')) return filesIn(join(packageRoot, 'lib'), 'lib');
  // A checkout's lib/ may be older than its source. The fresh build has to lie where it finds the dependencies.
  const fresh = mkdtempSync(join(packageRoot, 'node_modules', '.tabtour-'));
  try {
    execFileSync(process.execPath, [join(packageRoot, 'scripts', 'build-package.js'), fresh]);
    return filesIn(fresh, 'lib');
  } finally {
    rmSync(fresh, { recursive: true, force: true });
  }
}

/** Every file below a folder, with `prefix` in place of the folder's own path. */
export function filesIn(folder: string, prefix: string): Entry[] {
  return filesBelow(folder).map((path) => [posix.join(prefix, path), readFileSync(join(folder, path))]);
}
