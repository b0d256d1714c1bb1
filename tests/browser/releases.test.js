import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { serveSite } from '../../src/cli/commands/preview.ts';
import { below, repositoryOf } from '../releases/sites.js';
import { useBrowser } from '../support/browser.js';
import { serve } from '../support/command.js';
import { readFiles, writeFiles } from '../support/folder.js';
import { fence, page as markdown, versions } from '../support/markdown.js';
import { warmTabtour } from '../support/warm-command.js';
import { colourRules, violationsIn } from './accessibility.js';
import { shownPanels, tab } from './reading.js';

const filler = Array.from({ length: 30 }, (_, n) => `Paragraph ${n} stays as it is.`).join('\n\n');
const firing = (degrees, call) =>
  markdown(
    { title: 'Firing' },
    `## Before\n\n${filler}\n\n## Heat\n\nWarm it to ${degrees} degrees.\n\n${versions('v', fence('scala', 'fire(old)'), fence('scala', call))}\n## After\n\n${filler}`,
  );
const shared = { 'same.md': '# Same\n\nText.', 'fr/same.md': '# Pareil\n\nTexte.' };
const sum = (n) => ({ 'sum.mdx': `# Sum\n\nIt is {${n} + 1}.` });
const states = {
  'v1.0.0': {
    ...shared,
    ...sum(1),
    'firing.md': firing(500, 'fire(kiln)'),
    'gone.md': '# Gone\n\nWombats dig.',
    'broken.md': '# Broken\n\n{% endtabs %}',
  },
  'v2.0.0': { ...shared, ...sum(2), 'firing.md': firing(600, 'fire(kiln)') },
  'v3.0.0': {
    ...shared,
    ...sum(2),
    'firing.md': firing(700, 'fire(kiln, slowly)'),
    'fresh.md': '# Fresh\n\nNumbats too.',
  },
};
const phone = { viewport: { width: 360, height: 700 }, isMobile: true, hasTouch: true };

let cwd, site, built;
beforeAll(async () => {
  const tags = Object.fromEntries(Object.entries(states).map(([tag, files]) => [tag, below('docs', files)]));
  cwd = repositoryOf(tags);
  writeFiles(cwd, {
    'tabtour.config.mjs': "export default { content: 'docs', title: 'Kilns', releases: { tags: 'v*' } };",
  });
  built = await warmTabtour(['build', '--strict', '--site', 'https://example.org/kilns/'], { cwd });
  site = await serveSite({ out: join(cwd, 'dist'), port: 0 });
});
afterAll(() => site?.server.close().closeAllConnections());
const openPage = useBrowser();
const open = (address, settings) => openPage(site.url + address, settings);
const addressOf = (page) => page.url().slice(site.url.length);
const marksIn = (page) => page.locator('.tt-comparison :is(ins, del)').allTextContents();

async function pick(page, name) {
  const picker = page.locator('[data-release-switch]');
  // Playwright's own click would first scroll the page.
  const click = async (locator) => {
    const { x, y, width, height } = await locator.boundingBox();
    await page.mouse.click(x + width / 2, y + height / 2);
  };
  await click(picker.locator('summary'));
  await Promise.all([page.waitForEvent('load'), click(picker.getByRole('link', { name }))]);
}

test("a strict build passes over a tag's faults, runs its MDX, and lists only the latest", () => {
  expect(built).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^note: .*1\.0 has 1 error \(broken.md:3\)\.$/m),
  });
  const files = readFiles(join(cwd, 'dist'));
  expect(
    [files['1.0/tour/sum.html'], files['tour/sum.html']].map((html) => /It is (\d)/.exec(html)[1]),
  ).toEqual(['2', '3']);
  for (const list of ['sitemap-0.xml', 'llms.txt']) {
    expect(files[list]).toContain('/kilns/tour/fresh');
    expect(files[list]).not.toMatch(/\/(?:[12]\.0|next)\//);
  }
  expect(Object.keys(files).filter((path) => /(?:llms\.txt|404\.html)$/.test(path))).toEqual([
    '404.html',
    'fr/404.html',
    'llms.txt',
  ]);
});

