import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { useSharedSite } from '../support/served-site.js';
import { tabsSite } from './tabs-site.js';

const site = useSharedSite(tabsSite);
const open = useBrowser();

test('in forced colours only the selected tab has a line', async () => {
  const page = await open(`${site.url}tour/plain.html`, { forcedColors: 'active' });
  const lined = await page.$$eval('[data-tabs=pick] [role=tab]', (tabs) =>
    tabs.filter((tab) => getComputedStyle(tab).borderBottomWidth !== '0px').map((tab) => tab.textContent),
  );
  expect(lined).toEqual(['Coffee']);
});

test('a tab list with no family has a name', async () => {
  const page = await open(`${site.url}tour/plain.html`);
  expect(await page.getByRole('tablist', { name: 'Tabs' }).count()).toBe(2);
});

/** Runs in the page: an element's characters as they stand from left to right. */
function fromTheLeft(element) {
  const characters = [];
  const texts = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  while (texts.nextNode()) {
    for (const [index, character] of [...texts.currentNode.data].entries()) {
      const range = document.createRange();
      range.setStart(texts.currentNode, index);
      range.setEnd(texts.currentNode, index + 1);
      characters.push({ character, left: range.getBoundingClientRect().left });
    }
  }
  characters.sort((a, b) => a.left - b.left);
  return characters
    .map(({ character }) => character)
    .join('')
    .trim();
}

test('on a right-to-left page, labels and untranslated text keep their own direction', async () => {
  const page = await open(`${site.url}ar/tour/plain.html`);
  const read = async (locator) =>
    Promise.all((await locator.all()).map((each) => each.evaluate(fromTheLeft)));
  expect(await read(page.getByRole('tab'))).toEqual(['C++', 'C#', '.NET']);
  expect(await read(page.getByText(/^\s*\d+ of \d+\s*$/))).toEqual([expect.stringMatching(/^\d+ of \d+$/)]);
  await page.emulateMedia({ media: 'print' });
  expect(await read(page.locator('[data-tab-label] > :first-child'))).toEqual(['C++', 'C#', '.NET']);
});

test('on a right-to-left page, the arrow keys follow the order of the tabs, whatever their labels', async () => {
  const page = await open(`${site.url}ar/tour/plain.html`);
  await page.getByRole('tab', { name: 'C++' }).press('ArrowLeft');
  expect(await page.getByRole('tab', { selected: true }).textContent()).toBe('C#');
});

test('in print every column of a wide table is on the paper', async () => {
  // The width of A4 inside its margins.
  const page = await open(`${site.url}tour/wide.html`, { viewport: { width: 700, height: 1000 } });
  await page.emulateMedia({ media: 'print' });
  const { x, width } = await page.getByRole('cell').last().boundingBox();
  expect(x + width).toBeLessThanOrEqual(700);
});

test('on a phone a table’s column of prose stays wide enough to read, and the page does not scroll sideways', async () => {
  const page = await open(`${site.url}tour/options.html`, { viewport: { width: 360, height: 700 } });
  const { width, height } = await page.getByRole('cell', { name: 'How many' }).boundingBox();
  expect(width).toBeGreaterThan(200);
  expect(height).toBeLessThan(100);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);
});
