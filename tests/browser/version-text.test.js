import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { useSharedSite } from '../support/served-site.js';
import { framesSeen, savedValues, topOf, watchFrames } from './reading.js';
import { tabsSite } from './tabs-site.js';

const site = useSharedSite(tabsSite);
const open = useBrowser();
const address = () => `${site.url}tour/text.html`;
const sentence = async (page) =>
  (await page.locator('p', { hasText: 'Write' }).innerText()).replace(/\s+/g, ' ');

test('text for one version follows the reader’s choice from the first paint, with no label', async () => {
  const page = await open(address(), { before: watchFrames });
  expect(await sentence(page)).toBe('Write given here.');
  await page.getByRole('radio', { name: 'Scala 2' }).check();
  expect(await sentence(page)).toBe('Write implicit here.');
  await page.reload();
  expect((await framesSeen(page)).shifts).toEqual([]);
  expect(await sentence(page)).toBe('Write implicit here.');
});

test('a switch keeps the text being read where it is', async () => {
  const page = await open(address());
  const text = page.getByText('Read on.');
  await text.evaluate((element) => element.scrollIntoView());
  const before = await topOf(text);
  for (const name of ['Scala 2', 'Scala 3']) {
    const { x, y } = await page.getByRole('radio', { name }).boundingBox();
    await page.mouse.click(x + 10, y + 10);
    expect(await page.getByText('Aardvarks').isVisible()).toBe(name === 'Scala 2');
    expect(Math.abs((await topOf(text)) - before)).toBeLessThanOrEqual(1);
  }
});

test.each([
  ['without scripts', { javaScriptEnabled: false }, 'screen'],
  ['in print', {}, 'print'],
  ['while comparing', { before: () => localStorage.setItem('tabtour:/:compare', 'on') }, 'screen'],
])('all of it shows with its label %s', async (_, settings, media) => {
  const page = await open(address(), settings);
  await page.emulateMedia({ media });
  expect(await sentence(page)).toMatch(/^Write Scala 2 ?implicit Scala 3 ?given here\.$/);
  expect(await page.getByText('Aardvarks').isVisible()).toBe(true);
});

test('while comparing, each version’s words stand in a frame of their own', async () => {
  const page = await open(address(), { before: () => localStorage.setItem('tabtour:/:compare', 'on') });
  const frames = await page.locator('span[data-only]').evaluateAll((all) =>
    all.map((each) => ({
      ...each.getBoundingClientRect().toJSON(),
      edge: getComputedStyle(each).borderRightWidth,
    })),
  );
  expect(frames.map(({ edge }) => edge)).toEqual(['1px', '1px']);
  expect(frames[1].left - frames[0].right).toBeGreaterThan(8);
});

// A text fragment goes through the same steps as find-in-page, which no script can start.
test.each(['#old-way', '#:~:text=Aardvarks', '#:~:text=implicit'])(
  'the link %s into hidden text reveals it, and saves nothing',
  async (fragment) => {
    const page = await open(address() + fragment);
    await expect.poll(() => sentence(page)).toBe('Write implicit here.');
    expect(await page.getByRole('radio', { name: 'Scala 2' }).isChecked()).toBe(true);
    expect(await savedValues(page)).toEqual({});
  },
);

test('the contents list holds its headings only while they show', async () => {
  const page = await open(address());
  const listed = () =>
    page.getByRole('navigation', { name: 'On this page' }).getByRole('link').allTextContents();
  expect(await listed()).toEqual(['Start', 'Middle']);
  await page.getByRole('radio', { name: 'Scala 2' }).check();
  expect(await listed()).toEqual(['Start', 'Middle', 'Old way']);
});
