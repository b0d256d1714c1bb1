import { describe, expect, test } from 'vitest';
import { createDocument } from '../../src/output/pages/documents.ts';
import { outline } from '../site/sidebar.js';
import { briefly, contentOf } from '../support/content.js';

/** Each page is given by its front matter, and titled with its path. */
function site(starlight, pages = {}, { astro = {}, files = {}, plugins = '' } = {}) {
  const inDocs = Object.entries({ index: '', ...pages }).map(([path, matter]) => [
    `src/content/docs/${path}.md`,
    `---\ntitle: ${path}\n${matter}\n---\nText.`,
  ]);
  const config = `import starlight from '@astrojs/starlight';
import topics from 'starlight-sidebar-topics';
const settings = ${JSON.stringify({ title: 'Kiln', ...starlight }, null, 2)};
export default { ...${JSON.stringify(astro, null, 2)}, integrations: [starlight({ ...settings, plugins: [${plugins}] })] };`;
  return contentOf({ 'astro.config.mjs': config, ...Object.fromEntries(inDocs), ...files });
}

test('the site has its name, images, address, social links and edit links', async () => {
  const { view, diagnostics } = await site(
    {
      logo: { light: './src/assets/day.svg', dark: '~/assets/night.svg', replacesTitle: true },
      social: [{ icon: 'github', label: 'Source', href: 'https://github.com/example/kiln' }],
      editLink: { baseUrl: 'https://example.org/edit/' },
    },
    { a: '', b: 'editUrl: false' },
    {
      astro: { site: 'https://example.org', base: '/kiln' },
      files: { 'src/assets/day.svg': '', 'src/assets/night.svg': '', 'public/favicon.svg': '' },
    },
  );
  expect(diagnostics).toEqual([]);
  expect(view('/a/')).toMatchObject({
    canonical: 'https://example.org/kiln/a/',
    editUrl: 'https://example.org/edit/src/content/docs/a.md',
    links: [{ title: 'Source' }],
    site: { title: 'Kiln', darkLogo: '/kiln/_tabtour/logo-dark.svg', logoReplacesTitle: true },
  });
  expect(view('/b/').editUrl).toBeUndefined();
});

test('social links may be a map, as in older versions', async () => {
  const { view } = await site({ social: { youtube: 'https://example.org/films' } });
  expect(view('/').links).toEqual([{ title: 'YouTube', href: 'https://example.org/films' }]);
});

test.each([
  [{}, '/g/a/', '/g/a/'],
  [{ trailingSlash: 'never' }, '/g/a/', '/g/a'],
  [{ build: { format: 'file' } }, '/g/a.html', '/g/a.html'],
  [{ build: { format: 'preserve' } }, '/g/a.html', '/g/a'],
])('with %j a page is written at %s and linked as %s', async (astro, address, href) => {
  const { view } = await site({}, { 'g/a': '' }, { astro });
  expect([view(address).href, view('/').href]).toEqual([href, '/']);
});

test('front matter is YAML 1.2, where off and NO are text', async () => {
  const { view } = await site({}, { norway: 'slug: off\nsidebar: { label: NO }' });
  expect(outline(view('/off/').tour.items)).toEqual(['index', 'NO']);
});

