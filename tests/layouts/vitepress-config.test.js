import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { outline } from '../site/sidebar.js';
import { briefly, contentOf } from '../support/content.js';

const headed = (...names) => Object.fromEntries(names.map((name) => [`${name}.md`, `# ${name}`]));
const titles = (links) => links.map(({ title, href }) => `${title} ${href}`);

/** `config` is an object, or the text of one. */
function site(config, files = {}, options = {}) {
  const text = typeof config === 'string' ? config : JSON.stringify(config, null, 2);
  const source = `import { defineConfig } from 'vitepress';\nexport default defineConfig(${text});`;
  return contentOf({ '.vitepress/config.ts': source, ...headed('index'), ...files }, options);
}

describe('the site', () => {
  const config = {
    title: 'Kiln',
    description: 'Pots.',
    lang: 'de-CH',
    base: '/kiln/',
    cleanUrls: true,
    sitemap: { hostname: 'https://example.org' },
    head: [
      ['link', { rel: 'icon', href: '/kiln/tab.ico' }],
      ['meta', { property: 'og:image', content: 'https://example.org/og.png' }],
    ],
    themeConfig: {
      logo: { light: '/day.svg', dark: { src: '/night.png' } },
      siteTitle: false,
      editLink: { pattern: 'https://example.org/edit/:path?plain' },
    },
  };
  const files = { ...headed('g/a'), 'public/tab.ico': '', 'public/day.svg': '', 'public/night.png': '' };

  test('has its name, images, language and addresses', async () => {
    const { view, diagnostics } = await site(config, files);
    expect(diagnostics).toEqual([]);
    expect(view('/g/a.html')).toMatchObject({
      lang: 'de-CH',
      image: 'https://example.org/og.png',
      canonical: 'https://example.org/kiln/g/a',
      editUrl: 'https://example.org/edit/g/a.md?plain',
      site: {
        title: 'Kiln',
        description: 'Pots.',
        logo: '/kiln/_tabtour/logo.svg',
        darkLogo: '/kiln/_tabtour/logo-dark.png',
        logoReplacesTitle: true,
        icon: '/kiln/_tabtour/favicon.ico',
      },
    });
  });

  test('gives way to tabtour’s options and flags', async () => {
    const options = { title: 'Own', base: '/', cleanUrls: false, editUrl: 'https://example.org/own' };
    expect((await site(config, files, options)).view('/g/a.html')).toMatchObject({
      href: '/g/a.html',
      editUrl: 'https://example.org/own/g/a.md',
      site: { title: 'Own' },
    });
  });

  test('takes the settings of a configuration that it extends, and follows that file', async () => {
    const { view, addresses, project } = await contentOf({
      '.vitepress/config/index.ts':
        "import base from './base';\nexport default { extends: base, srcExclude: ['b.md'] };",
      '.vitepress/config/base.ts': "export default { title: 'Kiln' as string, srcExclude: ['a.md'] };",
      ...headed('index', 'a', 'b'),
    });
    expect([view('/').site.title, addresses]).toEqual(['Kiln', ['/']]);
    expect(project.dependencies).toContain(join(project.folder, '.vitepress/config/base.ts'));
  });

  test('has the defaults and one warning if the configuration fails', async () => {
    const { addresses, diagnostics } = await site("{ srcExclude: ['a.md'], title: null.name }", headed('a'));
    expect(addresses).toEqual(['/', '/a.html']);
    expect(diagnostics).toMatchObject([
      { at: '.vitepress/config.ts:2:1', hint: expect.stringMatching(/exclusions/) },
    ]);
  });

  test.each([
    ['sidebar', 'themeConfig: { sidebar: make({ root: "." }) }'],
    ['srcExclude', 'srcExclude: make()'],
  ])('warns that %s comes from a package', async (key, setting) => {
    const { diagnostics, view } = await contentOf({
      '.vitepress/config.js': `import { make } from 'a-plugin';\nexport default {\n${setting} };`,
      ...headed('index', 'a'),
    });
    expect(diagnostics).toMatchObject([
      { line: 3, message: expect.stringContaining(`'${key}' comes from 'a-plugin'`) },
    ]);
    expect(outline(view('/').tour.items)).toEqual(['index', 'a']);
  });
});

