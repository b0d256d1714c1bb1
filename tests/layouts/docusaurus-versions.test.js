import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { resolveOptions } from '../../src/options/resolve.ts';
import { loadProject } from '../../src/source/project.ts';
import { folderOf } from '../support/folder.js';
import { configOf, pagesOf, siteOf } from './docusaurus-sites.js';
import { projectOf, titled } from './sites.js';

function releaseOf(files, release, options = {}) {
  const folder = folderOf(files);
  const project = loadProject(folder, resolveOptions(options, folder, 'test'), { release });
  return {
    ...project,
    titles: Object.fromEntries(project.pages.map(({ address, title }) => [address, title])),
    sidebar: project.layout.navigation.sidebars[0].items,
    copied: [...project.staticFiles.values()].filter((file) => project.layout.copies(file) === 'always')
      .length,
  };
}

describe('versions', () => {
  const filesWith = (docs = '', site = '') => ({
    'docusaurus.config.js': configOf(docs, site),
    'versions.json': '["2.0", "1.0"]',
    'docs/a.md': '# Next',
    'versioned_docs/version-2.0/a.md': '# Two',
    'versioned_docs/version-1.0/a.md': '# One',
    'versioned_sidebars/version-1.0-sidebars.json':
      '{ "version-1.0/docs": [{ "type": "doc", "id": "version-1.0/a", "label": "Old" }] }',
    'src/pages/about.md': '# About',
    'static/a.png': '',
  });
  const listed = (docs) =>
    releaseOf(filesWith(docs)).layout.releases?.map(
      ({ label, address, isLatest }) => `${label} ${address}${isLatest ? ' latest' : ''}`,
    );

  test('each have their own pages and sidebar, and only the latest has what belongs to the whole site', () => {
    expect(releaseOf(filesWith())).toMatchObject({
      copied: 1,
      titles: { '/docs/a/': 'Two', '/about/': 'About' },
    });
    expect(releaseOf(filesWith(), 'current').titles).toEqual({ '/docs/next/a/': 'Next' });
    const old = releaseOf(filesWith(), '1.0');
    expect([old.titles, old.sidebar, old.copied]).toEqual([
      { '/docs/1.0/a/': 'One' },
      [{ page: 'a.md', label: 'Old' }],
      0,
    ]);
  });

  test.each([
    ['', ['Next /docs/next/', '2.0 /docs/ latest', '1.0 /docs/1.0/']],
    [
      "lastVersion: 'current', versions: { current: { label: '3.0' }, '1.0': { path: 'old' } }",
      ['3.0 /docs/ latest', '2.0 /docs/2.0/', '1.0 /docs/old/'],
    ],
    ['includeCurrentVersion: false', ['2.0 /docs/ latest', '1.0 /docs/1.0/']],
    ["onlyIncludeVersions: ['current', '1.0'], routeBasePath: '/'", ['Next /next/', '1.0 / latest']],
    ['disableVersioning: true', undefined],
  ])('follow the options { %s }', (docs, releases) => {
    expect(listed(docs)).toEqual(releases);
  });

  test('give way to the `releases` option', () => {
    const { layout, titles } = releaseOf(filesWith(), undefined, { releases: false });
    expect([layout.releases, titles['/docs/a/']]).toEqual([undefined, 'Next']);
  });

  test('have their own translations', () => {
    const files = {
      ...filesWith('', "i18n: { defaultLocale: 'en', locales: ['en', 'fr'] }"),
      'i18n/fr/docusaurus-plugin-content-docs/version-1.0/a.md': '# Un',
      'i18n/fr/docusaurus-plugin-content-docs/current/a.md': '# Prochain',
    };
    expect(releaseOf(files, '1.0').titles).toEqual({ '/docs/1.0/a/': 'One', '/fr/docs/1.0/a/': 'Un' });
  });

  test('are edited in their own folder, or with `editCurrentVersion` in the current one', () => {
    const urlWith = (more) => {
      const { layout, pages } = releaseOf(filesWith(`editUrl: 'https://example.org/', ${more}`), '1.0');
      return layout.editUrlOf(pages[0]);
    };
    expect(urlWith('')).toBe('https://example.org/versioned_docs/version-1.0/a.md');
    expect(urlWith('editCurrentVersion: true')).toBe('https://example.org/docs/a.md');
  });

  test('that have no folder are left out, with a warning', () => {
    const { faults, project } = projectOf({ ...filesWith(), 'versions.json': '[\n"3.0",\n"2.0"]' });
    expect(faults).toEqual(['versions.json:2 warning generator-config']);
    expect(project.layout.releases.map(({ name }) => name)).toEqual(['current', '2.0']);
  });
});

