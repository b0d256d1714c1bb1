import axe from 'axe-core';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { checkout } from '../support/command.js';
import { readFiles } from '../support/folder.js';
import { fence, page as markdown, tabs, versions } from '../support/markdown.js';
import { useSite } from '../support/served-site.js';

// Every kind of token, inside a difference on both sides, and every kind of block that has colours of its own.
const everyToken = (n) =>
  fence(
    'scala mdoc:fail',
    `${['val', 'var'][n]} same = keep(all, of, these, words)\ndef f${n}(a: T${n}) = ${n} + "s${n}" // c${n}`,
  );
const everything = [
  '### A skipped level\n\n> A [quoted](basics.md) `word`.[^1]\n\n| A | B |\n| - | - |\n| 1 | 2 |\n\n[^1]: A note.\n\n## Two',
  versions('tokens', everyToken(0), everyToken(1)),
  tabs('tools class=tabs-build-tool', { 'Scala CLI': fence('diff', '+ a\n- b'), sbt: 'B.', Mill: 'C.' }),
  tabs('old', { 'Scala 2 Only': 'Old.' }),
  "{% altDetails more 'More' %}\nFolded.\n{% endaltDetails %}",
].join('\n\n');

const site = useSite({
  ...readFiles(join(checkout, 'src/content/tour')),
  'everything.md': markdown(
    { title: 'Everything', num: 99, 'prerequisite-knowledge': 'basics, patience' },
    everything,
  ),
});
const open = useBrowser();

const compare = (page) => page.getByRole('button', { name: 'Compare all' }).click();
const search = async (page) => {
  await page.getByRole('button', { name: 'Search' }).click();
  await page.getByRole('searchbox').fill('class');
  await page.getByRole('dialog').getByRole('link').first().hover();
};

describe.each(['light', 'dark'])('in the %s theme, axe-core finds no violation', (colorScheme) => {
  test.each([
    ['on the home page', ''],
    ['on a tour page', 'tour/generic-classes.html'],
    ['on a page with every kind of block', 'tour/everything.html'],
    ['on a page that stands in for a translation', 'fr/tour/enums.html'],
    ['in compare mode', 'tour/everything.html', compare],
    ['in the search dialog', 'tour/generic-classes.html', search],
    ['on a phone', 'tour/everything.html', compare, { width: 375, height: 700 }],
  ])('%s', async (_, address, act, viewport) => {
    const page = await open(site.url + address, { colorScheme, ...(viewport && { viewport }) });
    await act?.(page);
    await page.evaluate(axe.source);
    const { violations } = await page.evaluate(() => window.axe.run());
    expect(
      violations.flatMap(({ id, nodes }) =>
        nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
      ),
    ).toEqual([]);
  });
});

test('a tour page loads at most 6 KB of gzipped script before search opens, and nothing from another host', async () => {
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
  expect(bytes).toBeLessThanOrEqual(6000);
});
