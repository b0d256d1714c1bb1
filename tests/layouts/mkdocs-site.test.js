import { describe, expect, test } from 'vitest';
import { assetsOf } from '../../src/output/assets.ts';
import { createDocument } from '../../src/output/pages/documents.ts';
import { outline } from '../site/sidebar.js';
import { briefly, contentOf } from '../support/content.js';

const site = (config, files = {}, options = {}) =>
  contentOf({ 'mkdocs.yml': `site_name: Kiln\n${config}`, 'docs/index.md': '# Kiln', ...files }, options);

const titles = (links) => links.map(({ title, href }) => `${title} ${href}`);

describe('the look of the site', () => {
  const images = { 'docs/img/mark.svg': '<svg>mark</svg>', 'overrides/tab.png': 'tab' };
  const theme = 'theme: { logo: img/mark.svg, favicon: tab.png, custom_dir: overrides }';

  test('has the logo and the favicon, from docs_dir or the theme’s folder', async () => {
    const { view, content } = await site(theme, images);
    expect(view('/').site).toMatchObject({ logo: '/_tabtour/logo.svg', icon: '/_tabtour/favicon.png' });
    expect(String(await assetsOf(content).get('_tabtour/favicon.png')())).toBe('tab');
  });

  test.each([
    ['name: material', true],
    ['name: material, palette: { primary: deep purple }', true],
    ['name: material, palette: [{ scheme: slate, primary: black }, { primary: white }]', false],
    ['name: readthedocs', true],
    ['name: own, palette: pale', false],
  ])('with the theme { %s }, the logo needs a dark backdrop: %s', async (settings, needsBackdrop) => {
    const { view, diagnostics } = await site(`theme: { logo: img/mark.svg, ${settings} }`, images);
    expect(diagnostics).toEqual([]);
    expect(view('/').site.logoNeedsBackdrop).toBe(needsBackdrop);
  });

  test('gives way to the logo option', async () => {
    const { view } = await site(theme, { ...images, 'own.png': '' }, { logo: 'own.png' });
    expect(view('/').site).toMatchObject({ logo: '/_tabtour/logo.png', icon: '/_tabtour/logo.png' });
  });

  test.each(['none.svg', '../../outside.svg'])('warns at the logo %s, and does without', async (logo) => {
    const { view, diagnostics } = await site(`theme:\n  logo: ${logo}`);
    expect(view('/').site).toMatchObject({ logo: undefined, icon: '/_tabtour/favicon.svg' });
    expect(diagnostics).toMatchObject([{ line: 3, severity: 'warning', code: 'broken-image' }]);
  });

  test('has the tabs and the repository in the header, and extra.social in the footer', async () => {
    const { view } = await site(
      `repo_url: https://github.com/example/kiln
theme: { features: [navigation.tabs] }
nav: [Home: index.md, Guide: [Basics: [a.md]]]
extra:
  social:
    - { icon: fontawesome/brands/youtube, link: 'https://example.org/films' }
    - { icon: material/email, link: 'mailto:kiln@example.org' }`,
      { 'docs/a.md': '# A' },
    );
    expect(titles(view('/a/').links)).toEqual([
      'Home /',
      'Guide /a/',
      'GitHub https://github.com/example/kiln',
    ]);
    expect(view('/a/').footerLinks.map(({ title }) => title)).toEqual(['YouTube', 'kiln@example.org']);
  });

  test.each([
    ['', 'https://github.com/example/kiln/edit/master/docs/a%20b.md'],
    ['edit_uri: blob/main/pages', 'https://github.com/example/kiln/blob/main/pages/a%20b.md'],
    ["edit_uri_template: 'https://example.org/{path_noext}/edit'", 'https://example.org/a%20b/edit'],
    ["edit_uri: ''", undefined],
  ])('with %j edits a page at %s', async (config, url) => {
    const { view } = await site(`repo_url: https://github.com/example/kiln\n${config}`, {
      'docs/a b.md': '# A',
    });
    expect(view('/a b/').editUrl).toBe(url);
  });
});

test('the offline plugin gives each page a file, and exclude_docs can bring a hidden folder back', async () => {
  const files = { 'docs/a.md': '# A', 'docs/.well-known/security.txt': '', 'docs/.cache/a.txt': '' };
  const { addresses, project } = await site('plugins: [offline]\nexclude_docs: "!.well-known"', files);
  expect(addresses).toEqual(['/', '/a.html']);
  expect([...project.staticFiles.keys()]).toEqual(['.well-known/security.txt']);
  const switchedOff = await site('plugins: [offline: { enabled: !ENV [OFFLINE, false] }]', files);
  expect(switchedOff.addresses).toEqual(['/', '/a/']);
});

