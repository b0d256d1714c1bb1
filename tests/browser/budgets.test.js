import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { checkout } from '../support/command.js';
import { readFiles } from '../support/folder.js';
import { page as markdown } from '../support/markdown.js';
import { useSite } from '../support/served-site.js';
import { colourRules, violationsIn } from './accessibility.js';
import { everyFeature } from './every-feature.js';
import { unevenness } from './reading.js';

const site = useSite({
  ...readFiles(join(checkout, 'src/content/tour')),
  'everything.md': markdown(
    { title: 'Everything', num: 99, 'prerequisite-knowledge': 'basics, patience' },
    everyFeature,
  ),
});
const open = useBrowser();

const compare = (page) => page.getByRole('button', { name: 'Compare all' }).click();
const search = async (page) => {
  await page.getByRole('button', { name: 'Search' }).click();
  await page.getByRole('searchbox').fill('class');
  await page.getByRole('dialog').getByRole('link').first().hover();
};

describe('in either theme, axe-core finds no violation', () => {
  test.each([
    ['on the home page', ''],
    ['on a tour page, with its examples’ results', 'tour/generic-classes.html'],
    ['on a page with every kind of block', 'tour/everything.html'],
    ['on a page that stands in for a translation', 'fr/tour/enums.html'],
    ['on a page of differences', 'tour/differences-4.html'],
    ['in compare mode', 'tour/everything.html', compare],
    ['in the search dialog', 'tour/generic-classes.html', search],
    ['on a phone', 'tour/everything.html', compare, { width: 375, height: 700 }],
  ])('%s', async (_, address, act, viewport) => {
    const page = await open(site.url + address, viewport && { viewport });
    expect(await page.title()).not.toContain('not found');
    await act?.(page);
    expect.soft(await violationsIn(page), 'light').toEqual([]);
    await page.emulateMedia({ colorScheme: 'dark' });
    expect.soft(await violationsIn(page, colourRules), 'dark').toEqual([]);
  });
});

test('on the enums page, Compare sets the same lines level', async () => {
  const page = await open(`${site.url}tour/enums.html`);
  await compare(page);
  expect(await unevenness(page, ['def minutes', 'println(minutes'])).toBeLessThan(1);
});

test('a tour page loads under 8 KB of gzipped script before search opens, and nothing from another host', async () => {
  const page = await open(`${site.url}tour/generic-classes.html`);
  await compare(page);
  const requested = await page.evaluate(() =>
    performance.getEntriesByType('resource').map(({ name }) => name),
  );
  expect(requested.filter((url) => !url.startsWith(site.url))).toEqual([]);

  const inline = await page.locator('script').allTextContents();
  const loaded = await Promise.all(
    requested.filter((url) => /\.m?js\b/.test(url)).map(async (url) => (await page.request.get(url)).body()),
  );
  const bytes = [...inline, ...loaded].reduce((sum, script) => sum + gzipSync(script).length, 0);
  expect(bytes).toBeGreaterThan(1000);
  expect(bytes).toBeLessThan(8000);
});

test('no block has a style attribute or an event handler, which a strict Content Security Policy refuses', async () => {
  const page = await open(`${site.url}tour/everything.html`, { javaScriptEnabled: false });
  const inline = await page.$$eval('*', (all) =>
    all.flatMap((element) => element.getAttributeNames().filter((name) => /^(style$|on)/.test(name))),
  );
  expect(inline).toEqual([]);
  expect(await page.locator('figure svg, [data-callout], [data-code-title]').count()).toBe(9);
});
