import { describe, expect, test } from 'vitest';
import { briefly, contentOf } from '../support/content.js';
import { page } from '../support/markdown.js';
import { read } from '../support/rendered.js';

const guides = 'collections:\n  guides:\n    output: true\n';

describe("pages keep Jekyll's addresses", () => {
  test.each([
    ['', 'about.md', {}, '/about.html'],
    ['', 'a/index.md', {}, '/a/'],
    ['permalink: pretty', 'a/b.md', {}, '/a/b/'],
    ['', 'a.md', { permalink: '/x/:basename:output_ext' }, '/x/a.html'],
    ['', 'a.html', {}, '/a.html'],
    [guides, '_guides/a/b.md', {}, '/guides/a/b.html'],
    [`${guides}permalink: pretty`, '_guides/a.md', {}, '/guides/a/'],
    [`${guides}    permalink: /g/:name/`, '_guides/x/My Page.md', {}, '/g/my-page/'],
    [guides, '_guides/x/Big_Jar.v2.md', { permalink: '/:collection/:title.html' }, '/guides/Big_Jar.v2.html'],
    [guides, '_guides/a.md', { permalink: '/:title', slug: 'own' }, '/own'],
    [guides, '_guides/a.md', { permalink: '/p/:number.html', number: 27 }, '/p/27.html'],
    [`${guides}collections_dir: all`, 'all/_guides/a.md', {}, '/guides/a.html'],
    ['', 'news/_posts/2024-03-09-hello.md', { categories: 'Jam' }, '/news/jam/2024/03/09/hello.html'],
    ['permalink: weekdate', '_posts/2024-03-09-hello.md', {}, '/2024/W10/Sat/hello.html'],
    ['permalink: ordinal', '_posts/2024-03-09-hello.md', {}, '/2024/069/hello.html'],
  ])('%j, %s, %j', async (config, path, frontMatter, address) => {
    expect((await contentOf({ '_config.yml': config, [path]: page(frontMatter) })).addresses).toEqual([
      address,
    ]);
  });
});

test('what Jekyll does not publish is not built', async () => {
  const hidden = [
    'vendor/a.md',
    'notes/a.md',
    'x/a.tmp.md',
    '_drafts/a.md',
    '_books/a.md',
    '_guides/_a.md',
    'node_modules/a.md',
  ];
  const content = await contentOf({
    '_config.yml': `${guides}  books: {}\nexclude: [vendor, notes/, "*.tmp.md"]\ninclude: [_kept]`,
    ...Object.fromEntries([...hidden, '_kept/a.md', 'notes.md'].map((path) => [path, page({})])),
    'README.md': Buffer.from('No front matter, and no UTF-8: é', 'latin1'),
    'off.md': '---\npublished: no\n---\n',
  });
  expect([content.addresses, content.diagnostics]).toEqual([['/_kept/a.html', '/notes.html'], []]);
});

test('defaults apply by path and type, and the more specific wins', async () => {
  const { project } = await contentOf({
    '_config.yml': `${guides}defaults:
      - { scope: { path: _guides/jam }, values: { partof: jam, permalink: "/jam/:title.html" } }
      - { scope: { path: "", type: guides }, values: { partof: all, type: section } }
      - { scope: { path: "*/deep" }, values: { num: 5 } }`,
    '_guides/deep/a.md': page({}),
    '_guides/jam/b.md': page({ type: 'chapter' }),
    'c.md': page({}),
  });
  expect(project.pages.map(({ address, meta }) => [address, meta.partof, meta.type, meta.num])).toEqual([
    ['/guides/deep/a.html', 'all', 'section', 5],
    ['/jam/b.html', 'jam', 'chapter', undefined],
    ['/c.html', undefined, undefined, undefined],
  ]);
});

