import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folderOf } from '../support/folder.js';
import { configOf, pagesOf, siteOf } from './docusaurus-sites.js';
import { projectOf, titled } from './sites.js';

const config = 'docusaurus.config.js';

test("the site has its configuration's name, images and address, unless the options say otherwise", async () => {
  const files = {
    [config]: configOf(
      '',
      `tagline: 'Hot', url: 'https://example.org', baseUrl: '/kiln/', favicon: 'icon.png', staticDirectories: ['static', 'public'],
      themeConfig: { navbar: { logo: { src: '/img/logo.svg', srcDark: 'https://example.org/dark.svg' } } },`,
    ),
    ...pagesOf('docs/a.md'),
    'static/img/logo.svg': '<svg/>',
    'public/icon.png': '',
  };
  const { view, faults } = await siteOf(files);
  expect(faults).toEqual([]);
  expect(view('/docs/a/').canonical).toBe('https://example.org/kiln/docs/a/');
  expect(view('/docs/a/').site).toMatchObject({
    title: 'Kiln',
    description: 'Hot',
    logo: '/kiln/_tabtour/logo.svg',
    darkLogo: 'https://example.org/dark.svg',
    logoReplacesTitle: true,
    icon: '/kiln/_tabtour/favicon.png',
  });
  expect(projectOf(files).copied).toEqual(['/img/logo.svg', '/icon.png']);

  const own = await siteOf(
    { ...files, ...pagesOf('other/b.md') },
    { title: 'Wheel', prefix: 'x', docsDir: 'other', base: '/' },
  );
  expect(own.view('/x/b/')).toMatchObject({ href: '/x/b/', site: { title: 'Wheel' } });
});

describe('the pages', () => {
  test('come from `path`, and lie below `routeBasePath`', () => {
    const files = {
      [config]: configOf("path: 'guide', routeBasePath: '/', numberPrefixParser: false"),
      ...pagesOf('guide/01-a.md', 'docs/b.md'),
    };
    expect(projectOf(files).addresses).toEqual({ '01-a.md': '/01-a/' });
  });

  test('follow `include` and `exclude`, which leave images alone', async () => {
    const { addresses, faults } = await siteOf({
      [config]: `import { GlobExcludeDefault } from '@docusaurus/utils';\n${configOf("include: ['**/*.md'], exclude: [...GlobExcludeDefault, 'private/**']")}`,
      ...pagesOf('docs/private/plan.md', 'docs/b.mdx', 'docs/_part.md'),
      'docs/a.md': '# A\n\n![A pot](private/pot.png)',
      'docs/private/pot.png': '',
    });
    expect([addresses, faults]).toEqual([['/docs/a/'], []]);
  });

  test.each([
    ['undefined', '/docs/g/a/', '/docs/g/', '/docs/g/b'],
    ['true', '/docs/g/a/', '/docs/g/', '/docs/g/a/b'],
    ['false', '/docs/g/a.html', '/docs/g.html', '/docs/g/b'],
  ])('with `trailingSlash: %s` are at %s, and links start from there', (value, page, index, target) => {
    const { addresses, project } = projectOf({
      [config]: configOf('', `trailingSlash: ${value}`),
      ...pagesOf('docs/g/a.md', 'docs/g/index.md'),
    });
    expect(Object.values(addresses)).toEqual([page, index]);
    expect(project.layout.linkTarget('b', project.pages[0])).toBe(target);
  });

  test('include the Markdown of src/pages, which has no sidebar', async () => {
    const { addresses, sidebar, html, faults, notice } = await siteOf({
      [config]: configOf(),
      ...pagesOf('docs/a.md', 'src/pages/index.md', 'src/pages/_part.md'),
      'src/pages/news/01-fire.mdx': '# Fire\n\n[A](/docs/a) [A](@site/docs/a.md) ![A pot](pot.png)',
      'src/pages/news/pot.png': '',
      'src/pages/shop.tsx': '',
      'blog/post.md': '',
    });
    expect([addresses, faults]).toEqual([['/', '/docs/a/', '/news/01-fire/'], []]);
    expect(sidebar('/news/01-fire/')).toEqual([]);
    expect(html('/news/01-fire/')).toMatch(/href="\/docs\/a\/".*href="\/docs\/a\/".*src="\/news\/pot.png"/);
    expect(notice).toBe('Left out: blog/, src/pages/shop.tsx.');
  });

  test("of a folder's index and its namesake, which share an address, give a warning and the index", async () => {
    const { faults, view } = await siteOf({
      [config]: configOf(),
      ...pagesOf('docs/clay/clay.md', 'docs/clay/index.md'),
    });
    expect(faults).toEqual([expect.stringMatching(/^docs\/clay\/clay.md:1 warning: this page is left out/)]);
    expect(view('/docs/clay/').title).toBe('Index');
  });
});

