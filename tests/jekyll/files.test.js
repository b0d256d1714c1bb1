import { describe, expect, test } from 'vitest';
import { briefly, contentOf } from '../support/content.js';
import { page } from '../support/markdown.js';
import { builtByJekyll, needJekyll } from './jekyll.js';

const pages = (...paths) => Object.fromEntries(paths.map((path) => [path, page({})]));
const files = (...paths) => Object.fromEntries(paths.map((path) => [path, 'x']));

/** Each site, and every file that Jekyll writes for it. */
const sites = {
  'a site with posts, collections and private files': {
    source: {
      '_config.yml': `timezone: America/Los_Angeles
plugins: [jekyll-redirect-from]
include: [_pages, .well-known, notes/kept.md, a/_deep]
exclude: [notes, "*.tmp.md", _pages/internal.md, "team/*.md", _docs/secret]
collections:
  docs: { output: true, permalink: /manual/:path/ }
  api: { output: true }
  hidden: {}
defaults:
  - { scope: { path: guide, type: page }, values: { permalink: /g/:basename/ } }
  - { scope: { path: _posts }, values: { categories: [blog] } }
  - { scope: { path: private }, values: { published: false } }`,
      ...pages('index.md', 'guide/one.md', 'page.htm', '_pages/about.md', 'notes/kept.md'),
      ...pages('_docs/index.md', '_docs/sub/a.md', '_api/v1.2.md', 'news/_posts/20-5-6-Short_One.md'),
      ...pages('_pages/internal.md', '_pages/_wip.md', '_pages/.hidden.md', 'notes/a.md', 'x/a.tmp.md'),
      ...pages('team/deep/a.md', 'a/_deep/b.md', '_docs/secret/a.md', '_docs/_wip/a.md', '_hidden/a.md'),
      ...pages('_drafts/a.md', '_posts/undated.md', '_posts/2999-01-01-later.md'),
      '_docs/later.md': page({ date: '2999-01-01' }),
      'dated.md': page({ date: '2999-01-01' }),
      '_posts/2020-01-01-offset.md': '---\ndate: 2020-01-02 02:00:00 +0000\n---\n',
      '_posts/2020-01-01-bare.md': '---\ndate: 2020-01-05 02:00:00\n---\n',
      '_posts/2020-01-01-quoted.md': page({ date: '2020-01-05 02:00:00' }),
      '_posts/2020-02-01-spaced.md': page({ category: 'Release Notes' }),
      '_posts/2020-04-01-numbered.md': page({ categories: [2020, 'Scala'] }),
      '_posts/2020-05-01-no-front-matter.html': 'Text.',
      'moved.md': page({ redirect_from: ['/old', '/old/dir/', '/old.php', '/v1.2'] }),
      ...files('CNAME', 'robots.txt', 'favicon.ico', '.well-known/security.txt', 'google123.html'),
      ...files('_docs/pic.svg', '_api/pic.svg', '_hidden/pic.svg', '_posts/pic.svg', 'private/pic.svg'),
    },
    written: [
      ...['index.html', 'g/one/index.html', 'page.htm', '_pages/about.html', 'notes/kept.html', 'dated.html'],
      ...[
        'manual/index/index.html',
        'manual/sub/a/index.html',
        'api/v1.2.html',
        'news/2020/05/06/Short_One.html',
      ],
      ...['blog/2020/01/01/offset.html', 'blog/2020/01/04/bare.html', 'blog/2020/01/05/quoted.html'],
      ...['blog/release notes/2020/02/01/spaced.html', 'blog/2020/scala/2020/04/01/numbered.html'],
      ...[
        'blog/2020/05/01/no-front-matter.html',
        'moved.html',
        'old.html',
        'old/dir/index.html',
        'old.php',
        'v1.2',
      ],
      ...['CNAME', 'robots.txt', 'favicon.ico', '.well-known/security.txt', 'google123.html'],
      ...['manual/pic.svg', 'api/pic.svg'],
    ],
  },
  'a site in a source folder, with its collections in another': {
    source: {
      '_config.yml': `source: docs
collections_dir: _all
permalink: pretty
future: true
unpublished: true
collections: { guides: { output: true } }
defaults: [{ scope: { path: _all/_guides/jam }, values: { permalink: "/jam/:name:output_ext" } }]`,
      ...pages(
        'outside.md',
        'docs/index.md',
        'docs/a.md',
        'docs/_guides/stray.md',
        'docs/_posts/2020-01-01-stray.md',
      ),
      ...pages(
        'docs/_all/_guides/a.md',
        'docs/_all/_guides/jam/b.md',
        'docs/_all/_guides/2999-01-01-later.md',
      ),
      'docs/off.md': page({ published: false }),
      ...files('docs/.htaccess'),
    },
    written: [
      'index.html',
      'a/index.html',
      'off/index.html',
      '.htaccess',
      'guides/a/index.html',
      'jam/b.html',
      'guides/2999-01-01-later/index.html',
    ],
  },
};