describe('pages', () => {
  test('come from srcDir, without those of srcExclude, which can still be included', async () => {
    const { addresses, html, diagnostics } = await site(
      { srcDir: './src', srcExclude: ['**/README.md', 'parts'] },
      {
        ...headed('src/README', 'src/g/README'),
        'src/a.md': '# A\n<!--@include: parts/b.md-->\n![](parts/c.png)',
        'src/parts/b.md': 'Shared.',
        'src/parts/c.png': '',
      },
    );
    expect([addresses, diagnostics]).toEqual([['/a.html'], []]);
    expect(html('/a.html')).toContain('Shared.');
  });

  test.each([
    ["{ 'packages/:name/docs/:rest*': ':name/:rest*' }"],
    ["{ 'packages/clay/docs/(.*)': 'clay/(.*)' }"],
    ["(path) => path.replace(/^packages\\/(\\w+)\\/docs/, '$1')"],
  ])('move with the rewrites %s, and keep their images and edit links', async (rewrites) => {
    const { addresses, html, view, diagnostics } = await site(
      `{ rewrites: ${rewrites}, themeConfig: { editLink: { pattern: ({ filePath }) => 'https://example.org/' + filePath } } }`,
      { 'packages/clay/docs/a.md': '# A\n[Home](../index.md) ![](b.png)', 'packages/clay/docs/b.png': '' },
    );
    expect([addresses, diagnostics]).toEqual([['/', '/clay/a.html'], []]);
    expect(html('/clay/a.html')).toMatch(/href="\/".*src="\/packages\/clay\/docs\/b\.png"/);
    expect(view('/clay/a.html').editUrl).toBe('https://example.org/packages/clay/docs/a.md');
  });

  test('stay where they are under a rewrite that is wrong, which is one warning', async () => {
    const { addresses, diagnostics } = await site({ rewrites: { ':page': ':other' } }, headed('a'));
    expect(addresses).toEqual(['/', '/a.html']);
    expect(briefly(diagnostics)).toEqual(['.vitepress/config.ts:4:6 warning generator-config']);
  });
});

describe('sidebars', () => {
  const guide = [
    {
      text: 'Basics',
      items: [
        { text: 'Start', link: '/guide/' },
        { text: '<code>&lt;b&gt;</code>', link: 'guide/b.html' },
      ],
    },
    { text: 'More', collapsed: true, link: '/about', items: [{ text: 'See API', link: '/api/x' }] },
  ];
  const themeConfig = {
    nav: [
      { text: 'Learn', link: '/guide/' },
      { text: 'More', items: [{ text: 'Code', items: [{ text: 'Reference', link: '/api/x' }] }] },
    ],
    socialLinks: [{ icon: 'github', link: 'https://github.com/example/kiln' }],
    sidebar: {
      '/guide/': guide,
      '/about': guide,
      '/api/': {
        base: '/api/',
        items: [
          { text: 'X', link: 'x' },
          { text: 'Y', link: 'y' },
        ],
      },
    },
  };
  const files = headed('guide/index', 'guide/b', 'guide/unlisted', 'about', 'api/x', 'api/y', 'loose');

  test('are tours, named after the links that lead to them', async () => {
    const { view, diagnostics } = await site({ themeConfig }, files);
    expect(diagnostics).toEqual([]);
    const { tour, otherTours, next } = view('/about.html');
    expect(outline(tour.items)).toEqual([{ Basics: ['Start', '<b>'] }, { More: ['See API'] }]);
    expect(tour.items.map(({ isOpen }) => isOpen)).toEqual([true, undefined]);
    expect([tour.name, titles(otherTours), next.href]).toEqual([
      'Learn',
      ['Reference /api/x.html'],
      '/api/x.html',
    ]);
  });

  test('are chosen by a page’s path, whichever lists it', async () => {
    const { view } = await site({ themeConfig }, files);
    expect(view('/api/x.html')).toMatchObject({
      tour: { name: 'Reference' },
      previous: undefined,
      next: { href: '/api/y.html' },
    });
    expect(view('/guide/unlisted.html')).toMatchObject({ tour: { name: 'Learn' }, next: undefined });
    expect(view('/loose.html').tour.items).toEqual([]);
  });

  test('stand beside a header with menus, which a replaced header gets as one list', async () => {
    const { menu, links } = (await site({ themeConfig }, files)).view('/');
    expect(outline(menu)).toEqual(['Learn', { More: [{ Code: ['Reference'] }] }, 'GitHub']);
    expect(titles(links)).toEqual([
      'Learn /guide/',
      'Reference /api/x.html',
      'GitHub https://github.com/example/kiln',
    ]);
  });

  test('give way to front matter', async () => {
    const { view } = await site(
      { themeConfig },
      {
        ...files,
        'guide/b.md': '---\nprev: false\nnext: { text: Onward, link: /loose }\n---\nNo title.',
        'api/y.md': '---\nsidebar: false\n---\n# Y',
      },
    );
    expect(view('/guide/b.html')).toMatchObject({
      title: '<b>',
      previous: undefined,
      next: { title: 'Onward', href: '/loose.html' },
    });
    expect(view('/api/y.html').hasSidebar).toBe(false);
  });

  test('are warned of in their own file, and never hold a link that runs code', async () => {
    const { diagnostics, view } = await contentOf({
      '.vitepress/config.js':
        "import sidebar from './sidebar.js';\nexport default { themeConfig: { sidebar } };",
      '.vitepress/sidebar.js':
        "export default [\n{ text: 'A', link: '/none' },\n{ text: 'B', link: 'javascript:go()' }];",
      ...headed('index'),
    });
    expect(briefly(diagnostics)).toEqual([
      '.vitepress/sidebar.js:2:20 warning broken-link',
      '.vitepress/sidebar.js:3:20 warning broken-link',
    ]);
    expect(view('/').tour.items.map(({ href }) => href)).toEqual(['/none', undefined]);
  });
});

