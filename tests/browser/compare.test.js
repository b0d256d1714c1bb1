import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { fence, page as markdown, tabs, versions } from '../support/markdown.js';
import { useSite } from '../support/served-site.js';
import { framesSeen, shownPanels, tab, watchFrames } from './reading.js';

const imports = versions(
  'imports',
  fence('scala', 'import fruit._\nimplicit val n: Int = 1'),
  fence('scala', 'import fruit.*\n  given n: Int = 1'),
);
const call = (name) => fence('js', `client.${name}(user, options)`);

const site = useSite({
  'tabtour.config.mjs': "export default { families: [{ class: 'tabs-api', labels: ['v1', 'v2', 'v3'] }] };",
  'a.md': markdown(
    { title: 'A' },
    imports + versions('prose', 'Old.', 'New.') + tabs('one', { 'Scala 2 and 3': 'Both.' }),
  ),
  'b.md': markdown({ title: 'B' }, versions('other', 'Old.', 'New.')),
  'api.md': markdown(
    { title: 'API' },
    tabs('api class=tabs-api', { v1: call('load'), v2: call('load'), v3: call('fetch') }),
  ),
});
const open = useBrowser();
const compare = (page, group) =>
  page.locator(`[data-tabs=${group}]`).getByRole('button', { name: 'Compare' });
const boxes = (page) =>
  page
    .locator('[data-tabs=imports] [data-tab-label]')
    .evaluateAll((all) => all.map((each) => each.getBoundingClientRect().toJSON()));

/** The code that is marked in a way that needs no colour. */
const underlined = (page) =>
  page.$$eval('pre span', (spans) =>
    spans
      .filter((span) => span.checkVisibility() && getComputedStyle(span).textDecorationLine === 'underline')
      .map((span) => span.textContent),
  );

test('Compare shows one group’s versions side by side, and marks what differs only meanwhile', async () => {
  const page = await open(`${site.url}tour/a.html`);
  expect(await underlined(page)).toEqual([]);
  await compare(page, 'imports').click();
  expect(await shownPanels(page)).toEqual(['Scala 2', 'Scala 3', 'Scala 3', 'Scala 2 and 3']);
  const [left, right] = await boxes(page);
  expect(right.top).toBe(left.top);
  expect(right.left).toBeGreaterThanOrEqual(left.right);
  expect(await underlined(page)).toEqual(['_', 'implicit val', '*', 'given']);

  const colours = await page.evaluate(() =>
    ['given', 'import'].map(
      (word) =>
        getComputedStyle(
          [...document.querySelectorAll('pre span')].findLast((span) => span.textContent === word),
        ).color,
    ),
  );
  expect(colours[0]).toBe(colours[1]);

  await compare(page, 'imports').click();
  expect(await underlined(page)).toEqual([]);
  expect(await compare(page, 'one').count()).toBe(0);
});

test('on a phone the versions are stacked', async () => {
  const page = await open(`${site.url}tour/a.html`, { viewport: { width: 375, height: 700 } });
  await compare(page, 'imports').click();
  const [first, second] = await boxes(page);
  expect(second.left).toBe(first.left);
  expect(second.top).toBeGreaterThanOrEqual(first.bottom);
});

test('Compare all is remembered, and restored with no layout shift', async () => {
  const page = await open(`${site.url}tour/b.html`, { before: watchFrames });
  await page.getByRole('button', { name: 'Compare all' }).click();
  await page.goto(`${site.url}tour/a.html`);
  expect(await shownPanels(page)).toEqual(['Scala 2', 'Scala 3', 'Scala 2', 'Scala 3', 'Scala 2 and 3']);
  expect((await framesSeen(page)).shifts).toEqual([]);
  expect(await page.getByRole('button', { name: 'Compare all', pressed: true }).count()).toBe(1);

  await tab(page, 'prose', 'Scala 2').click();
  expect(await shownPanels(page)).toEqual(['Scala 2', 'Scala 3', 'Scala 2', 'Scala 2 and 3']);
});

test('with three versions the reader picks the pair, and the marks follow', async () => {
  const page = await open(`${site.url}tour/api.html`);
  await compare(page, 'api').click();
  expect(await shownPanels(page)).toEqual(['v1', 'v2']);
  expect(await underlined(page)).toEqual([]);

  await page.getByLabel('Second version').selectOption('v3');
  expect(await shownPanels(page)).toEqual(['v1', 'v3']);
  expect(await underlined(page)).toEqual(['load', 'fetch']);

  await page.getByLabel('First version').selectOption('v3');
  expect(await page.getByLabel('Second version').inputValue()).toBe('v1');
});
