import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { useSite } from '../support/served-site.js';

const square = (fill) =>
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"><rect width="1" height="1" fill="${fill}"/></svg>`;
const menu = (text) => ({
  text,
  items: [
    { text: `${text}: a first link whose label goes on for quite a while`, link: '/a' },
    { text: 'Elsewhere', items: [{ text: `${text} forum`, link: 'https://example.org/' }] },
  ],
});
const names = ['Guide', 'Reference', 'Cookbook', 'Playground', 'Showcase', 'Sponsors', 'Blog', 'Changelog'];
const config = {
  title: 'The Potters’ Guild Handbook of Kilns, Glazes and Clays',
  themeConfig: {
    logo: { light: '/day.svg', dark: '/night.svg' },
    nav: [menu('Learn'), ...names.map((text) => ({ text, link: '/b' })), menu('Community')],
    sidebar: [
      { text: 'A', link: '/a' },
      { text: 'B', link: '/b' },
    ],
  },
};

const site = useSite({
  '.vitepress/config.js': `export default ${JSON.stringify(config)};`,
  'index.md': '---\nsidebar: false\n---\n# Home',
  'a.md': '# Clay',
  'b.md': '# Glaze',
  'public/day.svg': square('navy'),
  'public/night.svg': square('gold'),
});
const open = useBrowser();

const summaryOf = (scope, name) => scope.locator('summary', { hasText: name });

test('a menu works by keyboard without scripts, and one that opens closes the other', async () => {
  const page = await open(`${site.url}b.html`, { javaScriptEnabled: false });
  const header = page.getByRole('banner');
  await summaryOf(header, 'Community').press('Enter');
  await summaryOf(header, 'Learn').press('Enter');
  expect(await header.getByRole('link', { name: /forum/ }).allInnerTexts()).toEqual(['Learn forum']);
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await page.waitForURL(`${site.url}a.html`);
});

test('Escape, or a click elsewhere, closes a menu', async () => {
  const page = await open(`${site.url}b.html`);
  const header = page.getByRole('banner');
  const forum = header.getByRole('link', { name: 'Learn forum' });
  await summaryOf(header, 'Learn').click();
  await forum.press('Escape');
  expect(await forum.count()).toBe(0);
  await page.keyboard.press('Enter');
  expect(await forum.count()).toBe(1);
  await page.mouse.click(5, 600);
  expect(await forum.count()).toBe(0);
});

test('an open menu stays on the screen from 928 to 1440 px', async () => {
  const page = await open(site.url);
  for (const name of ['Learn', 'Community']) {
    await summaryOf(page, name).click();
    for (const width of [928, 1120, 1440]) {
      await page.setViewportSize({ width, height: 800 });
      const box = await page.locator('.tt-menu[open] > ul').boundingBox();
      expect([width, box.x >= 0 && box.x + box.width <= width]).toEqual([width, true]);
    }
  }
});

test('ten links beside a long title get a row of their own', async () => {
  const page = await open(`${site.url}b.html`, { viewport: { width: 1120, height: 800 } });
  const tops = await page.locator('.tt-links > *').evaluateAll((all) => all.map((each) => each.offsetTop));
  expect(new Set(tops).size).toBe(1);
});

test('on a phone the menus are in the sidebar', async () => {
  const page = await open(`${site.url}b.html`, { viewport: { width: 375, height: 700 } });
  await page.getByRole('button', { name: 'Menu' }).click();
  const sidebar = page.getByRole('navigation', { name: 'Pages' });
  await summaryOf(sidebar, 'Learn').click();
  await sidebar.getByRole('link', { name: /^Learn: a first link/ }).click();
  await page.waitForURL(`${site.url}a.html`);
});

test('on a phone, a page without a sidebar has the menus in a drawer, without scripts too', async () => {
  const page = await open(site.url, { viewport: { width: 375, height: 700 }, javaScriptEnabled: false });
  expect(await page.getByRole('link', { name: 'Cookbook' }).count()).toBe(0);
  await page.getByRole('button', { name: 'Menu' }).click();
  await summaryOf(page, 'Learn').click();
  await page.getByRole('link', { name: /^Learn: a first link/ }).click();
  await page.waitForURL(`${site.url}a.html`);
});

test('the logo follows the system’s theme, and then the reader’s choice', async () => {
  const page = await open(site.url, { colorScheme: 'dark' });
  const shown = () => page.locator('.tt-brand img:visible').getAttribute('src');
  expect(await shown()).toBe('/_tabtour/logo-dark.svg');
  await page.getByRole('combobox', { name: 'Theme' }).selectOption('light');
  expect(await shown()).toBe('/_tabtour/logo.svg');
});
