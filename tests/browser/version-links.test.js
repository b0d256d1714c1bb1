import { describe, expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { page as markdown, tabs, versions } from '../support/markdown.js';
import { useSite } from '../support/served-site.js';
import { savedValues, shownPanels, tab, topOf, twoFrames } from './reading.js';

const filler = 'Filler.\n\n'.repeat(60);
const group = versions('g', 'Old.', 'New.');
const pages = {
  'a.md': markdown({ title: 'A', num: 1 }, `${group}\n${filler}## Pears\n\n${filler}`),
  'b.md': markdown({ title: 'B', num: 2 }, group),
  'c.md': markdown(
    { title: 'C', num: 3 },
    [
      '## Setting up\n',
      tabs('install sync=tool', { npm: 'N.', Yarn: 'Y.' }),
      tabs('system class=platform-os-options', { Linux: 'L.', Windows: 'W.' }),
    ].join('\n'),
  ),
  'fr/b.md': markdown({ title: 'Bé', language: 'fr' }, group),
};
const within = (folder) => Object.entries(pages).map(([path, text]) => [`${folder}/${path}`, text]);
const site = useSite({
  'tabtour.config.mjs':
    "export default { content: 'docs', releases: [{ name: '2.0' }, { name: '1.0', folder: 'old' }] };",
  ...Object.fromEntries([...within('docs'), ...within('old')]),
});
const open = useBrowser();
const at = (name) => `${site.url}tour/${name}`;
const clipboard = { permissions: ['clipboard-read', 'clipboard-write'] };
const radio = (page, name) => page.getByRole('radio', { name });
const headingLink = (page) => page.getByRole('link', { name: 'Link to this section' });
const scrolled = (page) => page.evaluate(() => scrollY);

async function copied(page) {
  await page.getByRole('status').filter({ hasText: 'Copied' }).waitFor({ state: 'attached' });
  return page.evaluate(() => navigator.clipboard.readText());
}

async function next(page) {
  await page.getByRole('link', { name: 'Next B' }).click();
  await page.waitForURL(at('b.html'));
}

/** Playwright's own click would first scroll the page. */
async function clickInPlace(page, locator) {
  const { x, y } = await locator.boundingBox();
  await page.mouse.click(x + 10, y + 10);
}

describe('a heading’s link', () => {
  test('is copied with the version, and opens there for another reader', async () => {
    const page = await open(at('a.html'), clipboard);
    await radio(page, 'Scala 2').click();
    await page.evaluate(() => (window.wasHere = true));
    await headingLink(page).click();
    const address = at('a.html?scala-version=scala-2#pears');
    expect([await copied(page), page.url()]).toEqual([address, address]);
    expect(await page.evaluate(() => window.wasHere)).toBe(true);

    const other = await open(address);
    expect(await shownPanels(other)).toEqual(['Scala 2']);
    await expect.poll(() => topOf(other.getByRole('heading', { name: 'Pears' }))).toBeLessThan(200);
  });

  test('is reached with Tab, shows, and leaves the heading its name', async () => {
    const page = await open(at('a.html'), clipboard);
    await page.getByRole('tabpanel').focus();
    await page.keyboard.press('Tab');
    const colour = await page.locator('a:focus').evaluate((link) => getComputedStyle(link).color);
    expect(colour).not.toBe('rgba(0, 0, 0, 0)');
    await page.keyboard.press('Enter');
    expect(await copied(page)).toBe(at('a.html?scala-version=scala-3#pears'));
    expect(await page.getByRole('heading', { name: 'Pears', exact: true }).count()).toBe(1);
  });

  test('leaves nothing in the address that would undo a later choice', async () => {
    const page = await open(at('a.html'), clipboard);
    await headingLink(page).click();
    await radio(page, 'Scala 2').click();
    await page.reload();
    expect(await shownPanels(page)).toEqual(['Scala 2']);
  });

  test('names a tool or a system only once the reader has chosen it', async () => {
    const page = await open(at('c.html'));
    const query = async () => {
      await headingLink(page).hover();
      return headingLink(page).evaluate((link) => link.search);
    };
    expect(await query()).toBe('?scala-version=scala-3');
    await tab(page, 'install', 'Yarn').click();
    await tab(page, 'system', 'Windows').click();
    expect(await query()).toBe('?scala-version=scala-3&os=windows&tool=yarn');
  });
});

describe('a link’s version', () => {
  test.each(['?scala-version=scala-2', '#tab-g-scala-2'])(
    'in %s holds for the visit, and the saved choice is back on the next',
    async (ending) => {
      const page = await open(at('b.html'));
      await radio(page, 'Scala 3').click();
      await page.goto(at(`a.html${ending}`));
      await next(page);
      expect(await shownPanels(page)).toEqual(['Scala 2']);
      expect(await savedValues(page)).toEqual({ 'tabtour:/:version:scala-version': 'scala-3' });

      const later = await page.context().newPage();
      await later.goto(at('b.html'));
      expect(await shownPanels(later)).toEqual(['Scala 3']);
    },
  );

  test('holds in another language and another release', async () => {
    const page = await open(at('b.html?scala-version=scala-2'));
    await page.getByTitle('Release').click();
    await page.locator('[data-release-switch]').getByRole('link', { name: '1.0' }).click();
    await page.waitForURL(/1\.0\/tour\/b\.html/);
    expect(await shownPanels(page)).toEqual(['Scala 2']);
    await page.getByTitle('Language').click();
    await page.getByRole('link', { name: 'Français' }).click();
    await page.waitForURL(/fr\/tour\/b\.html/);
    expect(await shownPanels(page)).toEqual(['Scala 2']);
  });

  test('goes along to a page that is opened in a new tab', async () => {
    const page = await open(at('a.html?scala-version=scala-2'));
    const link = page.getByRole('link', { name: 'Next B' });
    const [opened] = await Promise.all([
      page.context().waitForEvent('page'),
      link.click({ button: 'middle' }),
    ]);
    await opened.waitForURL(/b\.html/);
    expect(await shownPanels(opened)).toEqual(['Scala 2']);
    await expect.poll(() => link.getAttribute('href')).toBe('/tour/b.html');
  });

  test('is saved by a click on it in the header', async () => {
    const page = await open(at('a.html?scala-version=scala-2'));
    await radio(page, 'Scala 2').click();
    expect(await savedValues(page)).toEqual({ 'tabtour:/:version:scala-version': 'scala-2' });
  });

  test.each([
    ['the header', (page) => radio(page, 'Scala 3')],
    ['a group', (page) => tab(page, 'g', 'Scala 3')],
  ])('gives way to a choice in %s', async (_, control) => {
    const page = await open(at('a.html?scala-version=scala-2'));
    await control(page).click();
    await next(page);
    expect(await shownPanels(page)).toEqual(['Scala 3']);
  });

  test('is all that is kept of an address', async () => {
    const page = await open(at('a.html?scala-version=Scala-2&token=x&os=%22%5D'));
    expect(await page.evaluate(() => ({ ...sessionStorage }))).toEqual({
      'tabtour:/:visit:scala-version': 'scala-2',
    });
  });
});

describe('the header', () => {
  test('leaves the arrow keys for reading on after a click', async () => {
    const page = await open(at('a.html'));
    await radio(page, 'Scala 2').click();
    await page.keyboard.press('ArrowDown');
    await expect.poll(() => scrolled(page)).toBeGreaterThan(0);
    expect(await shownPanels(page)).toEqual(['Scala 2']);
  });

  test('does so too after a theme is picked with the pointer', async () => {
    const page = await open(at('a.html'));
    const menu = page.getByLabel('Theme');
    await menu.focus();
    await menu.dispatchEvent('pointerdown');
    await menu.selectOption('light');
    await page.keyboard.press('ArrowDown');
    await expect.poll(() => scrolled(page)).toBeGreaterThan(0);
    expect(await menu.inputValue()).toBe('light');
  });

  test.each([1280, 375])('at %i px is used by keyboard without scrolling the page', async (width) => {
    const page = await open(at('a.html'), { viewport: { width, height: 700 } });
    await page.evaluate(() => scrollTo(0, 1500));
    await clickInPlace(page, page.getByRole('button', { name: 'Compare all' }));
    await page.keyboard.press('Space');
    const before = await scrolled(page);
    const shown = [];
    for (const key of ['Shift+Tab', 'ArrowLeft', 'ArrowRight', 'Tab', 'Tab']) {
      await page.keyboard.press(key);
      await twoFrames(page);
      expect(Math.abs((await scrolled(page)) - before), key).toBeLessThanOrEqual(1);
      shown.push(...(await shownPanels(page)));
    }
    expect(shown.slice(0, 3)).toEqual(['Scala 3', 'Scala 2', 'Scala 3']);
  });
});
