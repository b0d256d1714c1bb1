import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { serve } from '../support/command.js';
import { folderOf, readFiles, writeFiles } from '../support/folder.js';
import { warmTabtour } from '../support/warm-command.js';

test("build needs no arguments in a project's root, and reads its configuration", async () => {
  const cwd = folderOf({
    '.vitepress/config.js': "export default { title: 'Orchard', srcExclude: ['secret.md'] };",
    'secret.md': '# Unripe plan',
    'index.md': '# Home\n![Jar](/jar.svg)',
    'new.md': '---\ntitle: Unripe\ndraft: true\n---\n![](unripe.svg)',
    'unripe.svg': '<svg/>',
    'public/jar.svg': '<svg/>',
    'public/CNAME': 'example.org',
  });
  const { status, output } = await warmTabtour(['build', '--strict', '--site', 'https://example.org'], {
    cwd,
  });
  expect(status, output).toBe(0);
  const built = readFiles(join(cwd, 'dist'));
  expect(Object.keys(built)).toEqual(expect.arrayContaining(['index.html', 'jar.svg', 'CNAME']));
  expect(built['index.html']).toContain('Orchard');
  expect(JSON.stringify(built)).not.toMatch(/unripe|new\.html|secret/i);

  const intoPublic = await warmTabtour(['build', '--out', 'public/site'], { cwd });
  expect(intoPublic).toMatchObject({ status: 2, stderr: expect.stringContaining('will not build into') });
});

describe('dev', () => {
  let cwd, server, firstStatus, loadedByVite;
  const page = async () => (await fetch(`${server.url}a/`, { headers: { accept: 'text/html' } })).text();
  beforeAll(async () => {
    cwd = folderOf({
      'mkdocs.yml': 'site_name: Marmalade',
      'docs/a.md': '---\ntitle: A\ndraft: true\n---\n```text file=../src/b.txt\n```',
      'docs/sound.md': '# Sound',
      'src/other.txt': '',
    });
    server = await serve(['dev'], { cwd, env: { DEBUG: 'vite:load' } });
    firstStatus = (await fetch(`${server.url}sound/`)).status;
    loadedByVite = new Set(server.running.stderr.match(/astro\/dist\/\S+\.js/g));
  });
  afterAll(() => server?.stop());

  test("spares Vite most of Astro's modules", () => {
    expect(firstStatus).toBe(200);
    // Without the shortcuts, Astro 7.5.1 has Vite load 285 before any page.
    expect(loadedByVite.size).toBeGreaterThan(10);
    expect(loadedByVite.size).toBeLessThan(80);
  });

  test("spares Vite tabtour's own code, all but the components", () => {
    expect(server.running.stderr).toContain('components/Page.astro');
    expect(server.running.stderr).not.toContain('page-list.js');
  });

  test('shows drafts, and follows mkdocs.yml and the files that fences show', async () => {
    const shows = (text) => expect.poll(page, { timeout: 30_000, interval: 200 }).toContain(text);
    await shows('there is no file');
    for (const [path, text, shown] of [
      ['src/b.txt', 'quince', 'quince'],
      ['src/b.txt', 'damson', 'damson'],
      ['mkdocs.yml', 'site_name: Chutney', 'Chutney'],
    ]) {
      writeFiles(cwd, { [path]: text });
      await shows(shown);
    }
  });
});
