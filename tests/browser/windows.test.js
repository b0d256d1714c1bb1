import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { useSharedSite } from '../support/served-site.js';
import { tabsSite } from './tabs-site.js';

const site = useSharedSite(tabsSite);
const open = useBrowser();

// Whichever runs second gets the window that the first has used.
test.each(['one test', 'another'])('%s finds nothing in its window that an earlier one left', async () => {
  const page = await open(`${site.url}tour/a.html`, { before: () => (window.runs = (window.runs ?? 0) + 1) });
  const state = () => [
    localStorage.length,
    sessionStorage.length,
    window.runs,
    innerWidth,
    matchMedia('print').matches,
  ];
  expect(await page.evaluate(state)).toEqual([0, 0, 1, 1280, false]);

  await page.evaluate(() => [localStorage, sessionStorage].forEach((storage) => storage.setItem('left', '')));
  await page.setViewportSize({ width: 400, height: 400 });
  await page.emulateMedia({ media: 'print' });
});

test.each(['one test', 'another'])('%s may end on a page that keeps reloading', async () => {
  const page = await open(`${site.url}tour/a.html`);
  expect(await page.evaluate(() => localStorage.length)).toBe(0);
  await page.evaluate(() => {
    localStorage.setItem('left', '');
    setInterval(() => location.reload());
  });
});
