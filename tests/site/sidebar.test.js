import { describe, expect, test } from 'vitest';
import { pageList } from '../../src/components/page/page-list.ts';
import { resolveOptions } from '../../src/options/resolve.ts';
import { siteDiagnostics } from '../../src/pipeline/checks/diagnose.ts';
import { emptyPage } from '../../src/plugins/page/facts.ts';
import { isInSitemap } from '../../src/site/model.ts';
import { createSite } from '../../src/site/site.ts';
import { createView } from '../../src/site/view/create-view.ts';
import { loadProject } from '../../src/source/project.ts';
import { briefly, contentOf } from '../support/content.js';
import { folderOf } from '../support/folder.js';
import { read } from '../support/rendered.js';
import { outline, pages } from './sidebar.js';

const jekyll = { '_config.yml': '' };

async function sidebarOf(files, options) {
  const content = await contentOf(files, options);
  return outline(content.view(content.site.tours[0].entries[0].address).tour.items);
}

/** The titles that a reader meets by following Next. */
function following(view, address) {
  const { title, next } = view(address);
  return [title, ...(next ? following(view, next.href) : [])];
}

describe('folders', () => {
  const files = pages({
    start: {},
    index: { title: 'Jam' },
    'server/setup': {},
    'server/deep-end/pools': {},
    'api/calls': {},
    'api/README': { title: 'The API' },
  });

  test('are nested groups, which their own pages name and lead', async () => {
    const { view, checked } = await contentOf(files);
    expect(outline(view('/tour/start.html').tour.items)).toEqual([
      'Jam',
      'start',
      { 'The API': ['calls'] },
      { Server: ['setup', { 'Deep End': ['pools'] }] },
    ]);
    expect(following(view, '/')).toEqual(['Jam', 'start', 'The API', 'calls', 'setup', 'pools']);
    expect(checked).toEqual([]);
  });

  test('show no position, unless their pages are numbered', async () => {
    expect((await contentOf(files)).view('/tour/start.html').position).toBe(undefined);
    const numbered = await contentOf(pages({ a: { num: 1 }, 'b/c': { num: 2 } }));
    expect(numbered.view('/tour/b/c.html').position).toBe(2);
  });

  test('list their pages on an own page that has no body', async () => {
    const { view } = await contentOf({ ...files, 'server/index.md': '---\ntitle: Server\n---\n' });
    expect(view('/tour/server/').subpages.map(({ title }) => title)).toEqual(['setup', 'pools']);
    expect(view('/tour/api/').subpages).toEqual([]);
  });

  test('give breadcrumbs', async () => {
    const { view } = await contentOf(files);
    expect(view('/tour/api/calls.html').breadcrumbs).toEqual([
      { title: 'Home', href: '/' },
      { title: 'The API', href: '/tour/api/index.html' },
    ]);
    expect(view('/tour/server/deep-end/pools.html').breadcrumbs.map(({ title }) => title)).toEqual([
      'Home',
      'Server',
      'Deep End',
    ]);
    expect(view('/tour/start.html').breadcrumbs).toEqual([]);
  });

  test('keep their shape in a translation, whose stand-ins keep a README’s address', async () => {
    const { view, routeAt } = await contentOf({
      ...files,
      ...pages({ 'fr/api/calls': { title: 'Appels' } }),
    });
    expect(outline(view('/fr/tour/start.html').tour.items)).toEqual([
      'Jam',
      'start',
      { 'The API': ['Appels'] },
      { Server: ['setup', { 'Deep End': ['pools'] }] },
    ]);
    expect(routeAt('/fr/tour/api/README.html')).toMatchObject({ to: '/fr/tour/api/index.html' });
    expect(view('/fr/')).toMatchObject({ title: 'Jam', canonical: '/', content: { isFallback: true } });
  });

  test.each([
    ['num', (num) => ({ num })],
    ['sidebar_position', (sidebar_position) => ({ sidebar_position })],
    ['sidebar.order', (order) => ({ sidebar: { order } })],
    ['nav_order', (nav_order) => ({ nav_order })],
    ['order', (order) => ({ order })],
    ['weight', (weight) => ({ weight })],
  ])('and pages are ordered by %s', async (_, at) => {
    const ordered = pages({
      a: {},
      b: at(10),
      c: at(1.5),
      'z/index': { title: 'Z', ...at(2) },
      'z/x': at(2),
      'z/y': at(1),
    });
    expect(await sidebarOf(ordered)).toEqual(['c', { Z: ['y', 'x'] }, 'b', 'a']);
  });

  test.each([
    [
      'number prefixes mix pages and folders',
      { a: {}, '10-end': {}, '2-middle/x': {}, '01-start': {} },
      ['01-start', { Middle: ['x'] }, '10-end', 'a'],
    ],
    [
      'a num that counts across folders orders them',
      { 'b/x': { num: 1 }, c: { num: 2 }, 'a/y': { num: 3 } },
      [{ B: ['x'] }, 'c', { A: ['y'] }],
    ],
    [
      'a num that goes in and out of a folder wins over it',
      { 'a/x': { num: 1 }, c: { num: 2 }, 'a/y': { num: 3 } },
      ['x', 'c', 'y'],
    ],
    [
      'a chapter wins over a folder',
      { 'a/x': { chapter: 'One' }, 'b/y': {} },
      [{ One: ['x'] }, { B: ['y'] }],
    ],
    ['a folder that all pages share is no group', { 'docs/a': {}, 'docs/index': {} }, ['index', 'a']],
    ['a folder with only its own page is that page', { 'a/index': { title: 'A' }, b: {} }, ['A', 'b']],
    [
      'a group with the title of the one around it takes its folder’s name',
      { x: {}, 'a/index': { title: 'T' }, 'a/how-to/index': { title: 'T' } },
      ['x', { T: ['How To'] }],
    ],
    ['labels are shorter names', { a: { sidebar_label: 'One' }, b: { sidebar: { label: 2 } } }, ['One', '2']],
    [
      'hidden pages are left out',
      { a: {}, b: { sidebar: { hidden: true } }, 'c/d': { nav_exclude: true } },
      ['a'],
    ],
  ])('%s', async (_, frontMatters, expected) => {
    expect(await sidebarOf(pages(frontMatters))).toEqual(expected);
  });

  test('may each count num from 1', async () => {
    const { checked } = await contentOf(pages({ 'a/x': { num: 1 }, 'b/x': { num: 1 } }));
    expect(checked).toEqual([]);
  });
});

