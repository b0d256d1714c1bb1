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

  test('has no id twice, although its pages use the same ones', () => {
    const ids = read(readFiles(site.out)['tour/differences.html']).having('id');
    expect(new Set(ids.map(({ properties }) => properties.id)).size).toBe(ids.length);
  });

  test("is split by chapter in a long tour, left out where nothing differs, and gives way to the author's", () => {
    const files = readFiles(site.out);
    expect(Object.keys(files).filter((path) => /differences.*html/.test(path))).toEqual([
      'tour/differences.html',
      'tour/long/differences-1.html',
      'tour/long/differences-2.html',
      'tour/long/differences.html',
      'tour/own/differences.html',
      'tour/synced/differences.html',
    ]);
    expect(read(files['tour/long/differences.html']).texts('li')).toContain('First (61)');
    expect(read(files['tour/own/differences.html']).texts('h1')).toEqual(['My own']);
    expect(files['index.html'].match(/What changes/g)).toHaveLength(3);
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

test('a sync key gets a page of differences, and a copy for each of its labels', async () => {
  const tab = await open(`${site.url}tour/synced/i.html`, {
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  await tab.getByRole('tab', { name: 'Go' }).click();
  await tab.getByRole('button', { name: 'Copy as Markdown' }).click();
  await expect
    .poll(() => tab.evaluate(() => navigator.clipboard.readText()))
    .toBe(`# I\n\n${fence('js', 'i("Go")')}\n`);
  await tab.getByRole('navigation', { name: 'Pages' }).getByRole('link', { name: 'What changes' }).click();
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
  expect(readFiles(site.out)['tour/a.html']).toContain('alt="Dot" width="30" height="20" loading="lazy">');
});