describe('the folder of pages', () => {
  const inRepository = (site, files) => join(folderOf({ '.git/HEAD': '', ...files }), site);

  test('may lie beside the site, from whichever of the two folders tabtour is run', () => {
    const files = { [`website/${config}`]: configOf("path: '../docs'"), ...pagesOf('docs/a.md', 'notes.md') };
    for (const folder of ['website', '.'])
      expect(projectOf(inRepository(folder, files)).addresses).toEqual({ 'a.md': '/docs/a/' });
  });

  test('may not lie outside the repository', () => {
    const outer = folderOf({
      'repo/.git/HEAD': '',
      [`repo/${config}`]: configOf("path: '../docs'"),
      ...pagesOf('docs/a.md'),
    });
    expect(() => projectOf(join(outer, 'repo'))).toThrow(/\.\.\/docs lies outside .*'docsDir'/);
  });

  test.each([
    ['../kiln-docs/target/mdoc', '', 'docs'],
    ['../kiln-docs/target/mdoc', '', 'kiln-docs/src/main/mdoc'],
    [
      'docs',
      'mdocIn := baseDirectory.value / "site" / "pages",\nmdocOut := file("website/docs")',
      'site/pages',
    ],
  ])("is mdoc's input where its output, %s, is missing", (path, build, input) => {
    const { addresses, project } = projectOf({
      [`website/${config}`]: configOf(`path: '${path}'`),
      'build.sbt': build,
      ...pagesOf(`${input}/a.md`),
    });
    expect(addresses).toEqual({ 'a.md': '/docs/a/' });
    expect(project.layout.notice).toContain(
      `is mdoc's output and does not exist, so its input is read: ${input}/.`,
    );
  });

  test('is an error if it is missing, which also tells why the configuration failed', () => {
    expect(() => projectOf({ [config]: "throw new Error('no TOKEN');", ...pagesOf('guide/a.md') })).toThrow(
      /no folder .*'docsDir'.*no TOKEN/s,
    );
  });
});

test('a configuration that fails gives one warning, and the defaults with the usual sidebars file', async () => {
  const { faults, sidebar } = await siteOf({
    [config]: "\nthrow new Error('no TOKEN');",
    'sidebars.ts': "export default { docs: ['b', 'a'] };",
    ...pagesOf('docs/a.md', 'docs/b.md'),
  });
  expect(faults).toEqual([`${config}:2 warning: this configuration cannot be evaluated: no TOKEN`]);
  expect(sidebar('/docs/a/')).toEqual(['B /docs/b/', 'A /docs/a/']);
});

test('a value that cannot be known is left out with a warning at its key, and the rest is kept', async () => {
  const { faults, view } = await siteOf({
    [config]: `import { hidden } from 'kiln-preset';\n${configOf('exclude: hidden', 'tagline: 7,\nplugins: [false && "a", null]')}`,
    ...pagesOf('docs/a.md'),
  });
  expect(faults).toEqual([
    `${config}:4 warning: 'exclude' is left out: it comes from 'kiln-preset', which is not read`,
    `${config}:5 warning: 'tagline' is left out: expected string, received number`,
  ]);
  expect(view('/docs/a/').site.title).toBe('Kiln');
});

test('options that a package gives, or adds to, are said to be unknown', () => {
  const { diagnostics, project } = projectOf({
    [config]:
      "import { make, docs } from 'kiln-preset';\nexport default make({ presets: [['classic', { docs }]] });",
    ...pagesOf('docs/a.md'),
  });
  expect(diagnostics).toMatchObject([
    { line: 1, message: "some options come from 'kiln-preset', which is not read, so the defaults apply" },
  ]);
  expect(project.layout.notice).toBe("What 'kiln-preset' adds to the configuration is not known.");
});

test("the notice names the site's own Markdown plugins, which are not run", () => {
  const source = `function stamp() {}\n${configOf("remarkPlugins: [require('remark-math'), [stamp, {}], require('remark-kiln')]")}`;
  expect(projectOf({ [config]: source, ...pagesOf('docs/a.md') }).project.layout.notice).toBe(
    'Markdown plugins that are not run: stamp, remark-kiln.',
  );
});

