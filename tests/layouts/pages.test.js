import { describe, expect, test } from 'vitest';
import { resolveOptions } from '../../src/options/resolve.ts';
import { cleanAddress } from '../../src/source/address.ts';
import { loadProject } from '../../src/source/project.ts';
import { tabtour } from '../support/command.js';
import { briefly, contentOf } from '../support/content.js';
import { folderOf } from '../support/folder.js';
import { titled } from './sites.js';

describe('a draft', () => {
  const files = {
    'a.md': titled('A', '{% for p in site.pages %}{{ p.title }};{% endfor %}'),
    'b.md': '---\ntitle: Secret\ndraft: true\nredirect_from: /old.html\n---\n![](b.png)',
    'b.png': '',
  };

  test('has no address in a build, and Liquid does not list it', async () => {
    const { site, markdown, project } = await contentOf(files);
    expect([...site.routes.keys()].filter((file) => /b\.html|old/.test(file))).toEqual([]);
    expect(markdown('/tour/a.html')).toBe('A;');
    expect(project.staticFiles.has('b.md')).toBe(false);
  });

  test('is a page when drafts are asked for', () => {
    const folder = folderOf(files);
    const { pages } = loadProject(folder, resolveOptions({}, folder, 'test'), { drafts: true });
    expect(pages.map(({ visibility }) => visibility.withheld)).toEqual([undefined, 'draft']);
  });
});

describe('a README', () => {
  test("answers links to its folder, and its own name's address leads there", async () => {
    const { routeAt, html, diagnostics } = await contentOf({
      'start.md': '# Start\n[a](api/) [b](api/README.md#calls)',
      'api/README.md': '# API\n## Calls',
    });
    expect(diagnostics).toEqual([]);
    expect(routeAt('/tour/api/').entry.title).toBe('API');
    expect(routeAt('/tour/api/README.html')).toMatchObject({ kind: 'redirect', to: '/tour/api/index.html' });
    expect(html('/tour/start.html')).toContain('href="/tour/api/index.html#calls"');
  });

  test('stays where it is beside an index page, or with a permalink', async () => {
    const { addresses } = await contentOf({
      'a/README.md': '# A',
      'a/index.md': '# B',
      'b/README.md': '---\ntitle: C\npermalink: /c.html\n---',
    });
    expect(addresses).toEqual(['/c.html', '/tour/a/README.html', '/tour/a/index.html']);
  });
});

test.each([
  ['02-first-steps.md', 'First Steps'],
  ['2.13-notes.md', '2.13 Notes'],
  ['web-api/index.md', 'Web Api'],
])('%s, which has no title, is called %s with a warning', async (path, title) => {
  const { project, diagnostics } = await contentOf({ [path]: 'Text.' });
  expect(project.pages[0].title).toBe(title);
  expect(briefly(diagnostics)).toEqual([`${path}:1:1 warning no-title`]);
});

test.each([
  ['# Jam jars', true],
  ['![](https://example.org/badge.svg)\n\n# *Jam* Jars {#own}', true],
  ['Jam jars\n===', true],
  ['# {{ page.title }}', true],
  ['# Lids', false],
  ['## Lids\n# Jam jars', false],
  ['```sh\n# Jam jars\n```', false],
])('whether %j stands for the title is %s', async (body, expected) => {
  const { project } = await contentOf({ 'a.md': titled('Jam jars', body) });
  expect(project.pages[0].showsTitle).toBe(expected);
});

test('a title from a heading that holds Liquid is what the heading shows', async () => {
  const { project } = await contentOf({
    '_config.yml': 'jam: quince',
    'a.md': '---\n---\n# {{ site.jam | capitalize }} jars',
  });
  expect(project.pages[0].title).toBe('Quince jars');
});

test('an opening ## heading that repeats the title becomes the title, with its id', async () => {
  const { html, view } = await contentOf({ 'a.md': titled('Jam jars', '\n## Jam jars\n\n## Lids') });
  expect(view('/tour/a.html').content.hasTitle).toBe(true);
  expect(html('/tour/a.html')).toMatch(/^<h1 id="jam-jars">Jam jars<\/h1>\s*<h2/);
});

test.each(['/a:b.html', '/what%3F/', '/aux.html', '/v1./a'])(
  'the address %s is refused only on Windows',
  (address) => {
    expect(cleanAddress(address, 'win32')).toBeUndefined();
    expect(cleanAddress(address, 'linux')).toBe(decodeURIComponent(address));
    expect(cleanAddress('/./console/v1.2/', 'win32')).toBe('/console/v1.2/');
  },
);

test('tabtour.config.ts and what it imports load where package.json says commonjs', async () => {
  const cwd = folderOf({
    'package.json': '{ "type": "commonjs" }',
    'prefix.ts': "export const prefix: string = 'guide';",
    'tabtour.config.ts': "import { prefix } from './prefix.ts';\nexport default { prefix };",
    'a.md': '# A\n[self](/guide/a.html)',
  });
  expect(await tabtour(['check', '.', '--strict'], { cwd })).toMatchObject({ status: 0 });
});
