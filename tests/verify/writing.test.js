import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderOf, writeFiles } from '../support/folder.js';
import { warmTabtour } from '../support/warm-command.js';
import { js, page } from './pages.js';

const says = (text) => page(js('', `console.log('${text}')`));
const fails = page(js('', 'throw 1'));

/** A site whose examples Node runs. */
function siteOf(files, command = {}) {
  const options = {
    content: 'docs',
    families: [{ class: 'tabs-api', labels: ['v1', 'v2'] }],
    verify: { commands: { v1: { run: [process.execPath], ...command } } },
  };
  const cwd = folderOf({ 'tabtour.config.mjs': `export default ${JSON.stringify(options)}` });
  const docs = join(cwd, 'docs');
  writeFiles(docs, files);
  const text = () => readFileSync(join(docs, 'tabtour.results.json'), 'utf8');
  return {
    docs,
    text,
    verify: (...flags) => warmTabtour(['verify', ...flags], { cwd }),
    /** Each page's name and what it printed. */
    recorded: () =>
      Object.entries(JSON.parse(text()).pages).map(([name, [{ output }]]) => `${name} ${output[0].printed}`),
  };
}

test('--write records the pages that pass, keeps the earlier results of the others, and ends with status 1', async () => {
  const site = siteOf({ 'a.md': says('a1'), 'b.md': says('b1'), 'c.md': says('c1'), 'gone.md': says('g') });
  await site.verify('--write');
  writeFiles(site.docs, { 'a.md': fails, 'b.md': says('b2'), 'c.md': page('{% tabs open %}') });
  rmSync(join(site.docs, 'gone.md'));

  const { status, stdout } = await site.verify('--write');
  expect(stdout).toMatch(/Recorded 1 result in .* The pages with errors keep their earlier results/);
  expect([status, site.recorded()]).toEqual([1, ['a.md a1', 'b.md b2', 'c.md c1']]);
});

test('--page checks and records only the pages that it names', async () => {
  const names = ['a.md', 'b.md', 'guide/c.md', 'guide/deep/d.md', 'notes/e.md'];
  const site = siteOf(Object.fromEntries(names.map((name) => [name, says('old')])));
  await site.verify('--write');
  writeFiles(site.docs, { ...Object.fromEntries(names.map((name) => [name, says('new')])), 'b.md': fails });

  const { status } = await site.verify(
    '--write',
    '--page',
    './docs/a.md',
    '--page',
    'guide',
    '--page',
    '*/e.*',
  );
  expect(status).toBe(0);
  expect(site.recorded()).toEqual(names.map((name) => `${name} ${name === 'b.md' ? 'old' : 'new'}`));
  expect(await site.verify('--page', 'guide/cc.md')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("matches no page. Did you mean 'guide/c.md'?"),
  });
});

test('a page with `verify: false` is not run, and loses its results', async () => {
  const site = siteOf({ 'a.md': says('a'), 'b.md': says('b') });
  await site.verify('--write');
  writeFiles(site.docs, { 'a.md': `---\nverify: false\n---\n${fails}` });
  expect((await site.verify('--write')).status).toBe(0);
  expect(site.recorded()).toEqual(['b.md b']);
});

test('a file that cannot be read is replaced only when every page is recorded', async () => {
  const site = siteOf({ 'a.md': says('a'), 'b.md': says('b'), 'tabtour.results.json': '<<<<<<< HEAD' });
  expect((await site.verify('--write', '--page', 'a.md')).status).toBe(1);
  expect(site.text()).toBe('<<<<<<< HEAD');
  expect((await site.verify('--write')).status).toBe(0);
  expect(site.recorded()).toEqual(['a.md a', 'b.md b']);
});

test("what a killed run left is removed, and a running one's files are not", async () => {
  const { pid: ended } = spawnSync(process.execPath, ['-v']);
  const inUse = `.tabtour.results.json.${process.pid}`;
  const site = siteOf(
    {
      'a.md': says('a'),
      [inUse]: '',
      [`.tabtour.results.json.${ended}`]: '',
      [`.tabtour.results.json.${crypto.randomUUID()}`]: '',
      [`.tabtour-${ended}-a1B2c3/example.js`]: '',
    },
    { folder: 'docs' },
  );
  await site.verify('--write');
  expect(readdirSync(site.docs).sort()).toEqual([inUse, 'a.md', 'tabtour.results.json']);
});
