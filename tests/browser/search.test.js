import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { fence, page as markdown, versions } from '../support/markdown.js';
import { useSite } from '../support/served-site.js';
import { savedValues, shownPanels } from './reading.js';

const hostile = '<img src=x onerror="window.ran=1"> & "Tom" &lt;';

const site = useSite(
  {
    'a.md': markdown({ title: 'Welcome', num: 1 }, `Lanterns glow.\n\n${versions('w', 'Old.', 'New.')}`),
    'b.md': markdown(
      { title: 'Context', num: 2 },
      `${'Filler.\n\n'.repeat(40)}## Harbours\n\nBoats rest here.\n\n${versions('ctx', fence('scala', 'val walrus = shared'), fence('scala', 'val narwhal = shared'))}`,
    ),
    'hostile.md': markdown({ title: hostile }, `Porcupine \`${hostile}\` ends.`),
    'fr/a.md': markdown({ title: 'Bienvenue' }, 'Les lanternes brillent.'),
    'ja/a.md': markdown({ title: 'ようこそ' }, '提灯が夜の港を照らしています。'),
    ...Object.fromEntries(
      Array.from({ length: 11 }, (_, n) => [`many/${n}.md`, markdown({ title: `Many ${n}` }, 'Herring.')]),
    ),
  },
  ['--base', '/docs/'],
);
const open = useBrowser();

async function search(address, query) {
  const page = await open(site.url + address);
  await page.keyboard.press('/');
  await page.keyboard.type(query);
  const hits = page.getByRole('dialog').getByRole('link');
  // Earlier keystrokes have results of their own.
  await hits
    .filter({ hasText: new RegExp(query, 'i') })
    .first()
    .waitFor();
  return { page, hits };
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
    await expect.poll(loaded, { timeout: 10_000 }).toBeGreaterThan(0);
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