test('the header has the links and menus of the navbar, but none to a part that is left out', async () => {
  const items = `[
    { href: 'https://github.com/a/b', position: 'right', 'aria-label': 'Source' },
    { type: 'doc', docId: 'named', label: 'Start' },
    { type: 'docSidebar', sidebarId: 'defaultSidebar', label: 'Docs' },
    { label: 'More', items: [{ to: 'docs/b', label: 'Bee' }, { type: 'html', value: '<hr>' }, { to: '/shop', label: 'Shop' }] },
    { to: '/blog', label: 'Blog' },
    { type: 'docsVersionDropdown' }, { type: 'localeDropdown' }, { type: 'search' },
    { type: 'doc', docId: 'nope', label: 'Nope' },
  ]`;
  const files = {
    [config]: configOf('', `themeConfig: { navbar: { items: ${items} } }`),
    ...pagesOf('docs/a.md', 'docs/b.md'),
    'docs/c.md': titled('C\nid: named'),
    'src/pages/shop/index.js': '',
  };
  const { header, faults, notice } = await siteOf(files);
  expect(notice).toBe('Left out: src/pages/shop/index.js. Not in the header: Shop, Blog.');
  expect(header('/docs/a/')).toEqual([
    'Start /docs/named/',
    'Docs /docs/a/',
    { More: ['Bee /docs/b/'] },
    'Source https://github.com/a/b',
  ]);
  expect(faults).toEqual([`${config}:11 warning: there is no page with the id 'nope'`]);
  expect((await siteOf(files, { outside: 'https://example.org' })).header('/docs/a/')).toContain(
    'Blog https://example.org/blog',
  );
});

test.each([
  ["editUrl: 'https://example.org/edit/website'", '', 'https://example.org/edit/website/docs/01-a%20b.md'],
  [
    'editUrl: ({ docPath, version, permalink }) => `https://example.org/${version}/${docPath}?${permalink}`',
    '',
    'https://example.org/current/01-a b.md?/docs/a b',
  ],
  ["editUrl: 'https://example.org'", '\ncustom_edit_url: https://example.org/own', 'https://example.org/own'],
  ["editUrl: 'https://example.org'", '\ncustom_edit_url: null', undefined],
])('the edit link follows %s %s', async (docs, frontMatter, url) => {
  const { view } = await siteOf({ [config]: configOf(docs), 'docs/01-a b.md': titled(`A${frontMatter}`) });
  expect(view('/docs/a b/').editUrl).toBe(url);
});

test('an `editUrl` function that needs a file outside the project gives a warning', () => {
  const source = configOf("editUrl: ({ docPath }) => `${require('../package.json').homepage}/${docPath}`");
  const { diagnostics } = projectOf({ [config]: source, ...pagesOf('docs/a.md') });
  expect(diagnostics).toMatchObject([
    { line: 3, message: "'editUrl' is left out: it comes from '../package.json', which is not read" },
  ]);
});

test("a site's own plugin that wraps the docs plugin is taken for it", () => {
  const source =
    "export default { presets: [['classic', { docs: false }]], plugins: [['./docs-plugin', { path: 'guide', sidebarPath: false }]] };";
  expect(projectOf({ [config]: source, ...pagesOf('guide/a.md') }).addresses).toEqual({ 'a.md': '/docs/a/' });
});

test('`markdown.preprocessor` rewrites pages and partials, whose lines keep their places', () => {
  const preprocessor = "({ fileContent }) => 'Note.\\n\\n' + fileContent.replaceAll('%V%', '2.0')";
  const { text, origin } = projectOf({
    [config]: configOf('', `markdown: { preprocessor: ${preprocessor} }`),
    'docs/a.md': titled('A', "import Part from './_part.md';\n\nVersion %V%\n\nLast\n\n<Part />"),
    'docs/_part.md': 'Part %V%',
  });
  expect(text('a.md')).toMatch(/^Note\.\s+Version 2\.0\s+Last\s+Note\.\s+Part 2\.0$/);
  expect(origin('a.md', 'Last')).toBe('docs/a.md:8:1');
});

test('the client redirects are made, from their list, their extensions and their function', async () => {
  const options = `{
    fromExtensions: ['html'],
    redirects: [{ from: ['/old', '/older.html'], to: '/docs/a#top' }, { from: '/gone', to: '/docs/nope' }],
    createRedirects: (path) => (path.startsWith('/docs') ? [path.replace('/docs', '/guide')] : undefined),
  }`;
  const { site, faults } = await siteOf({
    [config]: configOf('', `plugins: [['@docusaurus/plugin-client-redirects', ${options}]]`),
    ...pagesOf('docs/a.md'),
  });
  const redirects = [...site.routes]
    .filter(([, route]) => route.place)
    .map(([file, { to }]) => `${file} ${to}`);
  expect(redirects).toEqual([
    'docs/a.html /docs/a',
    'old/index.html /docs/a#top',
    'older.html /docs/a#top',
    'gone/index.html /docs/nope',
    'guide/a/index.html /docs/a',
  ]);
  expect(faults).toEqual([expect.stringMatching(/:6 warning: the redirect from \/gone\/ leads to/)]);
});

test('the dev server is told of every file that the site was read from', () => {
  const { project } = projectOf({
    [config]: `import './name.js';\n${configOf("sidebarPath: './sidebars.js'")}`,
    'name.js': '',
    'sidebars.js': "module.exports = { docs: require('./items.json') };",
    'items.json': '["a"]',
    ...pagesOf('docs/a.md'),
  });
  const names = [config, 'name.js', 'sidebars.js', 'items.json', 'versions.json'];
  expect([...project.dependencies]).toEqual(
    expect.arrayContaining(names.map((name) => join(project.folder, name))),
  );
});

