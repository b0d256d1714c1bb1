import { describe, expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { readFiles } from '../support/folder.js';
import { fence, page, tabs } from '../support/markdown.js';
import { read } from '../support/rendered.js';
import { useSite } from '../support/served-site.js';

const api = (id, v1, v2) => tabs(`${id} class=tabs-api`, { v1, v2 });
const call = (id, name = id) =>
  api(id, fence('js', `get("${name}", done)`), fence('js', `await get("${name}")`));
const layoutOnly = (id) => api(id, fence('js', `f(${id},\n  1)`), fence('js', `f(${id}, 1)`));
const synced = (id, ...labels) =>
  tabs(
    `${id} sync=lang`,
    Object.fromEntries(labels.map((label) => [label, fence('js', `${id}("${label}")`)])),
  );
const buildTools = tabs('build class=tabs-build-tool', {
  'Scala CLI': fence('sh', 'scala run'),
  sbt: fence('sh', 'sbt run'),
  Mill: fence('sh', 'mill run'),
});
const many = (count) => Array.from({ length: count }, (_, n) => call(`g${n}`)).join('\n');

const site = useSite({
  'tabtour.config.mjs':
    "export default { title: 'Orchard', families: [{ class: 'tabs-api', labels: ['v1', 'v2'] }] };",
  'a.md': page(
    { title: 'Apples', num: 1, partof: 'short' },
    [
      '## Picking\n\nSee [pears](b.md), in {% only v1 %}one{% endonly %}{% only v2 %}two{% endonly %} steps.',
      call('pick'),
      api('same', `Old words.\n\n${fence('js', 'same()')}`, `New words.\n\n${fence('js', 'same()')}`),
      '![Dot](dot.svg)',
    ].join('\n\n'),
  ),
  'b.md': page(
    { title: 'Pears', num: 2, partof: 'short' },
    [call('pick', 'pear'), ...'abcde'.split('').map(layoutOnly)].join('\n'),
  ),
  'dot.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="30" height="20"/>',
  'long/c.md': page({ title: 'C', num: 1, partof: 'long', chapter: 'First' }, many(61)),
  'long/d.md': page({ title: 'D', num: 2, partof: 'long', chapter: 'Second' }, many(60)),
  'long/e.md': page({ title: 'E', num: 3, partof: 'long', chapter: 'Third' }),
  'none/f.md': page({ title: 'F', partof: 'none' }),
  'synced/h.md': page({ title: 'H', partof: 'synced' }, synced('h', 'Java', 'Kotlin')),
  'synced/i.md': page({ title: 'I', partof: 'synced' }, synced('i', 'Java', 'Go')),
  'solo/j.md': page(
    { title: 'J', num: 1, partof: 'solo' },
    [
      tabs('new', { 'v2 only': fence('js', 'stream()') }),
      tabs('words', { 'v2 only': 'No code.' }),
      `{% only v1 %}\n${fence('js', 'poll()')}\n{% endonly %}`,
    ].join('\n'),
  ),
  'solo/k.md': page({ title: 'K', num: 2, partof: 'solo', only: 'v2' }, fence('js', 'k()')),
  'tools/l.md': page({ title: 'L', num: 1, partof: 'tools' }, `${buildTools}\n${call('l')}`),
  'tools/m.md': page({ title: 'M', num: 2, partof: 'tools' }, buildTools),
  'builds/n.md': page({ title: 'N', partof: 'builds' }, buildTools),
  'own/g.md': page({ title: 'G', partof: 'own' }, call('g')),
  'own/differences.md': page({ title: 'My own', partof: 'own' }),
});
const open = useBrowser();

describe('the page of differences', () => {
  test('is linked from the sidebar, and shows what differs side by side under links back', async () => {
    const tab = await open(`${site.url}tour/a.html`);
    await tab.getByRole('navigation', { name: 'Pages' }).getByRole('link', { name: 'What changes' }).click();
    await tab.waitForURL(/\/tour\/differences.html$/);
    const [left, right] = await Promise.all([0, 1].map((side) => tab.locator('pre').nth(side).boundingBox()));
    expect([right.y, right.x > left.x]).toEqual([left.y, true]);
    expect(await tab.locator('.tt-differs').first().innerText()).toContain('done');
    expect(await tab.getByText('same()').count()).toBe(0);
    expect(await tab.locator('a[rel=next], a[rel=prev]').count()).toBe(0);
    await tab.getByRole('heading', { name: 'Picking' }).getByRole('link').click();
    await tab.waitForURL(/\/tour\/a.html#picking$/);
  });

  test('folds away all but the first three examples that differ only in layout', async () => {
    const tab = await open(`${site.url}tour/differences.html`, { javaScriptEnabled: false });
    expect(await tab.locator('[data-tabs]:visible').count()).toBe(5);
    await tab.getByText('Only braces and indentation differ (2)').click();
    expect(await tab.locator('[data-tabs]:visible').count()).toBe(7);
  });

  test('names its versions, and leads through its chapters with Next', async () => {
    const tab = await open(`${site.url}tour/long/differences.html`);
    expect(await tab.getByRole('heading', { level: 1 }).innerText()).toBe('What changes between v1 and v2');
    await tab.getByRole('link', { name: 'Next First' }).click();
    await tab.getByRole('link', { name: 'Next Second' }).click();
    await tab.waitForURL(/differences-2.html$/);
    expect(await tab.getByRole('main').getByText('differs between v1 and v2').count()).toBe(1);
    expect(await tab.locator('a[rel=next]').count()).toBe(0);
    expect(await tab.locator('a[rel=prev]').getAttribute('href')).toBe('/tour/long/differences-1.html');
  });

  test('has the examples and the pages that only one version has', async () => {
    const tab = await open(`${site.url}tour/solo/differences.html`);
    expect(await tab.locator('pre:visible').allInnerTexts()).toEqual(['stream()', 'poll()']);
    expect(await tab.getByText('This page is about v2 only.').isVisible()).toBe(true);
  });

  test.each([
    ['b.html', 'differences.html#p2', 'Pears'],
    ['long/d.html', 'long/differences-2.html#p1', 'D'],
  ])('is linked from the foot of %s, at that page’s section', async (from, to, title) => {
    const tab = await open(`${site.url}tour/${from}`, { viewport: { width: 375, height: 700 } });
    await tab.getByRole('main').getByRole('link', { name: 'What changes between v1 and v2' }).click();
    await tab.waitForURL(`${site.url}tour/${to}`);
    expect(await tab.locator(':target').innerText()).toBe(title);
  });

  test('keeps its link in view while the sidebar scrolls', async () => {
    const tab = await open(`${site.url}tour/long/c.html`, { viewport: { width: 1280, height: 260 } });
    const sidebar = tab.getByRole('navigation', { name: 'Pages' });
    expect(await sidebar.evaluate((list) => (list.scrollTo(0, 999), list.scrollTop))).toBeGreaterThan(60);
    const link = await sidebar.getByRole('link', { name: 'What changes' }).boundingBox();
    expect(link.y).toBeGreaterThanOrEqual((await sidebar.boundingBox()).y);
  });

  test('is about the versions in a tour that has more tabs for build tools', async () => {
    const tab = await open(`${site.url}tour/tools/differences.html`);
    expect(await tab.locator('pre:visible').allInnerTexts()).toEqual(['get("l", done)', 'await get("l")']);
  });

  test('is not advertised for build tools, nor is Compare all, but keeps its address', async () => {
    const tab = await open(`${site.url}tour/builds/n.html`, {
      before: () => localStorage.setItem('tabtour:/:compare', 'on'),
    });
    expect(await tab.getByText(/What changes|Compare all/).count()).toBe(0);
    expect(await tab.locator('pre:visible').allInnerTexts()).toEqual(['scala run']);
    await tab.goto(`${site.url}tour/builds/differences.html`);
    expect(await tab.getByRole('heading', { level: 1 }).innerText()).toBe(
      'Scala CLI, sbt, and Mill side by side',
    );
  });

  test('has no id twice, although its pages use the same ones', () => {
    const ids = read(readFiles(site.out)['tour/differences.html']).having('id');
    expect(new Set(ids.map(({ properties }) => properties.id)).size).toBe(ids.length);
  });

  test("is split by chapter in a long tour, left out where nothing differs, and gives way to the author's", () => {
    const files = readFiles(site.out);
    expect(Object.keys(files).filter((path) => /differences.*html/.test(path))).toEqual([
      'tour/builds/differences.html',
      'tour/differences.html',
      'tour/long/differences-1.html',
      'tour/long/differences-2.html',
      'tour/long/differences.html',
      'tour/own/differences.html',
      'tour/solo/differences.html',
      'tour/synced/differences.html',
      'tour/tools/differences.html',
    ]);
    expect(read(files['tour/long/differences.html']).texts('li')).toContain('First (61)');
    expect(read(files['tour/own/differences.html']).texts('h1')).toEqual(['My own']);
    expect(files['index.html'].match(/What changes/g)).toHaveLength(4);
    expect(files['tour/none/f.html']).not.toContain('What changes');
  });
});

test("a page's control copies the reader's own version as Markdown", async () => {
  const tab = await open(`${site.url}tour/a.html`, { permissions: ['clipboard-read', 'clipboard-write'] });
  await tab.getByRole('tab', { name: 'v2' }).first().click();
  await tab.getByRole('button', { name: 'Copy as Markdown' }).click();
  await expect
    .poll(() => tab.evaluate(() => navigator.clipboard.readText()))
    .toBe(
      [
        '# Apples\n\n## Picking\n\nSee [pears](/tour/b.html), in two steps.',
        fence('js', 'await get("pick")'),
        `New words.\n\n${fence('js', 'same()')}\n\n![Dot](/tour/dot.svg)\n`,
      ].join('\n\n'),
    );
});

test('the copy follows the chosen build tool too', async () => {
  const tab = await open(`${site.url}tour/tools/l.html`, {
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  await tab.getByRole('tab', { name: 'v2' }).click();
  await tab.getByRole('tab', { name: 'Mill' }).click();
  await tab.getByRole('button', { name: 'Copy as Markdown' }).click();
  await expect
    .poll(() => tab.evaluate(() => navigator.clipboard.readText()))
    .toBe(`# L\n\n${fence('sh', 'mill run')}\n\n${fence('js', 'await get("l")')}\n`);
});

test('the clipboard is asked during the click, which is the only time that Safari allows', async () => {
  const tab = await open(`${site.url}tour/a.html`, {
    before: () => (navigator.clipboard.write = async () => void (window.askedDuring = window.event?.type)),
  });
  await tab.getByRole('button', { name: 'Copy as Markdown' }).click();
  expect(await tab.evaluate(() => window.askedDuring)).toBe('click');
});

test('a copy that cannot be fetched says so, keeps the page, and works on the next try', async () => {
  const tab = await open(`${site.url}tour/a.html`, { permissions: ['clipboard-read', 'clipboard-write'] });
  await tab.route('**/*.md', (route) => route.abort('internetdisconnected'), { times: 1 });
  await tab.getByTitle('Copy as Markdown').click();
  await tab.getByRole('button', { name: 'Not copied' }).waitFor();
  expect(tab.url()).toBe(`${site.url}tour/a.html`);
  await tab.getByTitle('Copy as Markdown').click();
  await expect.poll(() => tab.evaluate(() => navigator.clipboard.readText())).toContain('# Apples');
});

test('a sync key gets a page of differences, and a copy for each of its labels', async () => {
  const tab = await open(`${site.url}tour/synced/i.html`, {
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  await tab.getByRole('tab', { name: 'Go' }).click();
  await tab.getByRole('button', { name: 'Copy as Markdown' }).click();
  await expect
    .poll(() => tab.evaluate(() => navigator.clipboard.readText()))
    .toBe(`# I\n\n${fence('js', 'i("Go")')}\n`);
  await tab.goto(`${site.url}tour/synced/differences.html`);
  await expect
    .poll(() => tab.locator('pre:visible').allInnerTexts())
    .toEqual(['h("Java")', 'h("Kotlin")', 'i("Java")', 'i("Go")']);
});

test('llms.txt lists every copy, and each is there', () => {
  const files = readFiles(site.out);
  expect(files['llms.txt']).toContain('- [Apples](/tour/a.md): [v1](/tour/a.v1.md), [v2](/tour/a.v2.md)\n');
  const listed = Array.from(files['llms.txt'].matchAll(/\(\/(\S+?)\)/g), ([, path]) => path);
  expect(listed.sort()).toEqual(
    Object.keys(files)
      .filter((path) => path.endsWith('.md'))
      .sort(),
  );
});

test('a local image has its size, and loads lazily', () => {
  expect(readFiles(site.out)['tour/a.html']).toMatch(/alt="Dot"[^>]* width="30" height="20" loading="lazy"/);
});