describe.each([
  ['a wide screen', {}],
  ['a phone', phone],
])('on %s', (_, screen) => {
  test('the picker keeps the heading, the tab and the theme', async () => {
    const page = await open('tour/firing.html#heat', screen);
    await tab(page, 'v', 'Scala 2').click();
    await page.getByRole('combobox', { name: 'Theme' }).selectOption('dark');
    await page.evaluate(() => document.getElementById('heat').scrollIntoView());
    await page.locator('.tt-contents [aria-current][href="#heat"]').first().waitFor({ state: 'attached' });
    await pick(page, '1.0');
    expect(addressOf(page)).toBe('1.0/tour/firing.html#heat');
    expect(await shownPanels(page)).toEqual(['Scala 2']);
    expect(await page.getByRole('combobox', { name: 'Theme' }).inputValue()).toBe('dark');
  });

  test('without scripts, the picker keeps the language, and says where a page does not exist', async () => {
    const page = await open('fr/tour/same.html', { ...screen, javaScriptEnabled: false });
    await pick(page, '2.0');
    expect(addressOf(page)).toBe('2.0/fr/tour/same.html');
    await page.goto(`${site.url}1.0/tour/gone.html`);
    expect(await page.locator('[data-release-notice]').innerText()).toContain('This page is not in 3.0.');
    await pick(page, '2.0 no such page');
    expect(await page.getByText('The page that you were reading is not in this release.').isVisible()).toBe(
      true,
    );
  });

  test('a page is compared in place with any release, and comes back as it was', async () => {
    const page = await open('1.0/tour/firing.html', screen);
    await page.getByRole('link', { name: 'See the changes' }).click();
    await expect.poll(() => marksIn(page)).toEqual(['500', '700', ', slowly']);
    expect(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth)).toBe(true);

    const unchanged = page.getByText('Paragraph 3 stays').first();
    expect(await unchanged.isVisible()).toBe(false);
    await page.getByRole('button', { name: 'Unchanged: Before' }).click();
    expect(await unchanged.isVisible()).toBe(true);

    await page.getByRole('combobox', { name: 'Compare with' }).selectOption('2.0');
    await expect.poll(() => marksIn(page)).toEqual(['500', '600']);
    await page.reload();
    await expect.poll(() => marksIn(page)).toEqual(['500', '600']);

    await page.getByRole('button', { name: 'Compare releases' }).click();
    await tab(page, 'v', 'Scala 2').click();
    expect([await marksIn(page), await shownPanels(page), addressOf(page)]).toEqual([
      [],
      ['Scala 2'],
      '1.0/tour/firing.html',
    ]);
  });
});

test('fifty releases scroll inside the picker on a phone', async () => {
  const page = await open('tour/same.html', phone);
  await page.locator('[data-release-switch] summary').click();
  const list = page.locator('[data-release-switch] ul');
  await list.evaluate((ul) =>
    ul.append(...Array.from({ length: 46 }, () => ul.lastElementChild.cloneNode(true))),
  );
  await list.getByRole('link').last().scrollIntoViewIfNeeded();
  const { x, y, width, height } = await list.getByRole('link').last().boundingBox();
  expect([x >= 0, x + width <= 360, y + height <= 700]).toEqual([true, true, true]);
});

test('a comparison says when there is no change, no page, or no answer, and then tries again', async () => {
  const page = await open('tour/fresh.html');
  const status = page.locator('.tt-release-tools').getByRole('status');
  await page.route('**/releases/2.0.json', (route) => route.fulfill({ status: 503 }), { times: 1 });
  await page.getByRole('button', { name: 'Compare releases' }).click();
  await expect.poll(() => status.innerText()).toBe('The other release could not be loaded.');
  await page.getByRole('combobox', { name: 'Compare with' }).selectOption('next');
  await expect.poll(() => status.innerText()).toBe('Nothing has changed.');
  await page.getByRole('combobox', { name: 'Compare with' }).selectOption('2.0');
  await expect.poll(() => status.innerText()).toBe('This page is not in 2.0.');
});