test('_data, collections and posts are there for Liquid', async () => {
  const content = await contentOf({
    '_config.yml': 'collections: [books]',
    '_data/shop/jar-sizes.yml': 'big: 2',
    '_data/a.json': '{"b": [1]}',
    '_data/rows.csv': 'name,n\n\n"x, y",3',
    '_books/one.md': page({ title: 'One' }, 'A *good* read.\n\nLong.'),
    '_posts/2024-03-09-hello.md': page({ title: 'Hi' }),
    'a.md': page(
      {},
      `{{ site.data.shop.jar-sizes.big }} {{ site.data.a.b[0] }} {{ site.data.rows[0].name }}
[{{ site.posts[0].title }}]({% post_url 2024-03-09-hello %})
{% for book in site.books %}<div>{{ book.title }} {{ book.excerpt }}</div>{% endfor %}`,
    ),
  });
  const built = read(content.html('/a.html'));
  expect([built.text, content.diagnostics]).toEqual(['2 1 x, y Hi One A good read.', []]);
  expect(built.all('a')[0].properties.href).toBe('/2024/03/09/hello.html');
});

test('an HTML file with front matter is a page, with Liquid and no Markdown', async () => {
  const content = await contentOf({
    '_config.yml': '',
    'a.html': page({ title: 'Raw' }, '<p>{{ page.title }}</p>\n\n*as is*\n\n    <a href="absent.html">x</a>'),
  });
  expect(read(content.html('/a.html')).text).toBe('Raw *as is* x');
  expect(briefly(content.diagnostics)).toEqual(['a.html:8:5 warning broken-link']);
});

test('a stylesheet or script with front matter is not copied', async () => {
  const { project } = await contentOf({
    '_config.yml': '',
    'a.js': page({}),
    'a.scss': page({}),
    'b.js': '',
    'b.html': '',
  });
  expect([...project.staticFiles.keys()]).toEqual(['b.html', 'b.js']);
});

test('a page without a title is called after its file', async () => {
  const content = await contentOf({ '_config.yml': '', 'all-guides.md': page({}) });
  expect([content.view('/all-guides.html').title, content.diagnostics]).toEqual(['All Guides', []]);
});

test('redirects come from redirect_from, with placeholders, and from redirect_to', async () => {
  const { routeAt, diagnostics } = await contentOf({
    '_config.yml': '',
    'a.md': page({ title: 'Big Jars', redirect_from: ['/old/', '/a', '/by/:title.html'] }),
    'moved.html': page({ redirect_to: 'https://example.org/x' }),
  });
  expect(['/old/', '/by/big-jars.html', '/moved.html'].map((address) => routeAt(address).to)).toEqual([
    '/a.html',
    '/a.html',
    'https://example.org/x',
  ]);
  expect(diagnostics).toEqual([]);
});

test('url and baseurl say where the site is served, unless the command does', async () => {
  const files = { '_config.yml': 'url: https://example.org\nbaseurl: /docs', 'a.md': page({}) };
  expect((await contentOf(files)).view('/a.html').canonical).toBe('https://example.org/docs/a.html');
  expect((await contentOf(files, { base: '/' })).view('/a.html').href).toBe('/a.html');
});

test('faults in _config.yml and _data are reported in those files', async () => {
  const { diagnostics } = await contentOf({
    '_config.yml': 'title: A\ndefaults: 3',
    '_data/a.yml': 'a: [1\n',
  });
  expect(briefly(diagnostics)).toEqual(['_config.yml:2:1 error jekyll-config', '_data/a.yml:1:4 error yaml']);
});

test.each([
  ['', []],
  ['kramdown: { parse_block_html: true }', ['in']],
  ['markdown: CommonMarkGhPages', ['in']],
])(
  '%j says whether Markdown is read inside HTML, which it never is in an HTML page',
  async (config, emphasized) => {
    const body = '<div>\n\n*in*\n\n</div>';
    const { html } = await contentOf({
      '_config.yml': config,
      'a.md': page({}, body),
      'b.html': page({}, body),
    });
    expect([read(html('/a.html')).texts('em'), read(html('/b.html')).texts('em')]).toEqual([emphasized, []]);
  },
);
