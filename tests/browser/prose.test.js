import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { fence, page as markdown, versions } from '../support/markdown.js';
import { useSite } from '../support/served-site.js';
import { colourRules, violationsIn } from './accessibility.js';

const svg = (width) => `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${width / 4}"/>`;
const command = `curl -fL https://example.org/${'a-long-path/'.repeat(8)} | sh`;
const matrix = '$$\n\\begin{align}\na &= \\begin{pmatrix}1&2\\\\3&4\\end{pmatrix}\n\\end{align}\n$$';
const card = (name) => `<a href="#"><div><h3>${name}</h3></div><p>About it.</p></a>`;

const site = useSite({
  'formulas.md': markdown({ title: 'Formulas' }, `${matrix}\n\n$$ ${'x + '.repeat(40)}y $$`),
  'computed.mdx': markdown({ title: 'Computed' }, `Two is {1 + 1}.\n\n${matrix}`),
  'images.md': markdown(
    { title: 'Images' },
    [
      '![Day](wide.svg#only-light) ![Night](wide.svg#only-dark) ![Icon](icon.svg)',
      fence('mermaid', 'flowchart LR\nA --> B'),
    ].join('\n\n'),
  ),
  'html.md': markdown(
    { title: 'HTML' },
    [
      `<div><div tabindex="1"><span>Language</span><ul></ul></div><h2>Start</h2>${card('Jars')}${card('Lids')}</div>`,
      `<div><button><i></i></button><pre><code class="bash">${command}</code></pre></div>`,
      '<table><tr><td><pre><code>def fill(jar: Jar, grams: Int): Jar = jar.copy(grams)</code></pre></td><td>Fills a jar.</td></tr></table>',
      '<div class="tag" style="background-color: #859900">Shipped</div>',
      '<p style="background: navy"><a href="#">Dark</a></p><p style="color: #2b2bd4">Blue</p>',
      'A gap <Chart />',
      fence(
        'ansi',
        [31, 32, 33, 34, 35, 36, 2, 41, 42, 43].map((code) => `\u001B[${code}mword\u001B[0m`).join(' '),
      ),
      versions(
        'a',
        fence('scala', 'val first = "a line that is as wide as a phone"'),
        fence('scala', 'val first = "a line that is wider than a phone"'),
      ),
    ].join('\n\n'),
  ),
  'wide.svg': svg(1600),
  'icon.svg': svg(20),
});
const open = useBrowser();
const at = (name, settings) => open(`${site.url}tour/${name}.html`, settings);
const phone = { viewport: { width: 375, height: 700 }, hasTouch: true, isMobile: true };

test.each(['formulas', 'computed'])(
  "the formulas of %s are in view, and the site's policy refuses none of their styles",
  async (name) => {
    const policy = readFileSync(join(site.out, '_tabtour/csp.txt'), 'utf8').trim();
    const page = await at(name);
    // Only this page: the next one is prefetched, perhaps after the test has ended.
    await page.route(page.url(), async (route) =>
      route.fulfill({
        response: await route.fetch(),
        headers: { 'content-type': 'text/html; charset=utf-8', 'content-security-policy': policy },
      }),
    );
    await page.reload();

    const applied = await page.$$eval('math [style]', (all) => all.map(({ style }) => style.length > 0));
    expect(new Set(applied)).toEqual(new Set([true]));
    expect(await page.$eval('.tml-left', (cell) => getComputedStyle(cell).textAlign)).toMatch(/left/);
    expect(await page.$eval('.tt-formula', (box) => box.scrollWidth - box.clientWidth)).toBe(0);
  },
);

test('a wide formula scrolls by itself, from the keyboard', async () => {
  const page = await at('formulas', { viewport: phone.viewport });
  const wide = page.locator('.tt-formula').last();
  await wide.press('ArrowRight');
  await expect.poll(() => wide.evaluate(({ scrollLeft }) => scrollLeft)).toBeGreaterThan(0);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(375);
});

