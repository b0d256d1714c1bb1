import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { resolveOptions } from '../../src/options/resolve.ts';
import { loadProject } from '../../src/source/project.ts';
import { briefly, contentOf } from '../support/content.js';
import { folderOf } from '../support/folder.js';
import { page } from '../support/markdown.js';

const pathsOf = ({ project }) => project.pages.map(({ path }) => path);

describe('a category with a generated index', () => {
  const category = (keys) => ({
    'docusaurus.config.js': 'export default {};',
    'docs/index.md': '# Home',
    'docs/new/_category_.json': '{ "label": "Launch", "link": { "type": "generated-index" } }',
    'docs/new/a.md': page({ title: 'A', ...keys }),
  });

  test.each([
    [{}, true],
    [{ draft: true }, false],
    [{ published: false }, false],
    [{ unlisted: true }, false],
  ])('whose only page has %j is published: %s', async (keys, isPublished) => {
    const { routeAt, view, diagnostics } = await contentOf(category(keys));
    expect(diagnostics).toEqual([]);
    expect(routeAt('/docs/category/launch/') !== undefined).toBe(isPublished);
    expect(JSON.stringify(view('/docs/')).includes('Launch')).toBe(isPublished);
  });
});

describe('a translation', () => {
  test('of a draft is a draft in the dev server', () => {
    const folder = folderOf({ 'a.md': page({ title: 'A', draft: true }), 'fr/a.md': '# À' });
    const { pages } = loadProject(folder, resolveOptions({}, folder, 'test'), { drafts: true });
    expect(pages.map(({ visibility }) => visibility.withheld)).toEqual(['draft', 'draft']);
  });

  test('is withheld with an original that lies in a language folder', async () => {
    const files = { 'en/a.md': '# A', 'fr/a.md': '# À', 'en/b.md': page({ draft: true }), 'fr/b.md': '# Bé' };
    expect(pathsOf(await contentOf(files))).toEqual(['en/a.md', 'fr/a.md']);
  });

  test('is withheld with an original that Jekyll excludes', async () => {
    const files = Object.fromEntries(
      ['a.md', 'b.md', 'fr/a.md', 'fr/b.md'].map((path) => [path, page({ title: path })]),
    );
    expect(pathsOf(await contentOf({ ...files, '_config.yml': 'exclude: [b.md]' }))).toEqual([
      'a.md',
      'fr/a.md',
    ]);
  });

  test('that alone is unlisted is in no sidebar, and its original does not lead to it', async () => {
    const { view } = await contentOf({
      'a.md': '# A',
      'b.md': '# B',
      'fr/a.md': '# À',
      'fr/b.md': page({ title: 'Bé', unlisted: true }),
    });
    expect(view('/fr/tour/a.html').tour.items.map(({ title }) => title)).toEqual(['À']);
    expect(view('/tour/b.html').languages.map(({ lang }) => lang)).toEqual(['en']);
  });
});

describe('an unlisted page', () => {
  const files = {
    'a.md': '# A',
    'kilns/index.md': page({ title: 'Secret', unlisted: true }),
    'kilns/b.md': '# B',
  };

  test.each([
    ['the folders', {}],
    ['the option', { sidebar: ['a', 'kilns/index', { folder: 'kilns' }] }],
  ])('gives neither a link nor its title to a sidebar from %s', async (_, options) => {
    const { view, diagnostics } = await contentOf(files, options);
    expect(diagnostics).toEqual([]);
    expect(view('/tour/a.html').tour.items.map(({ title, href }) => [title, href])).toEqual([
      ['A', '/tour/a.html'],
      ['Kilns', undefined],
    ]);
  });

  test("is not in Liquid's lists", async () => {
    const list = page({ title: 'A' }, '{% for each in site.pages %}{{ each.title }};{% endfor %}');
    expect((await contentOf({ ...files, 'a.md': list })).markdown('/tour/a.html').trim()).toBe('A;B;');
  });
});

describe('the option exclude', () => {
  const files = {
    'a.md': '# A\n\n[b](notes/b.md) ![c](notes/c.png)',
    'notes/b.md': '---\n: [\n---',
    'notes/c.png': '',
  };

  test.each(['notes/**', 'notes', './notes/', '**/{b.md,*.png}'])(
    'takes pages and other files by %s, and a link to one says why it fails',
    async (pattern) => {
      const content = await contentOf(files, { exclude: [pattern] });
      expect([pathsOf(content), content.project.staticFiles.size]).toEqual([['a.md'], 0]);
      expect(briefly(content.diagnostics)).toEqual([
        'a.md:3:1 warning broken-link',
        'a.md:3:17 warning broken-image',
      ]);
      expect(content.diagnostics[0].hint).toMatch(/^notes\/b.md is excluded/);
    },
  );

  test.each(['', '/', '!notes'])("refuses the pattern '%s'", (pattern) => {
    expect(() => resolveOptions({ exclude: [pattern] }, '.', 'test')).toThrow(/option 'exclude\[0\]'/);
  });
});

test('a page that is a symbolic link is read only if snippetFolders names the folder that it leads into', async () => {
  const above = folderOf({ 'HELPING.md': '# Helping', 'docs/a.md': '# A' });
  const docs = join(above, 'docs');
  symlinkSync('../HELPING.md', join(docs, 'HELPING.md'));
  expect(pathsOf(await contentOf(docs, { snippetFolders: ['..'] }))).toEqual(['HELPING.md', 'a.md']);
  const { diagnostics } = await contentOf(docs);
  expect(diagnostics).toMatchObject([
    { code: 'outside-content', hint: expect.stringContaining('snippetFolders') },
  ]);
});
