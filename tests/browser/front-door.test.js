import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { page as pageOf } from '../support/markdown.js';
import { useSite } from '../support/served-site.js';

const lesson = (title, more) => pageOf({ title, ...more }, 'Text.');

const site = useSite({
  '_config.yml': 'title: Pears',
  '_data/navigation.yml': '- { title: Learn, submenu: [{ title: Baskets, url: /guide/baskets.html }] }',
  'pear.svg': '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"/>',
  'index.md': `---
hero:
  name: Pears
  tagline: Baskets that never spill
  image: { src: pear.svg, alt: A pear }
  actions: [{ text: Get started, link: /guide/ }]
features: [{ title: Sturdy, details: Holds nine pears, link: /guide/baskets.html }]
---
Welcome.`,
  'guide/index.md': lesson('Guide', { partof: 'guide' }),
  'guide/baskets.md': lesson('Baskets', {
    partof: 'guide',
    num: 1,
    only: 'Scala 3',
    counterpart: 'crates.md',
  }),
  'guide/handles.md': lesson('Handles', { partof: 'guide', num: 2, only: 'Scala 3' }),
  'guide/picking.md': lesson('Picking', {
    partof: 'guide',
    num: 3,
    'prerequisite-knowledge': 'Baskets, long-ladders, handles crates',
  }),
  'guide/crates.md': lesson('Crates', { partof: 'guide', num: 4, 'new-version': '/guide/baskets.html' }),
  'track/one.md': lesson('One', { partof: 'one', 'next-page': 'two' }),
  'track/two.md': lesson('Two', { partof: 'two' }),
  'ja/guide/crates.md': lesson('木箱', {
    language: 'ja',
    partof: 'guide',
    'new-version': '/guide/baskets.html',
  }),
});
const open = useBrowser();

const pathOf = (page) => new URL(page.url()).pathname;

test.each([1280, 360])('at %i px a landing page has its hero and cards, and no sidebar', async (width) => {
  const page = await open(site.url, { viewport: { width, height: 800 } });
  expect(await page.getByRole('heading', { level: 1 }).allInnerTexts()).toEqual(['Pears']);
  expect(await page.getByRole('img', { name: 'A pear' }).isVisible()).toBe(true);
  expect(await page.getByRole('link', { name: 'Get started' }).getAttribute('href')).toBe('/guide/');
  expect(await page.locator('.tt-sidebar').count()).toBe(0);
  expect(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth)).toBe(true);
  // The whole card is its link.
  await page.getByRole('listitem').filter({ hasText: 'Holds nine pears' }).click();
  await page.waitForURL('**/guide/baskets.html');
});

test('the header has the menus of the site’s navigation data, which stay on a narrow screen', async () => {
  const page = await open(site.url, { viewport: { width: 320, height: 600 } });
  await page.getByRole('banner').getByText('Learn').click();
  const { x, width } = await page.getByRole('banner').getByRole('link', { name: 'Baskets' }).boundingBox();
  expect(x >= 0 && x + width <= 320).toBe(true);
});

test('a page for another version offers its counterpart, the next page that applies, and the switch', async () => {
  const page = await open(`${site.url}guide/baskets.html?scala-version=scala-2`);
  const notice = page.locator('.tt-version-notice');
  expect(await notice.getByRole('link').allInnerTexts()).toEqual(['Switch to Scala 3', 'Crates', 'Picking']);
  await notice.getByRole('link', { name: 'Switch to Scala 3' }).click();
  await page.getByRole('radio', { name: 'Scala 3', checked: true }).waitFor();
  expect(await notice.isVisible()).toBe(false);
});

test('a tour’s index page without a number is its first', async () => {
  const page = await open(`${site.url}guide/`);
  expect(await page.locator('.tt-position').innerText()).toBe('1 of 5');
});

test('next-page leads to a page of another tour in the same folder', async () => {
  const page = await open(`${site.url}track/one.html`);
  expect(await page.locator('a[rel=next]').getAttribute('href')).toBe('/track/two.html');
});

test('what to read first is a link, or else words', async () => {
  const list = (await open(`${site.url}guide/picking.html`)).locator('.tt-prerequisites');
  expect(await list.getByRole('listitem').allInnerTexts()).toEqual([
    'Baskets',
    'Long Ladders',
    'Handles',
    'Crates',
  ]);
  expect(await list.getByRole('link').allInnerTexts()).toEqual(['Baskets', 'Handles', 'Crates']);
});

test('the link to a new version keeps the language', async () => {
  const page = await open(`${site.url}ja/guide/crates.html`);
  expect(await page.getByRole('note').getByRole('link').getAttribute('href')).toBe('/ja/guide/baskets.html');
});

test('a missing page under /ja/ says so in Japanese, at its own address', async () => {
  const page = await open(`${site.url}ja/none.html`);
  await page.locator('html[lang=ja]').waitFor();
  expect(await page.getByRole('heading', { level: 1 }).innerText()).toMatch(/\p{sc=Hiragana}/u);
  expect(pathOf(page)).toBe('/ja/none.html');
});
