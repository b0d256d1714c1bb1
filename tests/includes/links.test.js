import { expect, test } from 'vitest';
import { filesUsed } from '../../src/pipeline/files-used.ts';
import { briefly, contentOf } from '../support/content.js';

const part = '![A shelf](./shelf.svg) [Kilns](kilns.md#fire)\n';
const kilns = '# Kilns\n\n## Fire\n';
const svg = '<svg xmlns="http://www.w3.org/2000/svg"/>';
const addressesIn = (html) => [...html.matchAll(/(?:src|srcset|href)="([^"#][^"]*)"/g)].map(([, url]) => url);
const published = ({ content }) => filesUsed(content).map(({ address }) => address);

test.each([
  [
    'VitePress',
    { '.vitepress/config.mjs': '', 'a.md': '# A\n\n<!--@include: ./parts/p.md-->' },
    '',
    '/a.html',
    ['/parts/shelf.svg', '/parts/kilns.html#fire'],
  ],
  [
    'MkDocs',
    { 'mkdocs.yml': 'site_name: A', 'docs/a.md': '# A\n\n--8<-- "docs/parts/p.md"' },
    'docs/',
    '/a/',
    ['/parts/shelf.svg', '/parts/kilns/#fire'],
  ],
  [
    'Liquid',
    { 'a.md': '# A\n\n{% include_relative parts/p.md %}' },
    '',
    '/tour/a.html',
    ['/tour/parts/shelf.svg', '/tour/parts/kilns.html#fire'],
  ],
  [
    'Docusaurus',
    {
      'docusaurus.config.js': 'export default {}',
      'docs/a.md': "import P from './parts/p.md';\n\n# A\n\n<P />",
    },
    'docs/',
    '/docs/a/',
    ['/docs/parts/shelf.svg', '/docs/parts/kilns/#fire'],
  ],
])(
  'an image and a link in an include of %s are found beside the included file',
  async (_, files, root, address, expected) => {
    const site = await contentOf({
      ...files,
      [`${root}parts/p.md`]: part,
      [`${root}parts/shelf.svg`]: svg,
      [`${root}parts/kilns.md`]: kilns,
    });
    expect(addressesIn(site.html(address))).toEqual(expected);
    expect(site.checked.filter(({ code }) => code.startsWith('broken'))).toEqual([]);
  },
);

test('what lies beside the page wins, and code and missing files stay as typed', async () => {
  const site = await contentOf({
    'a.md': '# A\n\n{% include p.md %}',
    '_includes/p.md': '![](own.svg) `![](shelf.svg)` ![](shelf.svg) ![](gone.svg)',
    '_includes/own.svg': svg,
    '_includes/shelf.svg': svg,
    'own.svg': svg,
  });
  expect(addressesIn(site.html('/tour/a.html'))).toEqual([
    '/tour/own.svg',
    '/_included/_includes/shelf.svg',
    '/tour/gone.svg',
  ]);
  expect(site.html('/tour/a.html')).toContain('<code>![](shelf.svg)</code>');
  expect(briefly(site.checked)).toEqual(['_includes/p.md:1:46 warning broken-image']);
});

test("a README's images are published, however they are written, and its other files are not", async () => {
  const site = await contentOf({
    'mkdocs.yml': 'site_name: A',
    'docs/index.md': '--8<-- "README.md"',
    'docs/kilns.md': kilns,
    'README.md':
      '# A\n\n<img src="art/a.svg" srcset="art/b.svg 2x">\n\n![][c] ![](<art/d e.svg>) [Kilns](docs/kilns.md) [Keys](keys.txt)\n\n[c]: art/c.svg\n',
    ...Object.fromEntries(['a', 'b', 'c', 'd e'].map((name) => [`art/${name}.svg`, svg])),
    'keys.txt': 'secret',
  });
  expect(published(site).sort()).toEqual(['a', 'b', 'c', 'd e'].map((name) => `/_included/art/${name}.svg`));
  expect(site.html('/')).toContain('href="/kilns/"');
  expect(briefly(site.checked)).toEqual(['../README.md:5:50 warning broken-link']);
});

test('an excluded image is not published for an include', async () => {
  const files = {
    'a.md': '# A\n\n{% include p.md %}',
    '_includes/p.md': '![](a.svg)',
    '_includes/a.svg': svg,
  };
  const site = await contentOf(files, { exclude: ['**/a.svg'] });
  expect(published(site)).toEqual([]);
  expect(briefly(site.checked)).toEqual(['_includes/p.md:1:1 warning broken-image']);
});