describe('locales', () => {
  const lines = (start, label) =>
    ['a', 'b'].map((name) => ({ text: `${label} ${name}`, link: `${start}${name}` }));
  const files = headed('a', 'b', 'cs/index', 'cs/a', 'fr/a');
  const locales = {
    root: { label: 'Plain English', lang: 'en' },
    cs: { label: 'Česky', lang: 'cs', title: 'Pec' },
    es: { label: 'Español', link: 'https://example.org/es/' },
  };
  const english = { nav: lines('/', 'Page'), sidebar: lines('/', 'Page') };

  test('are those that are declared, with their own names, links and sidebars', async () => {
    const cs = {
      ...locales.cs,
      themeConfig: { nav: lines('/cs/', 'Odkaz'), sidebar: lines('/cs/', 'Strana') },
    };
    const { view, diagnostics } = await site(
      { title: 'Kiln', themeConfig: english, locales: { ...locales, cs } },
      files,
    );
    const page = view('/cs/a.html');
    expect(diagnostics).toEqual([]);
    expect([page.lang, page.site.title, view('/fr/a.html').lang]).toEqual(['cs', 'Pec', 'en']);
    expect(page.languages.map(({ name, href }) => `${name} ${href}`)).toEqual([
      'Plain English /a.html',
      'Česky /cs/a.html',
      'Español https://example.org/es/',
    ]);
    expect(titles(page.links)).toEqual(['Odkaz a /cs/a.html', 'Odkaz b /cs/b.html']);
    expect([outline(page.tour.items), page.next.href]).toEqual([['Strana a', 'Strana b'], '/cs/b.html']);
  });

  test.each([
    ['borrow the sidebar of the originals', english.sidebar, ['cs/a', 'Page b']],
    [
      'find theirs among the site’s',
      { '/': english.sidebar, '/cs/': lines('/cs/', 'Strana') },
      ['Strana a', 'Strana b'],
    ],
  ])('without a sidebar %s', async (_, sidebar, expected) => {
    const { view } = await site({ themeConfig: { sidebar }, locales }, files);
    expect(outline(view('/cs/a.html').tour.items)).toEqual(expected);
  });

  test('may keep their settings in their folders, with the originals rewritten out of theirs', async () => {
    const own = (settings) => `export default ${JSON.stringify(settings)};`;
    const { view, diagnostics } = await site(
      {
        rewrites: { 'en/:rest*': ':rest*' },
        locales: { root: { label: 'English' }, cs: { label: 'Česky' } },
      },
      {
        ...headed('en/a', 'en/b', 'cs/a'),
        'config.ts': own({ themeConfig: english }),
        'cs/config.ts': own({ lang: 'cs-CZ', themeConfig: { sidebar: lines('/cs/', 'Strana') } }),
      },
    );
    expect([diagnostics, view('/cs/a.html').lang]).toEqual([[], 'cs-CZ']);
    expect(outline(view('/a.html').tour.items)).toEqual(['Page a', 'Page b']);
    expect(outline(view('/cs/a.html').tour.items)).toEqual(['Strana a', 'Strana b']);
  });

  test('may all have folders', async () => {
    const ofFolder = (name) => ({ lang: name, themeConfig: { sidebar: lines(`/${name}/`, name) } });
    const { view, diagnostics } = await site(
      { locales: { cs: ofFolder('cs'), en: ofFolder('en') } },
      headed('en/a', 'en/b', 'cs/a'),
    );
    expect(diagnostics).toEqual([]);
    expect(view('/cs/b.html').content.isFallback).toBe(true);
    expect(view('/en/a.html').languages.map(({ href }) => href)).toEqual(['/en/a.html', '/cs/a.html']);
  });
});

describe('the configuration’s own slugify', () => {
  const files = {
    'a.md':
      '# A\n\n## Shared `Getters`\n\n## Shared Getters\n\n## Named {#own}\n\n[Up](#Shared_Getters), [also](#shared-getters)',
  };

  test('makes the ids of headings that name none, and the usual ids still lead to them', async () => {
    const config = "{ markdown: { anchor: { slugify: (text) => text.replaceAll(' ', '_') } } }";
    const { html, checked } = await site(config, files);
    expect(html('/a.html').match(/(?<=<h2 id=")[^"]+/g)).toEqual([
      'Shared_Getters',
      'Shared_Getters-1',
      'own',
    ]);
    expect(checked).toEqual([]);
  });

  test('gets a warning if a package gives it', async () => {
    const { checked } = await site("{ markdown: { anchor: { slugify: require('slugs').slugify } } }");
    expect(checked).toEqual([expect.objectContaining({ message: expect.stringContaining('slugify') })]);
  });
});

test('the notice names a footer, which is left out', async () => {
  const { project } = await site({ themeConfig: { footer: { message: 'Fired daily.' } } });
  expect(project.layout.notice).toBe('Left out: the footer.');
});
