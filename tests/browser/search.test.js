import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { useSharedSite } from '../support/served-site.js';
import { savedValues, shownPanels } from './reading.js';
import { searchIn } from './search-dialog.js';
import { hostile, searchSite } from './search-site.js';

const site = useSharedSite(searchSite);
const open = useBrowser();

const openSearch = async (address) => searchIn(await open(site.url + address));

async function search(address, query) {
  const dialog = await openSearch(address);
  await dialog.ask(query);
  return dialog;
}

test.each(['/', 'Control+k', 'Meta+k'])(
  '%s opens search, which loads only then, and Escape closes it',
  async (key) => {
    const page = await open(`${site.url}tour/a.html`);
    const loaded = () =>
      page.evaluate(
        () => performance.getEntriesByType('resource').filter(({ name }) => /\.js/.test(name)).length,
      );
    expect(await loaded()).toBe(0);
    await page.keyboard.press(key);
    expect(await page.locator(':focus').getAttribute('type')).toBe('search');
    await expect.poll(loaded).toBeGreaterThan(0);
    await page.keyboard.press('Escape');
    expect(await page.getByRole('dialog').count()).toBe(0);
  },
);

test('a hit that is only in the Scala 2 tab opens with that tab showing, and saves nothing', async () => {
  const { page, hits } = await search('tour/a.html', 'walrus');
  expect(await hits.first().textContent()).toContain('Scala 2');
  await page.keyboard.press('Enter');
  await page.waitForURL(/\/docs\/tour\/b\.html/);
  expect(await shownPanels(page)).toEqual(['Scala 2']);
  await expect.poll(async () => (await page.getByText('walrus').boundingBox()).y).toBeLessThan(800);
  expect(await savedValues(page)).toEqual({});
});

test('a hit in both tabs keeps the reader’s version, and one in prose leads to its section', async () => {
  const both = await search('tour/a.html', 'shared');
  expect(await both.hits.first().getAttribute('href')).toBe('/docs/tour/b.html#tab-ctx-scala-3');
  const prose = await search('tour/a.html', 'boats');
  expect(await prose.hits.first().getAttribute('href')).toBe('/docs/tour/b.html#harbours');
});

test.each([
  ['tour/a.html', 'lantern', '/docs/tour/a.html'],
  ['fr/tour/a.html', 'lantern', '/docs/fr/tour/a.html'],
  ['ja/tour/a.html', '提灯', '/docs/ja/tour/a.html'],
])('search from %s stays in its language', async (address, query, href) => {
  const { hits } = await search(address, query);
  await expect
    .poll(() => hits.evaluateAll((all) => all.map((hit) => hit.getAttribute('href'))))
    .toEqual([href]);
  expect(await hits.locator('mark').first().textContent()).toMatch(new RegExp(query, 'i'));
});

test('titles and excerpts stay text', async () => {
  const { page, hits } = await search('tour/a.html', 'porcupine');
  expect(await hits.first().locator('strong').textContent()).toBe(hostile);
  expect(await hits.first().locator('p').textContent()).toContain(
    '<img src=x onerror="window.ran=1"> & "Tom"',
  );
  expect(await page.evaluate(() => [window.ran, document.images.length])).toEqual([undefined, 0]);
});

test('results are counted, reached with the arrow keys, and extended on request', async () => {
  const { page, hits } = await search('tour/a.html', 'herring');
  await page.getByText('Results: 11').waitFor();
  await page.keyboard.press('ArrowDown');
  expect(await page.locator('a:focus').textContent()).toContain('Many');
  await page.getByRole('button', { name: 'More results' }).click();
  await expect.poll(() => hits.count()).toBe(11);
  await page.getByRole('searchbox').fill('qqqqzz');
  await page.getByText('Nothing found.').waitFor();
});

