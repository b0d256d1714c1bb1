import { existsSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tabtour } from '../support/command.js';
import { folderOf } from '../support/folder.js';

/** The modules are loaded before the pages are looked for, so a folder with none is enough, and spares a build. */
async function buildIn(cwd, flags = [], env = {}) {
  const settings = { cwd, env: { NODE_COMPILE_CACHE: '', TABTOUR_CACHE_DIR: 'cache', ...env } };
  const { output } = await tabtour(['build', '.', ...flags], settings);
  expect(output).toContain('there are no Markdown pages');
}

test('a build keeps its compiled modules for the next, and clears them out once there are too many', async () => {
  const cwd = folderOf();
  await buildIn(cwd);
  const [version] = readdirSync(join(cwd, 'cache/modules'));
  const folder = join(cwd, 'cache/modules', version);
  const files = () => readdirSync(folder).map((name) => [name, statSync(join(folder, name)).mtimeMs]);
  const first = files();
  expect(first.length).toBeGreaterThan(50);
  await buildIn(cwd);
  expect(files()).toEqual(first);

  for (let number = 0; number < 2500; number++) writeFileSync(join(folder, `old-${number}`), '');
  await buildIn(cwd);
  expect(readdirSync(folder)).toEqual(first.map(([name]) => name));
});

test.each([
  ['with --no-cache', ['--no-cache'], {}],
  ['where the user has a compile cache already', [], { NODE_COMPILE_CACHE: 'own' }],
])('no modules are kept %s', async (_, flags, env) => {
  const cwd = folderOf();
  await buildIn(cwd, flags, env);
  expect(existsSync(join(cwd, 'cache'))).toBe(false);
});

test('a cache folder that cannot be made is no fault', () => buildIn(folderOf({ cache: 'A file.' })));
