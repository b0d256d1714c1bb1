import { describe, expect, test } from 'vitest';
import { summaryOfFaults, workingDiagnostics } from '../../src/pipeline/checks/releases.ts';
import { folderOf } from '../support/folder.js';
import { page } from '../support/markdown.js';
import { inFolders, releasesOf, repositoryOf } from './sites.js';

const hrefsIn = (html) => Array.from(html.matchAll(/<a href="(\/[^"]*)"/g), ([, href]) => href);
const picker = ({ releases }) =>
  releases.all.map(({ href, lacksPage }) => (lacksPage ? `${href} lacks it` : href));
const titlesOf = (items) => items.flatMap(({ title, children }) => [title, ...titlesOf(children)]);

test('a page that is the same in ten releases is rendered once', async () => {
  const releases = Array.from({ length: 10 }, (_, n) => [
    `1.${n}`,
    { 'same.md': '# Same', 'own.md': `# Own ${n}` },
  ]);
  const { jobs } = await inFolders(Object.fromEntries(releases));
  expect([jobs.length, jobs.filter(({ text }) => text === '# Same').length]).toEqual([11, 1]);
});

test('links stay inside a release, however they are written, and reach what only another has', async () => {
  const links =
    '[1](b.md) [2](/tour/b.html) [3](/kiln/tour/b.html) [4]({{ site.baseurl }}/tour/b.html) [5](/tour/new.html) [6](/1.0/tour/b.html) [7](/changes.html)';
  const files = { 'a.md': `# A\n\n${links}`, 'b.md': '# B' };
  const { html, releases } = await inFolders(
    { '1.0': files, '2.0': { ...files, 'new.md': '# New' } },
    { base: '/kiln/' },
  );
  const elsewhere = ['/kiln/tour/new.html', '/kiln/1.0/tour/b.html', '/kiln/changes.html'];
  expect(hrefsIn(await html('/1.0/tour/a.html'))).toEqual([
    ...Array(4).fill('/kiln/1.0/tour/b.html'),
    ...elsewhere,
  ]);
  expect(hrefsIn(await html('/tour/a.html'))).toEqual([...Array(4).fill('/kiln/tour/b.html'), ...elsewhere]);
  expect([workingDiagnostics(releases), summaryOfFaults(releases)]).toEqual([[], undefined]);
});

test("today's sidebar skips what an old release lacks, and appends what it omits", async () => {
  const { view, releases } = await inFolders(
    {
      '1.0': { 'a.md': '# A', 'b.md': '# B', 'gone/c.md': '# C' },
      '2.0': { 'a.md': '# A', 'b.md': '# B', 'new.md': '# New' },
    },
    { sidebar: ['b', { label: 'Fresh', items: ['new'] }, 'a'] },
  );
  expect(titlesOf((await view('/1.0/tour/a.html')).tour.items)).toEqual(['B', 'A', 'C']);
  expect(summaryOfFaults(releases)).toBeUndefined();
});

test('a release in a folder of the content is no part of the working content, and is read by the same generator', async () => {
  const folder = folderOf({
    '.vitepress/config.js': 'export default {};',
    'a.md': '# A',
    'old/a.md': '# A\n\nThen.',
  });
  const { has, releases } = await releasesOf(folder, {
    releases: [{ name: '2' }, { name: '1', folder: 'old' }],
  });
  expect([releases.working.pages.length, has('/1/a.html')]).toEqual([1, true]);
});

describe('the picker', () => {
  const old = { 'a.md': '# A', 'gone.md': '# Gone', 'fr/a.md': '# À', 'secret.md': '# Secret' };
  const latest = {
    'a.md': '# A',
    'b.md': '# B\n\nNew words.',
    'fr/a.md': '# À',
    'secret.md': page({ title: 'Secret', unlisted: true }),
  };

  test('keeps the page and the language, and says where the page does not exist', async () => {
    const { view } = await inFolders({ 0.9: { 'a.md': '# A' }, '1.0': old, '2.0': latest });
    expect(picker(await view('/fr/tour/a.html'))).toEqual([
      '/fr/tour/a.html',
      '/1.0/fr/tour/a.html',
      '/0.9/tour/a.html',
    ]);
    expect(picker(await view('/1.0/tour/gone.html'))).toEqual([
      '/ lacks it',
      '/1.0/tour/gone.html',
      '/0.9/ lacks it',
    ]);
    expect(picker(await view('/1.0/tour/secret.html'))[0]).toBe('/ lacks it');
  });

  const long = 'Warm the kiln slowly, and leave the lid open until the clay has stopped steaming.';
  test.each([
    ['its text', { 'pots/b.md': `# A\n\n${long}`, 'a.md': '# Another' }],
    ['nearly its text', { 'pots/b.md': `# B\n\n${long} Then wait.` }],
    ['a redirect', { 'pots/b.md': page({ title: 'B', redirect_from: '/tour/a.html' }, 'All new.') }],
  ])('follows a page that has moved, by %s', async (_, files) => {
    const { view } = await inFolders({ '1.0': { 'a.md': `# A\n\n${long}` }, '2.0': files });
    expect(picker(await view('/1.0/tour/a.html'))[0]).toBe('/tour/pots/b.html');
    expect((await view('/tour/pots/b.html')).badges).toEqual([]);
  });
});

