import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, expect, test } from 'vitest';
import { copyCheckout } from '../package/packed.js';
import { checkout } from '../support/command.js';
import { folderOf } from '../support/folder.js';
import { expectBuildAndDev, newProject } from './installed-project.js';
import { shellIn, tool } from './shell.js';

let oldNode;
beforeAll(async () => (oldNode = await tool('node', '20')));

/** The README's command, with a repository that holds this checkout's files. */
let install;
beforeAll(async () => {
  const repository = copyCheckout(folderOf());
  const git = (...args) => shellIn(repository).run('git', ...args);
  await git('init');
  await git('add', '.');
  await git(
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.org',
    'commit',
    '--no-gpg-sign',
    '-m',
    'Copy',
  );
  const readme = readFileSync(join(checkout, 'README.md'), 'utf8');
  install = /^npm install .*git\+file:\S+/m
    .exec(readme)[0]
    .replace(/file:\S+/, pathToFileURL(repository).href)
    .split(' ');
});

test('installed from a git URL with Node 20 and npm 10, the command builds and serves on Node 24', async () => {
  const project = newProject();
  const shell = shellIn(project, [oldNode, await tool('npm', '10')]);
  expect(await shell.run('npm', '--version')).toMatch(/^10\./m);
  await shell.run(...install);
  const output = await expectBuildAndDev(project, shell, ['npx', 'tabtour']);
  expect(output).toMatch(/^tabtour: Node 20\.\S+ is too old.*Node 24/m);
});

test.concurrent("the README's command installs with npm 12", async () => {
  const project = folderOf({ 'package.json': '{}', 'docs/a.md': '# A' });
  const shell = shellIn(project, [await tool('npm', '12')]);
  expect(await shell.run('npm', '--version')).toMatch(/^12\./m);
  await shell.run(...install);
  await shell.run('npx', 'tabtour', 'build', 'docs');
  expect(existsSync(join(project, 'dist/tour/a.html'))).toBe(true);
});

test.concurrent('installed as the path of a checkout on Node 20, the command builds', async () => {
  const clone = copyCheckout(folderOf());
  await shellIn(clone, [oldNode]).run('npm', 'ci');
  const project = folderOf({ 'package.json': '{}', 'docs/a.md': '# A' });
  const shell = shellIn(project, [oldNode]);
  await shell.run('npm', 'install', clone);
  await shell.run('npx', 'tabtour', 'build', 'docs');
  expect(existsSync(join(project, 'dist/tour/a.html'))).toBe(true);
});