test("an image for one theme follows the system, and then the site's switch", async () => {
  const page = await at('images', { colorScheme: 'dark' });
  const shown = () => page.locator('img[data-for-theme]:visible').getAttribute('alt');
  expect(await shown()).toBe('Night');
  await page.locator('.tt-theme select').selectOption('light');
  expect(await shown()).toBe('Day');
});

test('an image or a diagram is enlarged by a click or by Enter, and an icon is not', async () => {
  const page = await at('images');
  const dialog = page.getByRole('dialog');
  const widthOf = async (locator) => (await locator.boundingBox()).width;

  const image = page.getByRole('main').getByRole('img', { name: 'Day' });
  const inPage = await widthOf(image);
  await page.locator('img[alt=Day][tabindex]').press('Enter');
  expect(await widthOf(dialog.getByRole('img'))).toBeGreaterThan(inPage * 1.2);
  await page.keyboard.press('Escape');
  await dialog.waitFor({ state: 'detached' });
  expect(await page.evaluate(() => document.activeElement.alt)).toBe('Day');

  const drawn = await widthOf(page.locator('figure svg'));
  await page.locator('figure svg').click();
  expect(await widthOf(dialog.locator('svg'))).toBeGreaterThan(drawn * 1.2);
  await dialog.getByRole('button', { name: 'Close' }).click();
  await page.getByRole('img', { name: 'Icon' }).click();
  expect(await dialog.count()).toBe(0);
});

test('block links stand side by side as cards, and controls that nothing drives are gone', async () => {
  const page = await at('html');
  const [jars, lids] = await Promise.all(
    ['Jars', 'Lids'].map((name) => page.getByRole('link', { name }).boundingBox()),
  );
  expect([jars.y, lids.x > jars.x]).toEqual([lids.y, true]);
  expect(await page.getByRole('main').getByText('Language').count()).toBe(0);
  expect(await page.getByRole('main').getByRole('button', { name: /^$/ }).count()).toBe(0);
});

test('a command in raw HTML is seen whole, and can be copied', async () => {
  const page = await at('html', { permissions: ['clipboard-read', 'clipboard-write'] });
  expect(await page.$eval('pre', (pre) => pre.scrollWidth - pre.clientWidth)).toBe(0);
  await page.getByRole('button', { name: 'Copy code' }).first().click();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(command);
});

test("authors' own colours, a terminal's and a gap can be read in both themes", async () => {
  const page = await at('html');
  expect(await violationsIn(page, colourRules)).toEqual([]);
  await page.emulateMedia({ colorScheme: 'dark' });
  expect(await violationsIn(page, colourRules)).toEqual([]);
});

test("on a phone, a table's code and its explanation are on screen together", async () => {
  const page = await at('html', phone);
  const [code, words] = await Promise.all([
    page.locator('td pre').boundingBox(),
    page.getByText('Fills a jar.').boundingBox(),
  ]);
  expect(Math.max(code.x + code.width, words.x + words.width)).toBeLessThanOrEqual(375);
  expect(words.y).toBeGreaterThan(code.y);
});

test('on a phone, Copy does not cover the first line of code', async () => {
  const page = await at('html', phone);
  const block = page.getByRole('tabpanel').locator('.tt-code');
  const [button, line] = await Promise.all([
    block.getByRole('button').boundingBox(),
    block.locator('.line').boundingBox(),
  ]);
  expect(button.y + button.height).toBeLessThanOrEqual(line.y);
});

test('an example that is all code shows that it has the focus', async () => {
  const page = await at('html');
  const panel = page.getByRole('tabpanel');
  await page.getByRole('button', { name: 'Copy link to this tab' }).focus();
  const edge = async () => {
    const { x, y, height } = await panel.boundingBox();
    return page.screenshot({ clip: { x, y: y + height / 2, width: 2, height: 2 } });
  };
  await panel.scrollIntoViewIfNeeded();
  const before = await edge();
  await page.keyboard.press('Tab');
  expect((await edge()).equals(before)).toBe(false);
});
