import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { checkout } from '../support/command.js';
import { folderOf } from '../support/folder.js';
import { oncePerRun } from '../support/once.js';

export const manifest = JSON.parse(readFileSync(join(checkout, 'package.json'), 'utf8'));

/** Copies what a clone of the checkout would hold, with the changes that are not committed yet. */
export function copyCheckout(to) {
  const ignored = /^(?:\.git|.*node_modules|lib|dist|\.astro|.*\.tgz)$/;
  cpSync(checkout, to, { recursive: true, filter: (path) => !ignored.test(relative(checkout, path)) });
  return to;
}

/** Runs `npm pack` on a copy of the checkout. */
export function packed() {
  return oncePerRun('packed', async (folder) => {
    const tarball = join(folder, `tabtour-${manifest.version}.tgz`);
    const cwd = copyCheckout(join(folder, 'checkout'));
    symlinkSync(join(checkout, 'node_modules'), join(cwd, 'node_modules'), 'junction');
    execFileSync('npm', ['pack', '--offline', '--pack-destination', folder], { cwd, stdio: 'pipe' });
    execFileSync('tar', ['-xzf', tarball], { cwd: folder });
    return { tarball, unpacked: join(folder, 'package') };
  });
}

/**
 * A project that has the packed tabtour and `others` installed, without the network. As with pnpm, the project
 * sees only what it asks for, and so does tabtour.
 */
export async function projectWith(files, others = []) {
  const dependencies = Object.fromEntries(['tabtour', ...others].map((name) => [name, '*']));
  const project = folderOf({ 'package.json': JSON.stringify({ type: 'module', dependencies }), ...files });
  const installed = join(project, 'node_modules/tabtour');
  cpSync((await packed()).unpacked, installed, { recursive: true });
  link(Object.keys(manifest.dependencies), installed);
  link(others, project);
  return { project, installed, bin: join(installed, manifest.bin.tabtour) };
}

function link(names, folder) {
  for (const name of names) {
    const path = join(folder, 'node_modules', name);
    mkdirSync(dirname(path), { recursive: true });
    symlinkSync(join(checkout, 'node_modules', name), path, 'junction');
  }
}