describe('the sidebar option', () => {
  const files = pages({
    a: {},
    b: {},
    spare: {},
    soon: { draft: true },
    'api/index': { title: 'API' },
    'api/calls': {},
  });
  const sidebar = [
    'b',
    { label: 'Source', href: 'https://example.org/' },
    'api',
    'soon.md',
    { label: 'More', translations: { fr: 'Plus' }, items: [{ page: 'a.md', label: 'Last' }] },
  ];

  test('sets groups, labels, links and the reading order', async () => {
    const { view, checked } = await contentOf(files, { sidebar });
    expect(outline(view('/tour/a.html').tour.items)).toEqual([
      'b',
      'Source',
      { API: ['calls'] },
      { More: ['Last'] },
    ]);
    expect(following(view, '/tour/b.html')).toEqual(['b', 'API', 'calls', 'a']);
    expect(checked).toEqual([]);
  });

  test('leaves a page that it omits outside the reading order', async () => {
    const { view } = await contentOf(files, { sidebar });
    expect(view('/tour/spare.html')).toMatchObject({
      hasSidebar: true,
      position: undefined,
      next: undefined,
    });
    expect(view('/').otherPages.map(({ title }) => title)).toEqual(['spare']);
  });

  test('serves translations too', async () => {
    const { view } = await contentOf({ ...files, ...pages({ 'fr/a': { title: 'Á' } }) }, { sidebar });
    expect(outline(view('/fr/tour/b.html').tour.items).at(-1)).toEqual({ Plus: ['Á'] });
  });

  test('reports a name or link that leads nowhere, at its line', () => {
    const options = {
      sidebar: ['a', 'api/cals', { folder: 'none' }],
      links: [{ label: 'X', href: '/absent' }],
    };
    const folder = folderOf({
      ...files,
      'tabtour.config.mjs': `export default ${JSON.stringify(options, null, 1)}`,
    });
    const project = loadProject(folder, resolveOptions(options, folder, 'test'), {
      configFile: `${folder}/tabtour.config.mjs`,
    });
    expect(siteDiagnostics(createSite(project))).toMatchObject([
      { line: 4, severity: 'error', code: 'sidebar-name', hint: "Did you mean 'api/calls'?" },
      { line: 6, severity: 'error', code: 'sidebar-name' },
      { line: 12, severity: 'warning', code: 'broken-link' },
    ]);
  });

  test.each([
    [{ sidebar: [{ items: ['a'] }] }, "option 'sidebar[0]': expected a 'label'"],
    [{ sidebar: [{ label: 'A', link: '/a' }] }, "unknown key 'link'. Expected one of: label,"],
    [{ sidebar: [{ label: 'A', items: [{ pge: 'a' }] }] }, "Did you mean 'page'?"],
    [{ sidebar: [7] }, "option 'sidebar[0]': expected a path"],
    [{ links: [{ label: 'A', href: 'javascript:go()' }] }, "option 'links[0].href': expected a path"],
    [{ links: [{ label: 'A' }] }, "option 'links[0].href'"],
  ])('refuses %j', (options, message) => {
    expect(() => resolveOptions(options, '.', 'test')).toThrow(message);
  });
});