describe('the page of changes', () => {
  const entriesIn = (page) =>
    page
      .locator('[data-change]')
      .evaluateAll((all) => all.map(({ id, dataset }) => `${dataset.change} ${id}`));

  test('is whole without scripts, and the browser works out the same', async () => {
    const plain = await open('1.0/changes.html', { javaScriptEnabled: false });
    expect(await plain.getByRole('combobox', { name: 'From' }).isVisible()).toBe(false);
    const written = await plain.locator('#change-firing').innerText();
    const entries = await entriesIn(plain);
    expect(entries).toEqual([
      'removed change-broken',
      'changed change-firing',
      'removed change-gone',
      'added change-fresh',
      'changed change-sum',
    ]);

    const page = await open('changes.html?release-from=1.0&release-to=3.0');
    await expect.poll(() => entriesIn(page)).toEqual(entries);
    expect(await page.locator('#change-firing').innerText()).toBe(written);
  });

  test('starts with the last two releases, and loads its script only for another pair', async () => {
    const page = await open('changes.html');
    const scripts = () =>
      page.evaluate(
        () => performance.getEntriesByType('resource').filter(({ name }) => name.endsWith('.js')).length,
      );
    expect([await page.getByRole('heading', { level: 1 }).innerText(), await scripts()]).toEqual([
      'Changes from 2.0 to 3.0',
      0,
    ]);
    await page.getByRole('combobox', { name: 'From' }).selectOption('1.0');
    await page.getByRole('combobox', { name: 'To', exact: true }).selectOption('2.0');
    await expect.poll(() => page.title()).toBe('Changes from 1.0 to 2.0 | Kilns');
    expect(await marksIn(page)).toEqual(['500', '600', '2', '3']);
  });

  test('and a comparison in place pass the checks of accessibility, light and dark', async () => {
    for (const address of ['1.0/changes.html', '1.0/tour/firing.html?release-with=3.0']) {
      const page = await open(address);
      await page.locator('.tt-comparison').first().waitFor();
      expect(await violationsIn(page)).toEqual([]);
      await page.emulateMedia({ colorScheme: 'dark' });
      expect(await violationsIn(page, colourRules)).toEqual([]);
    }
  });
});

async function found(page, query) {
  await page.getByRole('button', { name: 'Search' }).click();
  await page.getByRole('searchbox').fill(query);
  await page.locator('.tt-search [role=status]:not(:empty)').waitFor();
  return page.locator('.tt-search li a').evaluateAll((links) => links.map(({ pathname }) => pathname));
}

test("search stays in the reader's release", async () => {
  expect(await found(await open('1.0/tour/same.html'), 'wombats')).toEqual(['/kilns/1.0/tour/gone.html']);
  expect(await found(await open('tour/same.html'), 'wombats')).toEqual([]);
});

test('the dev server shows every release, with its search and its comparisons, and follows the working content', async ({
  onTestFinished,
}) => {
  const server = await serve(['dev'], { cwd });
  onTestFinished(() => server.stop());
  const page = await openPage(`${server.url}1.0/tour/sum.html`);
  expect(await page.locator('[data-page-content]').innerText()).toContain('It is 2.');
  expect(await found(page, 'wombats')).toEqual(['/1.0/tour/gone.html']);
  writeFiles(cwd, { 'docs/same.md': '# Same\n\nText to spare.' });
  const guide = async () => (await fetch(`${server.url}next/changes.html`)).text();
  await expect.poll(async () => /<ins>(.*?)</.exec(await guide())?.[1]).toBe('to spare');
  const compared = await openPage(`${server.url}tour/firing.html?release-with=2.0`);
  await expect.poll(() => marksIn(compared)).toEqual(['600', '700', ', slowly']);
});