describe('locales', () => {
  const french = 'i18n/fr/docusaurus-plugin-content-docs/current';
  const messages = (table) =>
    JSON.stringify(Object.fromEntries(Object.entries(table).map(([key, message]) => [key, { message }])));
  const files = {
    [config]: configOf(
      "sidebarPath: './sidebars.js', editUrl: 'https://example.org/', editLocalizedFiles: true",
      `i18n: { defaultLocale: 'en', locales: ['en', 'fr'], localeConfigs: { fr: { label: 'En français' } } },
      themeConfig: { navbar: { title: 'Kiln', items: [{ type: 'doc', docId: 'a', label: 'Docs' }] } }`,
    ),
    'sidebars.js':
      "export default { docs: [{ type: 'category', label: 'Pots', link: { type: 'generated-index' }, items: ['a', 'b'] }] };",
    ...pagesOf('docs/a.md', 'docs/b.md', 'src/pages/about.md', `${french}/gone.md`),
    'docs/pot.png': '',
    'static/img/lid.png': '',
    [`${french}/a.md`]: '# Argile\n\n[B](b.md) [B](/docs/b) ![Pot](pot.png) ![Lid](/img/lid.png)',
    [`${french}.json`]: messages({ 'sidebar.docs.category.Pots': 'Poterie' }),
    'i18n/fr/docusaurus-plugin-content-pages/about.md': '# À propos',
    'i18n/fr/docusaurus-theme-classic/navbar.json': messages({ title: 'Four', 'item.label.Docs': 'Manuel' }),
  };

  test('have their pages, sidebar, generated indexes and header', async () => {
    const { view, sidebar, header, html, faults, routeAt } = await siteOf(files);
    expect(faults.filter((fault) => !/translat/.test(fault))).toEqual([]);
    expect(sidebar('/fr/docs/a/')).toEqual([{ Poterie: ['Argile /fr/docs/a/', 'B /fr/docs/b/'] }]);
    expect(header('/fr/docs/a/')).toEqual(['Manuel /fr/docs/a/']);
    expect(view('/fr/docs/a/')).toMatchObject({
      lang: 'fr',
      site: { title: 'Four' },
      editUrl: `https://example.org/${french}/a.md`,
      languages: [{ name: 'English' }, { name: 'En français' }],
    });
    expect(html('/fr/docs/a/')).toMatch(
      /"\/fr\/docs\/b\/".*"\/fr\/docs\/b\/".*"\/docs\/pot.png".*"\/img\/lid.png"/,
    );
    expect(view('/fr/about/').title).toBe('À propos');
    expect(view('/fr/docs/category/pots/').title).toBe('Poterie');
    expect(html('/fr/docs/category/pots/')).toMatch(/"\/fr\/docs\/a\/".*Argile/s);
    expect(routeAt('/fr/docs/gone/')).toBeUndefined();
  });

  test('are not read through a link that leads out of the project', () => {
    const outer = folderOf({
      [`site/${config}`]: files[config],
      'site/sidebars.js': files['sidebars.js'],
      'site/i18n/fr/docusaurus-plugin-content-docs/.keep': '',
      ...pagesOf('site/docs/a.md', 'other/a.md'),
    });
    symlinkSync(join(outer, 'other'), join(outer, 'site', french), 'junction');
    expect(Object.keys(projectOf(join(outer, 'site')).addresses)).not.toContain('fr/a.md');
  });

  test("let the default locale's own folder replace an original", async () => {
    const { view } = await siteOf({
      ...files,
      'i18n/en/docusaurus-plugin-content-docs/current/b.md': '# Bowls',
    });
    expect(view('/docs/b/').title).toBe('Bowls');
  });
});

test('the notice names what the theme would have shown', async () => {
  const themeConfig = `themeConfig: {
    footer: { copyright: 'Kiln' }, announcementBar: { content: 'Hot' },
    navbar: { items: [{ type: 'html', value: '<b>Beta</b>' }] },
  },`;
  const { notice } = await siteOf({ [config]: configOf('', themeConfig), ...pagesOf('docs/a.md') });
  expect(notice).toBe('Left out: the announcement bar, the footer. Not in the header: Beta.');
});

test('the hint for an unknown component does not advise an import, which would not run', async () => {
  const { checked } = await siteOf({
    'docusaurus.config.js': configOf(),
    'docs/a.mdx': '# A\n\n<Thermometer />',
  });
  expect(checked).toMatchObject([
    { line: 3, hint: "Write it in Markdown or HTML. React's components are not run." },
  ]);
});