test('the links option gives the header its links, under the base', async () => {
  const links = ['https://github.com/example/jam', { label: 'Start', href: 'a.md' }];
  const { view } = await contentOf(pages({ a: {} }), { links, base: '/docs/' });
  expect(view('/').links).toEqual([
    { title: 'GitHub', href: 'https://github.com/example/jam' },
    { title: 'Start', href: '/docs/tour/a.html' },
  ]);
});

describe('a Jekyll site without partof', () => {
  test('has a sidebar of its collections and folders', async () => {
    const files = pages({ index: { title: 'Jam' }, about: {}, '_docs/a': {}, 'help/b': {} });
    const config = { '_config.yml': 'collections: { docs: { output: true } }' };
    expect(await sidebarOf({ ...config, ...files })).toEqual([
      'Jam',
      'about',
      { Docs: ['a'] },
      { Help: ['b'] },
    ]);
  });

  test('follows the keys of just-the-docs', async () => {
    const files = pages({
      'docs/ui': { title: 'UI', nav_order: 2 },
      'docs/api': { title: 'API', nav_order: 1 },
      'docs/named': { nav_order: 'first' },
      about: {},
      'x/one': { title: 'Basics', parent: 'UI' },
      'x/two': { title: 'Basics', parent: 'API' },
      buttons: { parent: 'Basics', grand_parent: 'UI' },
      secret: { nav_exclude: true },
      child: { parent: 'secret' },
    });
    expect(await sidebarOf({ ...jekyll, ...files })).toEqual([
      { API: ['Basics'] },
      { UI: [{ Basics: ['buttons'] }] },
      'named',
      'about',
    ]);
  });

  test('warns of a parent that is unknown or goes in a circle, and still lists the page', async () => {
    const files = pages({
      apples: { parent: 'pears' },
      pears: { parent: 'apples' },
      pips: { parent: 'aples' },
    });
    const { diagnostics, view } = await contentOf({ ...jekyll, ...files });
    expect(briefly(diagnostics)).toEqual([
      'pears.md:3:1 warning unknown-parent',
      'pips.md:3:1 warning unknown-parent',
    ]);
    expect(outline(view('/pips.html').tour.items)).toEqual([{ pears: ['apples'] }, 'pips']);
  });
});

describe('the home page', () => {
  test('and the 404 page give way to finished HTML files, which links can lead to', async () => {
    const finished = { 'index.html': '<p>Mine', '404.html': '<p>Lost', 'api/index.html': '<p>API' };
    const { site, diagnostics } = await contentOf({
      ...jekyll,
      ...finished,
      'a.md': '---\n---\n[Home](/) [API](/api/)',
    });
    expect([site.routes.has('index.html'), site.routes.has('404.html'), diagnostics]).toEqual([
      false,
      false,
      [],
    ]);
  });

  test('is the folder’s own index page, which names the site and keeps its address', async () => {
    const { view, site } = await contentOf(pages({ index: { title: 'Jam' }, a: {} }));
    for (const address of ['/', '/tour/index.html'])
      expect(view(address)).toMatchObject({
        kind: 'page',
        title: 'Jam',
        canonical: '/',
        site: { title: 'Jam' },
      });
    const listed = [...site.routes.values()].filter((route) => isInSitemap(site, route));
    expect(listed.map(({ address }) => address).sort()).toEqual(['/', '/tour/a.html']);
  });

  test('is a Jekyll site’s index page, if that has a body', async () => {
    const withIndex = async (index, frontMatter) =>
      (await contentOf({ ...jekyll, 'index.md': index, ...pages({ a: frontMatter }) })).view('/');
    const own = '---\ntitle: Jam\n---\nText.';
    expect(await withIndex(own, {})).toMatchObject({ kind: 'page', title: 'Jam', hasSidebar: true });
    expect(await withIndex(own, { partof: 'x' })).toMatchObject({
      title: 'Jam',
      hasOwnBody: true,
      tours: [{ name: 'a' }],
    });
    expect(await withIndex('---\n---\n', {})).toMatchObject({ kind: 'home', hasOwnBody: false });
  });

  test.each([{ a: {} }, { index: { title: 'Welcome' } }])('of %j is called Documentation', async (files) => {
    expect((await contentOf(pages(files))).site.title).toBe('Documentation');
  });
});