test('a notice says whether the page has changed, and only an unchanged one names the latest as canonical', async () => {
  const files = (a, b) => ({ 'a.md': `# A\n\n${a}`, 'b.md': `# B\n\n${b}` });
  const { view } = await inFolders(
    {
      '1.0': files('One two\nthree.', 'Old.'),
      '2.0': { ...files('One\ntwo three.', 'New.'), 'c.md': '# C' },
    },
    { site: 'https://example.org' },
  );
  expect(await view('/1.0/tour/a.html')).toMatchObject({
    canonical: 'https://example.org/tour/a.html',
    releases: { notice: { hasChanged: false } },
  });
  expect(await view('/1.0/tour/b.html')).toMatchObject({
    canonical: 'https://example.org/1.0/tour/b.html',
    releases: {
      notice: {
        hasChanged: true,
        changesHref: '/1.0/changes.html#change-b',
        latest: { href: '/tour/b.html' },
      },
    },
  });
  expect(await view('/tour/c.html')).toMatchObject({
    badges: ['New in 2.0'],
    releases: { notice: undefined },
  });
});

test("a tag's faults are one line, its broken page shows its source, and only the latest can be edited", async () => {
  const sound = { 'a.md': '# A', 'b.md': '# B' };
  const folder = repositoryOf(
    { v1: { 'a.md': '# A\n\n{% tabs x %}\n<b>Words</b>', 'b.md': '# B\n\n[c](c.md)' }, v2: sound },
    sound,
  );
  const { releases, html, view } = await releasesOf(folder, {
    releases: { tags: 'v*' },
    editUrl: 'https://example.org/edit',
  });
  expect(workingDiagnostics(releases)).toEqual([]);
  expect(summaryOfFaults(releases)).toMatch(/^[^\n]*: 1.0 has 1 error and \d warnings? \(a.md:3\)\.$/);
  expect(await html('/1.0/tour/a.html')).toMatch(/Here is its source.*&#x3C;b>Words/s);
  const views = await Promise.all(['/1.0/tour/b.html', '/tour/b.html'].map(view));
  expect(views.map(({ editUrl }) => editUrl)).toEqual([undefined, 'https://example.org/edit/b.md']);
});

test("a page of the author's wins over the page of changes", async () => {
  const files = { 'a.md': '# A', 'changes.md': '# My changes' };
  const { view } = await inFolders({ '1.0': files, '2.0': files }, { prefix: '' });
  expect(await view('/1.0/changes.html')).toMatchObject({
    title: 'My changes',
    releases: { changesHref: undefined },
  });
});

describe("a Docusaurus project's versions", () => {
  const project = (docs) =>
    folderOf({
      'docusaurus.config.js': `export default { title: 'Kiln', presets: [['classic', { docs: ${JSON.stringify(docs)} }]] };`,
      'versions.json': '["2.0", "1.0"]',
      'src/pages/about.md': '# About',
      ...Object.fromEntries(
        ['docs', 'versioned_docs/version-2.0', 'versioned_docs/version-1.0'].flatMap((folder) => [
          [`${folder}/glaze.md`, `# Glaze\n\nIn ${folder}. [Fire](/docs/fire) [About](/about)`],
          [`${folder}/fire.md`, '# Fire'],
        ]),
      ),
    });

  test('keep their own addresses, and share the pages that are in none of them', async () => {
    const { view, html, releases } = await releasesOf(project({}));
    expect(picker(await view('/docs/glaze/'))).toEqual([
      '/docs/next/glaze/',
      '/docs/glaze/',
      '/docs/1.0/glaze/',
    ]);
    expect(await html('/docs/glaze/')).toContain('version-2.0');
    expect(hrefsIn(await html('/docs/1.0/glaze/'))).toEqual(['/docs/1.0/fire/', '/about/']);
    expect(await view('/about/')).toMatchObject({ badges: [], releases: { pageId: undefined } });
    expect((await html('/1.0/changes.html')).match(/data-change="\w+"/g)).toEqual(['data-change="changed"']);
    expect([workingDiagnostics(releases), summaryOfFaults(releases)]).toEqual([[], undefined]);
  });

  test('follow lastVersion, labels and paths', async () => {
    const { view } = await releasesOf(
      project({ lastVersion: '1.0', versions: { '2.0': { label: 'Beta', path: 'beta' } } }),
    );
    const { all } = (await view('/docs/glaze/')).releases;
    expect(all.map(({ label, status, href }) => `${label} ${status} ${href}`)).toEqual([
      'Next unreleased /docs/next/glaze/',
      'Beta unreleased /docs/beta/glaze/',
      '1.0 latest /docs/glaze/',
    ]);
  });

  test('are left out by releases: false', async () => {
    const { html, names } = await releasesOf(project({}), { releases: false });
    expect([names, await html('/docs/glaze/')]).toEqual([[''], expect.stringContaining('In docs.')]);
  });
});
