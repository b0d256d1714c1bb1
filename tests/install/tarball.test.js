import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { packed } from '../package/packed.js';
import { checkout } from '../support/command.js';
import { folderOf } from '../support/folder.js';
import { expectBuildAndDev, newProject } from './installed-project.js';
import { shellIn, tool } from './shell.js';

test('installed from the tarball with npm, the command builds and serves', async () => {
  const project = newProject();
  const shell = shellIn(project);
  await shell.run('npm', 'install', (await packed()).tarball);
  expect(await expectBuildAndDev(project, shell, ['npx', 'tabtour'])).not.toContain('too old');
  expect(existsSync(join(project, 'node_modules/node'))).toBe(false);
});

test("installed from the tarball in pnpm's strict layout, the command builds and serves", async () => {
  const project = newProject();
  const shell = shellIn(project, [await tool('pnpm', '12')]);
  await shell.run('pnpm', 'add', (await packed()).tarball);
  expect(existsSync(join(project, 'node_modules/astro'))).toBe(false);
  await expectBuildAndDev(project, shell, ['pnpm', 'exec', 'tabtour']);
});

test('the site that init writes from a checkout installs and builds', async () => {
  const site = folderOf();
  const shell = shellIn(site);
  await shell.run('node', join(checkout, 'src/cli/main.ts'), 'init', '.');
  await shell.run('npm', 'install');
  await shell.run('npm', 'run', 'check', '--', '--strict');
  await shell.run('npm', 'run', 'build');
  expect(readFileSync(join(site, 'dist/tour/importing.html'), 'utf8')).toContain(
    'data-tab-label="ES modules"',
  );
});
