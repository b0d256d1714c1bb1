import { renameSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { serve } from '../support/command.js';
import { folderOf, writeFiles } from '../support/folder.js';

let cwd, server;
const save = (files) => writeFiles(join(cwd, 'site'), files);
const remove = (path) => rmSync(join(cwd, 'site', path), { recursive: true });
const textAt = (path) =>
  fetch(new URL(path, server.url))
    .then((response) => response.text(), String)
    .then((html) => html.replace(/^.*<body/s, ''));
const shows = (path, text) =>
  expect.poll(() => textAt(path), { timeout: 30_000, interval: 200 }).toContain(text);

/** A new page is served, and so is a later edit to it. */
async function follows(file, address) {
  for (const text of [`First of ${file}`, `Second of ${file}`]) {
    save({ [file]: `# Page\n\n${text}` });
    await shows(address, text);
  }
}

const settings = {
  'mkdocs.yml': 'INHERIT: base.yml\nnav: [index.md, absent.md]',
  'base.yml': 'site_name: Orchard',
};

beforeAll(async () => {
  cwd = folderOf();
  save({ ...settings, 'docs/index.md': '# Home', 'docs/api/old.md': '# Old', 'README.md': '# Linked' });
  server = await serve(['dev', 'site'], { cwd });
});
afterAll(() => server?.stop());

test('a fault of the whole site is reported before any page is asked for', () =>
  expect.poll(() => server.running.stderr).toMatch(/mkdocs\.yml:2:\d+: warning: .*absent/));

test('a warning that several pages share is named once, with its count', async () => {
  save({ 'docs/a.md': '# A\n\n[x](gone.md) [y](gone.md)', 'docs/b.md': '# B\n\n[x](gone.md) Bee' });
  await shows('/a/', 'gone.md');
  await shows('/b/', 'Bee');
  await expect
    .poll(() => server.running.stderr.match(/warning: .*gone.*/g))
    .toEqual([expect.stringContaining('(the first of 2')]);
});

test('a folder that is replaced at once, as by a checkout, is still followed', async () => {
  remove('docs/api');
  save({ 'docs/api/new.md': '# Newcomer' });
  await shows('/api/new/', 'Newcomer');
  await follows('docs/api/added.md', '/api/added/');
});

test('so is a file that an MDX page imports from it', async () => {
  const files = (word) => ({
    'docs/parts/page.mdx': "import word from './word.js';\n\n# Page\n\nSays {word}",
    'docs/parts/word.js': `export default '${word}';`,
  });
  save(files('one'));
  await shows('/parts/page/', 'Says one');
  remove('docs/parts');
  save(files('two'));
  await shows('/parts/page/', 'Says two');
  save({ 'docs/parts/word.js': "export default 'three';" });
  await shows('/parts/page/', 'Says three');
});

test('an edit to the file that a linked page leads to shows', async () => {
  symlinkSync('../README.md', join(cwd, 'site/docs/linked.md'));
  await shows('/linked/', 'Linked');
  await follows('README.md', '/linked/');
});

test.each([
  ['the pages’ folder is removed', () => remove('docs')],
  ['the project is removed', () => remove('.')],
  ['the project is moved away', () => renameSync(join(cwd, 'site'), join(cwd, 'elsewhere'))],
])('when %s and comes back later, it is followed again', async (_, takeAway) => {
  takeAway();
  await new Promise((resolve) => setTimeout(resolve, 500));
  save({ ...settings, 'docs/index.md': '# Home' });
  await follows('docs/back/page.md', '/back/page/');
});

test('a generator’s configuration is followed, also to another folder of pages and another base', async () => {
  save({ 'base.yml': 'site_name: Vineyard' });
  await shows('/', 'Vineyard');
  save({ 'manual/index.md': '# Moved', 'base.yml': 'site_name: V\ndocs_dir: manual' });
  await shows('/', 'Moved');
  await follows('manual/more.md', '/more/');

  save({ 'base.yml': 'site_name: V\ndocs_dir: manual\nsite_url: https://example.org/vines/' });
  await expect.poll(() => server.running.stdout, { timeout: 60_000 }).toContain(`at ${server.url}vines/\n`);
  await follows('manual/last.md', '/vines/last/');
});