test('an operator finds its own page alone, and is marked there', async () => {
  const { ask, hits } = await openSearch('tour/a.html');
  for (const [query, title, marked] of [
    ['::', 'Lists', 'x::xs'],
    ['x::xs', 'Lists', 'x::xs'],
    ['<:', 'Lists', '<:'],
    ['?=>', 'Lists', '?=>'],
    ['+=', 'Lists', '+=.'],
    ['append +=', 'Lists', '+=.'],
    ['"A <: B"', 'Lists', '<:'],
    [':::', 'Cats', ':::.'],
    ['C#', 'Native', 'C#'],
    ['html', 'Markup', 'HTML.'],
  ]) {
    await ask(query);
    expect(await hits.locator('strong').allTextContents(), query).toEqual([title]);
    expect(await hits.locator('mark').allTextContents(), query).toContain(marked);
    expect(await hits.textContent(), query).toMatch(/^[ -~…·]+$/);
  }
});

test('operators are found in a language without spaces', async () => {
  const { ask, hits } = await openSearch('ja/tour/a.html');
  for (const query of ['::', 'C#']) {
    await ask(query);
    const excerpt = await hits.filter({ hasText: 'ようこそ' }).locator('p').textContent();
    expect(excerpt, query).toContain('演算子::とC#を使います。');
  }
});

test('words are found in text without spaces, on a site that says it is in English', async () => {
  const { ask, hits } = await openSearch('tour/a.html');
  for (const [query, marked] of [
    ['港口', ['港口']],
    ['夜晚的港口', ['夜晚', '的', '港口']],
    ['"夜晚的港口"', ['夜晚', '的', '港口']],
    ['++', ['++']],
    ['สวน', ['สวน']],
  ]) {
    await ask(query);
    expect(await hits.locator('p').textContent(), query).toContain('船用++计数。 สุนัขวิ่งเล่นในสวน');
    expect(await hits.locator('mark').allTextContents(), query).toEqual(marked);
  }
  for (const query of ['ລາວ', 'ស្រួល', 'စကား']) {
    await ask(query);
    expect(await hits.locator('mark').allTextContents()).toEqual([query]);
  }
});

test('what is in no page’s text finds nothing', async () => {
  const { ask, status } = await openSearch('tour/a.html');
  for (const query of ['docs', 'tour', '<=>', 'F#']) {
    await ask(query);
    expect(await status.textContent(), query).toBe('Nothing found.');
  }
});

test('a result names the section that it leads to', async () => {
  const { hits } = await search('tour/a.html', 'walrus');
  expect(await hits.textContent()).toMatch(/^Context Harbours .*Scala 2val walrus/);
});

test.each(['paraffin', 'beeswax'])('a hit for %s opens the details that hold it, each time', async (word) => {
  const { page } = await search('tour/a.html', word);
  await page.keyboard.press('Enter');
  await page.waitForURL(/sealed\.html#/);
  const text = page.getByRole('main').getByText(word);
  await text.waitFor();
  expect((await text.boundingBox()).y).toBeLessThan(800);

  await page.locator('details:target > summary').click();
  await page.keyboard.press('/');
  await page.getByRole('searchbox').fill(word);
  await page.getByRole('dialog').getByRole('link').click();
  await text.waitFor();
});

test('a hit in text for another version shows that version, and its excerpt holds no other', async () => {
  const { page, hits } = await search('tour/a.html', 'aardvark');
  expect(await hits.locator('p').textContent()).toBe('Feed the aardvark daily. ');
  await hits.click();
  await page.waitForURL(/text\.html\?scala-version=scala-2#beasts$/);
  expect(await page.getByText('aardvark').isVisible()).toBe(true);
});

test('a hit respects the choice of a family that this page’s header lacks', async () => {
  const { page, hits } = await search('tour/a.html', 'okapi');
  expect(await hits.locator('small').textContent()).toContain('Mill');
  await page.evaluate(() => localStorage.setItem('tabtour:/docs/:version:build-tool', 'sbt'));
  await page.getByRole('searchbox').fill('tapir');
  await expect.poll(() => hits.getAttribute('href')).toBe('/docs/tour/families.html#tab-tool-sbt');
});
