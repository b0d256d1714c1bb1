import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { beforeAll, describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { tarballOf } from '../../src/cli/commands/own-tarball.ts';
import { packed, projectWith } from '../package/packed.js';
import { tabtour } from '../support/command.js';
import { folderOf, readFiles } from '../support/folder.js';
import { warmTabtour } from '../support/warm-command.js';

describe('the site that an installed copy writes', () => {
  let site, files, written, bin;
  beforeAll(async () => {
    ({ bin } = await projectWith({}));
    const cwd = folderOf({ 'my site/notes.txt': 'Mine' });
    written = await tabtour(['init', 'my site'], { cwd, main: bin });
    site = join(cwd, 'my site');
    files = readFiles(site);
  });

  test('has two pages, a configuration and a workflow, beside what was there', () => {
    expect(written).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('cd "my site"\n  npm install'),
    });
    expect(Object.keys(files)).toEqual([
      '.github/workflows/pages.yml',
      '.gitignore',
      'notes.txt',
      'package.json',
      'pages/importing.md',
      'pages/strict-mode.md',
      'pages/tabtour.results.json',
      'tabtour.config.mjs',
      expect.stringMatching(/^vendor\/tabtour-.+\.tgz$/),
    ]);
  });

  test('depends on a tarball of its own, which holds what `npm pack` gives and has nothing to build', async () => {
    const folder = folderOf();
    const { dependencies } = JSON.parse(files['package.json']);
    execFileSync('tar', ['-xzf', join(site, dependencies.tabtour.replace(/^file:/, ''))], { cwd: folder });
    const { 'package.json': manifest, ...vendored } = readFiles(join(folder, 'package'));
    const { 'package.json': original, ...expected } = readFiles((await packed()).unpacked);
    expect(vendored).toEqual(expected);
    expect(JSON.parse(manifest).dependencies).toEqual(JSON.parse(original).dependencies);
    expect(JSON.parse(manifest).scripts).toBeUndefined();
  });

  test('has a workflow that publishes .well-known, and needs no verify script', () => {
    const { steps } = parse(files['.github/workflows/pages.yml']).jobs.publish;
    expect(steps).toContainEqual({ run: 'npm run verify --if-present' });
    expect(steps).toContainEqual({
      uses: 'actions/upload-pages-artifact@v5',
      with: { path: 'dist', 'include-hidden-files': true },
    });
  });

  test("builds without warnings, with its workflow's arguments, for a project's GitHub Pages", async () => {
    const { steps } = parse(files['.github/workflows/pages.yml']).jobs.publish;
    const { run, env } = steps.find((step) => step.run?.startsWith('npm run build -- '));
    const outputs = { origin: 'https://example.org', base_path: '/course' };
    const valueOf = (_, name) => outputs[/steps\.pages\.outputs\.(\w+)/.exec(env[name])[1]];
    const args = run
      .split(' ')
      .slice(4)
      .map((word) => word.replaceAll('"', '').replace(/\$(\w+)/, valueOf));
    const { status, output } = await tabtour(['build', '--strict', ...args], { cwd: site, main: bin });
    expect(status, output).toBe(0);
    const uploaded = steps.find((step) => step.uses?.includes('upload-pages-artifact')).with.path;
    const page = readFileSync(join(site, uploaded, 'tour/importing.html'), 'utf8');
    expect(page).toContain('<link rel="canonical" href="https://example.org/course/tour/importing.html">');
    expect(page).toContain('href="/course/tour/strict-mode.html"');
    expect(page).toContain('data-family="module-system"');
  });

  test('has examples that pass, and results that are up to date', async () => {
    const { status, output } = await tabtour(['verify'], { cwd: site, main: bin });
    expect(output).toContain('ES modules (node): 4 fences checked');
    expect(status, output).toBe(0);
  });
});

test.each([
  ['package.json', 'package.json'],
  ['pages/importing.md', 'pages/importing.md'],
  ['tabtour.config.ts', 'tabtour.config.ts'],
  ['.github', '.github'],
])('init writes nothing into a folder that has a file %s', async (path) => {
  const cwd = folderOf({ [path]: 'Mine' });
  const { status, stderr } = await warmTabtour(['init', '.'], { cwd });
  expect(status).toBe(2);
  expect(stderr).toContain(`it already has ${path}.`);
  expect(readFiles(cwd)).toEqual({ [path]: 'Mine' });
});

test('init does not write through a link that leads nowhere', async () => {
  const cwd = folderOf();
  symlinkSync('elsewhere', join(cwd, '.gitignore'));
  expect((await warmTabtour(['init', '.'], { cwd })).status).toBe(2);
  expect(readdirSync(cwd)).toEqual(['.gitignore']);
});

test.each([
  [[], 'init needs a folder'],
  [['file'], 'it is not a folder'],
])('init with the arguments %j is a wrong call', async (args, message) => {
  const { status, stderr } = await warmTabtour(['init', ...args], { cwd: folderOf({ file: '' }) });
  expect(status).toBe(2);
  expect(stderr).toContain(message);
});

test('a tarball ends with two empty blocks, whatever its size', () => {
  // Archives are padded to a multiple of twenty blocks.
  for (let blocks = 1; blocks <= 20; blocks++) {
    const archive = gunzipSync(tarballOf([['a.txt', 'x'.repeat(blocks * 512)]]));
    expect(archive.length - archive.lastIndexOf('x') - 1).toBeGreaterThanOrEqual(1024);
  }
});