describe('Docusaurus 1', () => {
  const filesWith = (more = '') => ({
    'website/siteConfig.js': `module.exports = {
      title: 'Kiln', url: 'https://example.org/kiln', baseUrl: '/kiln/', headerIcon: 'img/logo.svg',
      editUrl: 'https://example.org/edit/docs/',
      headerLinks: [{ doc: 'start', label: 'Docs' }, { blog: true, label: 'Blog' }, { search: true }, { href: 'https://example.org/', label: 'Shop' }],
      ${more}
    };`,
    'website/sidebars.json': JSON.stringify({
      docs: { Guide: ['start', { type: 'subcategory', label: 'More', ids: ['01-pots/index'] }] },
    }),
    'website/static/img/logo.svg': '<svg/>',
    'docs/a.md': titled('Start\nid: start', '[Pots](01-pots/index.md)'),
    ...pagesOf('docs/01-pots/index.md'),
  });

  test.each(['.', 'website'])(
    'is read from %s, with its own addresses, sidebar and header',
    async (folder) => {
      const { view, sidebar, header, faults } = await siteOf(join(folderOf(filesWith()), folder));
      expect(faults).toEqual([]);
      expect(sidebar('/docs/start.html')).toEqual([
        { Guide: ['Start /kiln/docs/start.html', { More: ['Index /kiln/docs/01-pots/index.html'] }] },
      ]);
      expect(header('/docs/start.html')).toEqual(['Docs /kiln/docs/start.html', 'Shop https://example.org/']);
      expect(view('/docs/start.html')).toMatchObject({
        canonical: 'https://example.org/kiln/docs/start.html',
        editUrl: 'https://example.org/edit/docs/a.md',
        site: {
          title: 'Kiln',
          logo: '/kiln/_tabtour/logo.svg',
          logoReplacesTitle: false,
          logoNeedsBackdrop: true,
        },
      });
    },
  );

  test('follows `cleanUrl`, `docsUrl` and the language in its addresses', async () => {
    const { view } = await siteOf({
      ...filesWith("cleanUrl: true, docsUrl: 'guide'"),
      'website/languages.js': '',
    });
    expect(view('/guide/en/start.html').href).toBe('/kiln/guide/en/start');
  });

  test('gives a version the pages and sidebar of earlier ones, but not those that were deleted', () => {
    const released = (version, id, title) => ({
      [`website/versioned_docs/version-${version}/${id}.md`]: titled(
        `${title}\nid: version-${version}-${id}\noriginal_id: ${id}`,
      ),
    });
    const files = {
      ...filesWith("deletedDocs: { '2.0': ['gone'] }"),
      'website/versions.json': '["3.0", "2.0", "1.0"]',
      'website/versioned_sidebars/version-1.0-sidebars.json':
        '{ "version-1.0-docs": { "Guide": ["version-1.0-start"] } }',
      ...released('1.0', 'start', 'One'),
      ...released('1.0', 'kept', 'Kept'),
      ...released('1.0', 'gone', 'Gone'),
      ...released('2.0', 'start', 'Two'),
    };
    const latest = releaseOf(files);
    expect(latest.titles).toEqual({ '/docs/start.html': 'Two', '/docs/kept.html': 'Kept' });
    expect(latest.sidebar).toMatchObject([{ label: 'Guide', items: [{ page: 'start.md' }] }]);
    expect(Object.values(releaseOf(files, '1.0').titles)).toEqual(['Gone', 'Kept', 'One']);
  });

  test('has tabs that are written as comments', async () => {
    const body =
      '<!--DOCUSAURUS_CODE_TABS-->\n<!--sbt-->\n```html\n<!--kept-->\n```\n<!-- Mill -->\nText\n<!--END_DOCUSAURUS_CODE_TABS-->\n<!--note-->';
    const { html, faults } = await siteOf({ ...filesWith(), 'docs/b.md': titled('B', body) });
    expect(faults).toEqual([]);
    expect(html('/docs/b.html').match(/(?<=role="tab"[^>]*>)\w+/g)).toEqual(['sbt', 'Mill']);
    expect(html('/docs/b.html')).toContain('kept');
  });

  test.each([
    ['Example: A Kiln', 'Example: A Kiln'],
    ['Step #1', 'Step #1'],
    ['@kiln/core', '@kiln/core'],
    ['[Draft] Glazes ', '[Draft] Glazes'],
    ['"Hot" and "cold"', '"Hot" and "cold"'],
    ['"In: quotes"', 'In: quotes'],
    ['"Quoted" # a comment', 'Quoted'],
    ['>\n  Folded', 'Folded'],
  ])('reads the front matter `title: %s` with no fault', (typed, title) => {
    const page = titled(`${typed}\nid: other\nhide_title: true\nkeywords:\n  - clay`);
    const { project, faults } = projectOf({ ...filesWith(), 'docs/b.md': page });
    expect(faults).toEqual([]);
    const read = project.pages.find(({ path }) => path === 'b.md');
    expect(read.title.trim()).toBe(title);
    expect(read).toMatchObject({
      address: '/docs/other.html',
      data: { hide_title: true, keywords: ['clay'] },
    });
  });

  test.each(['published: false # not yet', 'draft: true #soon'])('withholds a page with `%s`', (line) => {
    const { project } = projectOf({ ...filesWith(), 'docs/b.md': titled(`B\n${line}`) });
    expect(project.withheld.map(({ path }) => path)).toEqual(['b.md']);
  });

  test('is not mistaken for another project that has a siteConfig.js', () => {
    expect(projectOf({ 'siteConfig.js': '', ...pagesOf('a.md') }).addresses).toEqual({
      'a.md': '/tour/a.html',
    });
  });
});