describe('a redirect', () => {
  const redirecting = (pair) =>
    site(
      `plugins:\n  - redirects:\n      redirect_maps:\n        ${pair}`,
      { 'docs/firing.md': '# Firing' },
      { base: '/kiln/' },
    );

  test.each([
    ['firing.md', '/kiln/firing/'],
    ['firing.md#cooling', '/kiln/firing/#cooling'],
    ['https://example.org/a#b', 'https://example.org/a#b'],
  ])('to %s leads to %s', async (to, href) => {
    const { content, routeAt, diagnostics } = await redirecting(`cooling.md: ${to}`);
    expect(await createDocument(content, routeAt('/cooling/'))).toMatchObject({ kind: 'redirect', href });
    expect(diagnostics).toEqual([]);
  });

  test.each([
    ['cooling.md: none.md', 'broken-link'],
    ['cooling.md: javascript:go()', 'broken-link'],
    ['firing.md: index.md', 'redirect-clash'],
  ])('%s is a warning at its line', async (pair, code) => {
    const { diagnostics, routeAt } = await redirecting(pair);
    expect(briefly(diagnostics)).toEqual([`../mkdocs.yml:5:9 warning ${code}`]);
    expect(routeAt('/firing/').kind).toBe('page');
  });
});

test('a redirect from a.html does not take the links to the page at a/', async () => {
  const { resolveLink, project } = await site('', { 'docs/a.md': '---\nredirect_from: /a.html\n---\n# A' });
  expect(resolveLink('/a', project.pages[0]).href).toBe('/a/');
});

describe('the i18n plugin', () => {
  const languages = `
      languages:
        - { locale: en, default: true, name: English }
        - { locale: fr, name: En français, site_name: Four, nav_translations: { Guide: Manuel } }
        - { locale: de, name: Deutsch, build: false }`;
  const nav = 'nav: [index.md, Guide: [g/glaze.md, g/clay.md]]\nrepo_url: https://github.com/example/kiln';
  const french = '# Émaux\n\n[Terre](clay.md) ![](pot.png) ![](jar.png)';
  const forms = {
    suffix: {
      'docs/index.md': '# Kiln',
      'docs/g/glaze.en.md': '# Glazes',
      'docs/g/clay.md': '# Clay',
      'docs/g/glaze.fr.md': french,
      'docs/g/glaze.de.md': '# Glasuren',
      'docs/g/pot.png': '',
      'docs/g/pot.fr.png': '',
      'docs/g/jar.png': '',
    },
    folder: {
      'docs/en/index.md': '# Kiln',
      'docs/en/g/glaze.md': '# Glazes',
      'docs/en/g/clay.md': '# Clay',
      'docs/fr/g/glaze.md': french,
      'docs/de/g/glaze.md': '# Glasuren',
      'docs/en/g/pot.png': '',
      'docs/fr/g/pot.png': '',
      'docs/en/g/jar.png': '',
    },
  };

  test.each([
    ['suffix', 'g/glaze.fr.md'],
    ['folder', 'fr/g/glaze.md'],
  ])('finds translations by %s', async (form, file) => {
    const config = `site_name: Kiln\n${nav}\nplugins:\n  - i18n:\n      docs_structure: ${form}${languages}`;
    const { addresses, view, html, diagnostics, project } = await contentOf({
      'mkdocs.yml': config,
      ...forms[form],
    });
    expect([diagnostics, project.layout.notice]).toEqual([[], undefined]);
    expect(addresses).toEqual(['/', '/fr/g/glaze/', '/g/clay/', '/g/glaze/']);

    const page = view('/fr/g/glaze/');
    expect(page).toMatchObject({ lang: 'fr', site: { title: 'Four' } });
    expect(page.editUrl).toBe(`https://github.com/example/kiln/edit/master/docs/${file}`);
    expect(page.languages.map(({ name }) => name)).toEqual(['English', 'En français']);
    expect(outline(page.tour.items)).toEqual(['Kiln', { Manuel: ['Émaux', 'Clay'] }]);
    expect(outline(view('/').tour.items)).toEqual(['Kiln', { Guide: ['Glazes', 'Clay'] }]);
    expect(html('/fr/g/glaze/')).toMatch(/"\/fr\/g\/clay\/".*"\/fr\/g\/pot\.png".*"\/g\/jar\.png"/);
  });

  test('reads the settings of its first versions', async () => {
    const { view } = await site(
      `nav: [Start: index.md]
plugins:
  - i18n:
      default_language: en
      languages: { en: English, fr: { name: Français } }
      nav_translations: { fr: { Start: Début } }`,
      { 'docs/index.fr.md': '# Four' },
    );
    expect(outline(view('/fr/').tour.items)).toEqual(['Début']);
  });

  test('gives a language its own nav, and withholds the translation of a draft', async () => {
    const { view, addresses } = await site(
      `draft_docs: new.md
plugins:
  - i18n:
      languages:
        - { locale: en, default: true }
        - { locale: fr, nav: [Seule: only.md, index.md] }`,
      { 'docs/only.fr.md': '# Ici', 'docs/new.md': '# New', 'docs/new.fr.md': '# Neuf' },
    );
    expect(addresses).toEqual(['/', '/fr/only/']);
    expect(outline(view('/fr/only/').tour.items)).toEqual(['Seule', 'Kiln']);
    expect(outline(view('/').tour.items)).toEqual(['Kiln']);
  });
});

test('extra.alternate adds the translations that are sites of their own to the language menu', async () => {
  const { view } = await site(`extra:
  alternate:
    - { name: English, link: /, lang: en }
    - { name: Deutsch, link: 'https://example.org/de/', lang: de }`);
  expect(view('/').languages.map(({ href }) => href)).toEqual(['/', 'https://example.org/de/']);
});