describe.each(Object.entries(sites))('%s', (_, { source, written }) => {
  test('has its pages, redirects and static files where Jekyll has them, and no others', async () => {
    const { site, project } = await contentOf(source);
    const routes = [...site.routes].filter(([, { kind, entry }]) => kind === 'redirect' || entry);
    const statics = [...project.staticFiles.values()].map(({ address }) => address.slice(1));
    expect([...routes.map(([file]) => file), ...statics].sort()).toEqual(written.toSorted());
  });

  test('is written so by the real Jekyll', async (context) => {
    needJekyll(context);
    const built = Object.keys(await builtByJekyll(source)).filter((file) => file !== 'redirects.json');
    expect(built.sort()).toEqual(written.toSorted());
  });
});

test('what a host needs is copied though no page links to it, and so is finished HTML with what it uses', async () => {
  const needed = [
    'CNAME',
    'ads.txt',
    'favicon-32x32.png',
    '.well-known/a',
    'api/index.html',
    'api/js/data.js',
    'font.woff',
    ...['a.png', 'b.png', 'c d.png'],
  ];
  const { project } = await contentOf({
    '_config.yml': 'include: [.well-known]\nbaseurl: /site',
    ...pages('a.md'),
    ...files(...needed, 'old.css', 'notes.txt', 'img/robots.txt'),
    'demo.html': '<link href="/site/css/demo.css?v=2"><img srcset="a.png 1x,b.png 2x" src="c d.png">',
    'css/demo.css': '@font-face { src: url("../font.woff") }',
  });
  const always = [...project.staticFiles.values()].filter((file) => project.layout.copies(file) === 'always');
  expect(always.map(({ path }) => path).sort()).toEqual([...needed, 'demo.html', 'css/demo.css'].sort());
});

describe('a site for GitHub Pages', () => {
  const bare = files('README.md', 'guide.md', 'LICENSE.md', 'a/README.md', 'b/README.md', 'b/index.md');

  test.each([
    ['no page has front matter', { '_config.yml': '' }],
    ["it has one of GitHub's themes", { '_config.yml': 'theme: jekyll-theme-cayman', ...pages('guide.md') }],
    ['its Gemfile says so', { '_config.yml': '', Gemfile: "gem 'github-pages'", ...pages('guide.md') }],
    [
      'it lists the plugins',
      { '_config.yml': 'plugins: [jekyll-optional-front-matter, jekyll-readme-index]', ...pages('guide.md') },
    ],
  ])('needs no front matter, and has a README for an index, if %s', async (_, signs) => {
    expect((await contentOf({ ...bare, ...signs })).addresses).toEqual(['/', '/a/', '/b/', '/guide.html']);
  });

  test('is not assumed without a sign of it', async () => {
    expect((await contentOf({ ...bare, '_config.yml': '', ...pages('guide.md') })).addresses).toEqual([
      '/guide.html',
    ]);
  });
});

test.each([
  ['url: https://example.org/repo\nbaseurl: /docs', '/docs/'],
  ['url: https://example.org/repo\nbaseurl: ""', '/'],
  ['url: https://example.org/repo', '/repo/'],
])('%j is served at %s', async (config, base) => {
  expect((await contentOf({ '_config.yml': config })).project).toMatchObject({
    base,
    origin: 'https://example.org',
  });
});

test.each([
  [
    'a source outside the site',
    { '_config.yml': 'title: A\nsource: ..' },
    '_config.yml:2:1 error jekyll-config',
  ],
  [
    'an unknown time zone',
    { '_config.yml': 'timezone: Mars/Olympus' },
    '_config.yml:1:1 warning jekyll-config',
  ],
  [
    'a date that is none',
    { '_posts/2020-01-01-a.md': page({ date: 'soon' }) },
    '_posts/2020-01-01-a.md:2:1 error front-matter',
  ],
  ['a robots.txt that is a template', { 'robots.txt': page({}) }, 'robots.txt:1:1 warning not-copied'],
])('%s is reported', async (_, source, fault) => {
  expect(briefly((await contentOf({ '_config.yml': '', ...source })).diagnostics)).toEqual([fault]);
});