test('a tour of one page has no position, and leads to the other tours', async () => {
  const { view } = await contentOf(
    pages({ a: { partof: 'jam' }, b: { partof: 'lids' }, c: { partof: 'lids' } }),
  );
  expect(view('/tour/a.html')).toMatchObject({
    position: undefined,
    otherTours: [{ title: 'Lids', href: '/tour/b.html' }],
  });
  expect(view('/tour/c.html')).toMatchObject({ position: 2, otherTours: [{ title: 'Jam' }] });
  expect((await contentOf(pages({ a: {} }))).view('/tour/a.html').hasSidebar).toBe(false);
});

describe('a long sidebar', () => {
  const item = (name, children = []) => ({ title: name, href: `/${name}`, children });
  const many = (count, name) => Array.from({ length: count }, (_, index) => name(index));
  const flat = (count) => many(count, (index) => item(`p${index}`));
  const grouped = many(10, (group) => ({
    title: `g${group}`,
    children: many(70, (index) => item(`p${group}-${index}`)),
  }));

  test('is whole up to 200 lines', () => {
    expect(read(pageList(flat(200), '/p7')).all('a')).toHaveLength(200);
  });

  test('grows by less than half when the tour grows eightfold', () => {
    expect(pageList(flat(2000), '/p100').length).toBeLessThan(pageList(flat(250), '/p100').length * 1.5);
  });

  test.each([
    ['one list', flat(2001), 2001],
    ['groups', grouped, 700],
  ])('of %s leads to every page in three steps', (_, items, total) => {
    const linksOn = (href) => [...pageList(items, href).matchAll(/href="(.*?)"/g)].map(([, found]) => found);
    let reached = ['/unlisted'];
    for (let step = 0; step < 3; step++) reached = [...new Set(reached.flatMap(linksOn))];
    expect(reached).toHaveLength(total);
  });

  test('marks the current page once, inside open groups', () => {
    const { all, having } = read(pageList(grouped, '/p3-40'));
    expect(having('ariaCurrent').map(({ properties }) => properties.href)).toEqual(['/p3-40']);
    expect(all('details').map(({ properties }) => properties.open)).toEqual([true, true]);
  });
});

describe('marks on a page', () => {
  test('a draft is marked where it is served', () => {
    const folder = folderOf(pages({ a: { draft: true }, b: {} }));
    const site = createSite(loadProject(folder, resolveOptions({}, folder, 'test'), { drafts: true }));
    const view = createView(site, site.routes.get('tour/a.html'), emptyPage(), new Set());
    expect([view.badges, ...view.tour.items.map(({ badges }) => badges)]).toEqual([
      ['Draft'],
      ['Draft'],
      undefined,
    ]);
  });

  test.each([
    [{ only: 'scala 3' }, ['Scala 3 only'], ['Scala 2']],
    [{ only: ['sbt', 'Mill'] }, ['sbt, Mill only'], ['Scala CLI']],
    [{ versionSpecific: true, scala2: true }, ['Scala 2 only'], ['Scala 3']],
    [{ scala3: true }, [], undefined],
  ])('%j gives the badges %j', async (frontMatter, badges, others) => {
    const { view, checked } = await contentOf(pages({ a: frontMatter }));
    const { only, families, ...rest } = view('/tour/a.html');
    expect([rest.badges, only?.others, families.length, checked]).toEqual([
      badges,
      others,
      badges.length,
      [],
    ]);
  });

  test('a badge that every page has stands once in the sidebar', async () => {
    const { tour } = (await contentOf(pages({ a: { only: 'sbt' }, b: { only: 'sbt' } }))).view(
      '/tour/a.html',
    );
    expect([tour.badges, tour.items[0].badges]).toEqual([['sbt only'], undefined]);
  });

  test('a translation has its original’s marks, in its own language', async () => {
    const { view } = await contentOf(
      pages({ a: { only: 'Scala 2', 'new-version': 'b.md' }, b: {}, 'fr/a': {} }),
    );
    const french = view('/fr/tour/a.html');
    expect(french.badges).toEqual([french.text.onlyIn.replace('{version}', 'Scala 2')]);
    expect([view('/tour/a.html').newVersion, french.newVersion]).toEqual(['/tour/b.html', '/fr/tour/b.html']);
  });

  test.each([
    [{ only: 'Skala 3' }, 'unknown-version'],
    [{ only: ['sbt', 'Scala 3'] }, 'unknown-version'],
    [{ 'new-version': '/absent.html' }, 'broken-link'],
    [{ 'new-version': 'javascript:go()' }, 'front-matter'],
  ])('%j warns at its line', async (frontMatter, code) => {
    const { diagnostics } = await contentOf(pages({ a: frontMatter }));
    expect(briefly(diagnostics)).toEqual([`a.md:3:1 warning ${code}`]);
  });
});