describe('the sidebar', () => {
  test('is the folders without a setting, each at the least order of its pages', async () => {
    const order = (n) => `sidebar: { order: ${n} }`;
    const { view } = await site({}, { 'start/a': order(1), mid: order(2), 'advanced/a': order(3) });
    expect(outline(view('/').tour.items)).toEqual([
      'index',
      { Start: ['start/a'] },
      'mid',
      { Advanced: ['advanced/a'] },
    ]);
  });

  const pages = {
    'Guides/First Steps': 'sidebar: { badge: New }',
    'ref/index': '',
    'ref/b': 'sidebar: { order: 2 }',
    'ref/hidden': 'sidebar: { hidden: true }',
    'ref/Deep Dive/c': 'sidebar: { order: 1 }',
    draft: 'draft: true',
  };
  const generated = [{ 'Deep Dive': ['ref/Deep Dive/c'] }, 'ref/b', 'ref/index'];

  test('has slugs, links, groups, badges and generated parts', async () => {
    const sidebar = [
      { label: 'Home', link: '/', badge: { text: 'Hot', variant: 'tip' } },
      {
        label: 'Guides',
        collapsed: true,
        items: ['guides/first-steps', 'draft', { label: 'Out', link: 'https://example.org' }],
      },
      { label: 'Reference', items: [{ autogenerate: { directory: 'ref' } }] },
    ];
    const { view, diagnostics } = await site({ sidebar }, pages);
    const { items } = view('/').tour;
    expect(diagnostics).toEqual([]);
    expect(outline(items)).toEqual([
      'Home',
      { Guides: ['Guides/First Steps', 'Out'] },
      { Reference: generated },
    ]);
    expect(items).toMatchObject([
      { badges: ['Hot'] },
      { children: [{ badges: ['New'] }, {}] },
      { isOpen: true },
    ]);
    expect([items[1].isOpen, view('/').next.href]).toEqual([undefined, '/guides/first-steps/']);
  });

  test('makes a group of autogenerate with a label, as in older versions', async () => {
    const { view } = await site(
      { sidebar: [{ label: 'Reference', autogenerate: { directory: '/ref/' } }] },
      pages,
    );
    expect(outline(view('/').tour.items)).toEqual([{ Reference: generated }]);
  });

  test('warns at a slug that no page has', async () => {
    const { diagnostics } = await site({ sidebar: ['index', 'none'] });
    expect(briefly(diagnostics)).toEqual(['../../../astro.config.mjs:7:5 warning sidebar-name']);
  });

  test('is one for each topic of starlight-sidebar-topics', async () => {
    const topics = ['a', 'b'].map((name) => ({
      label: name.toUpperCase(),
      link: `/${name}/`,
      items: [name],
    }));
    const { view } = await site({}, { a: '', b: '' }, { plugins: `topics(${JSON.stringify(topics)})` });
    expect(view('/b/')).toMatchObject({ tour: { name: 'B' }, links: [{ href: '/a/' }, { href: '/b/' }] });
  });
});

test.each([
  ['root', { a: '', b: '', 'zh-cn/a': '' }, ''],
  ['en', { 'en/a': '', 'en/b': '', 'zh-cn/a': '' }, '/en'],
])(
  'locales have their labels, titles and translated groups, with the originals in %s',
  async (key, pages, start) => {
    const { view, diagnostics } = await site(
      {
        title: { en: 'Kiln', 'zh-CN': '窑' },
        defaultLocale: key,
        locales: { [key]: { label: 'English', lang: 'en' }, 'zh-cn': { label: '简体', lang: 'zh-CN' } },
        sidebar: [
          { label: 'Guide', translations: { 'zh-CN': '指南' }, items: ['a', { label: 'Bee', link: '/b/' }] },
        ],
      },
      pages,
    );
    const page = view('/zh-cn/a/');
    expect(diagnostics).toEqual([]);
    expect([page.site.title, outline(page.tour.items), page.next.href]).toEqual([
      '窑',
      [{ 指南: ['zh-cn/a', 'Bee'] }],
      '/zh-cn/b/',
    ]);
    expect(page.languages.map(({ name, href }) => `${name} ${href}`)).toEqual([
      `English ${start}/a/`,
      '简体 /zh-cn/a/',
    ]);
  },
);

test('Astro’s redirects keep working, with parameters and under a base', async () => {
  const redirects = {
    '/old': '/kiln/new/a#top',
    '/shop': { status: 302, destination: 'https://example.org/' },
    '/was/[...slug]': '/new/[...slug]',
  };
  const { content, routeAt, diagnostics } = await site(
    {},
    { 'new/a': '', 'new/b/c': '' },
    { astro: { base: '/kiln', redirects } },
  );
  const targets = ['/old/', '/shop/', '/was/b/c/'].map(
    async (from) => (await createDocument(content, routeAt(from))).href,
  );
  expect(await Promise.all(targets)).toEqual(['/kiln/new/a/#top', 'https://example.org/', '/kiln/new/b/c/']);
  expect(diagnostics).toEqual([]);
});
