import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect } from 'vitest';
import { ownPackages, ownPackagesIn, ownPages, ownProject } from '../package/own-project.js';
import { folderOf, readFiles } from '../support/folder.js';

/** A project with its pages in `docs`, and packages of its own that are yet to be installed. */
export function newProject() {
  const dependencies = Object.fromEntries(
    Object.keys(ownPackages).map((name) => [name, `file:packages/${name}.tgz`]),
  );
  const project = folderOf({
    ...Object.fromEntries(Object.entries(ownProject).map(([path, text]) => [`docs/${path}`, text])),
    ...ownPackagesIn('packages'),
    'package.json': JSON.stringify({ private: true, type: 'module', dependencies }),
  });
  for (const name of Object.keys(ownPackages))
    execFileSync('tar', ['-czf', `${name}.tgz`, name], { cwd: join(project, 'packages') });
  return project;
}

/** Builds and serves the project with `command`, and gives the build's output. */
export async function expectBuildAndDev(project, shell, command) {
  const output = await shell.run(...command, 'build', 'docs', '--strict');
  const built = readFiles(join(project, 'dist'));
  expect(Object.keys(built)).toContainEqual(expect.stringMatching(/\.pf_index$/));
  const url = await shell.serve(...command, 'dev', 'docs');
  for (const [address, text] of Object.entries(ownPages)) {
    expect(built[address]).toMatch(text);
    expect(await (await fetch(url + address)).text()).toMatch(text);
  }
  return output;
}
