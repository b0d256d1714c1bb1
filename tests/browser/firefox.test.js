import { expect, test } from 'vitest';
import { useFirefox } from '../support/firefox.js';
import { useSharedSite } from '../support/served-site.js';
import { interleavedRows, shownPanels, unevenness } from './reading.js';
import { searchSite } from './search-site.js';
import { newJar, oldJar, tabsSite } from './tabs-site.js';

const site = useSharedSite(tabsSite);
const searched = useSharedSite(searchSite);
const open = useFirefox();
const at = (name) => `${site.url}tour/${name}`;
const tab = (group, slug) => `[data-tabs=${group}] [role=tab][data-tab=${slug}]`;
const topOf = (page, selector) => page.$eval(selector, (element) => element.getBoundingClientRect().top);

test('a choice switches every group, by mouse or keyboard, and holds on the next page', async () => {
  const page = await open(at('a.html'));
  expect(await shownPanels(page)).toEqual(['Scala 3', 'Scala 3']);
  await page.click(tab('two', 'scala-2'));
  expect(await shownPanels(page)).toEqual(['Scala 2', 'Scala 2']);
  await page.goto(at('b.html'));
  expect(await shownPanels(page)).toEqual(['Scala 2']);
  await page.focus(tab('three', 'scala-2'));
  await page.keyboard.press('ArrowRight');
  expect(await shownPanels(page)).toEqual(['Scala 3']);
});

test('the page stays still around a clicked tab', async () => {
  const page = await open(at('uneven.html'));
  const control = tab('g6', 'scala-2');
  await page.$eval(control, (element) => element.scrollIntoView({ block: 'center' }));
  const before = await topOf(page, control);
  await page.click(control);
  expect(new Set(await shownPanels(page))).toEqual(new Set(['Scala 2']));
  expect(Math.abs((await topOf(page, control)) - before)).toBeLessThanOrEqual(1);
});

test('a link opens nested hidden panels', async () => {
  const page = await open(at('hidden.html#deep-heading'));
  expect(await shownPanels(page)).toEqual(['Scala 2', 'sbt']);
  await expect.poll(() => topOf(page, '#deep-heading')).toSatisfy((y) => y > 56 && y < 200);
});

test('a link opens text for another version', async () => {
  const page = await open(at('text.html'));
  const sentence = () => page.$eval('[data-page-content] > p', (paragraph) => paragraph.innerText);
  expect(await sentence()).toBe('Write given here.');
  await page.evaluate(() => (location.hash = 'old-way'));
  await expect.poll(sentence).toBe('Write implicit here.');
});

test('Compare lines up at any width, keeps filler out of a selection, and interleaves on a phone', async () => {
  const page = await open(at('level.html'));
  await page.click('[data-tabs=jar] [aria-pressed]');
  for (const width of [1280, 760]) {
    await page.setViewport({ width, height: 800 });
    await expect
      .poll(() => unevenness(page, ['val label', 'def weight', 'println', 'Done.']))
      .toBeLessThan(1);
  }
  const selected = await page.$$eval('[data-tab-label]', (panels) =>
    panels.map((panel) => {
      getSelection().selectAllChildren(panel.querySelector('pre'));
      return getSelection().toString();
    }),
  );
  expect(selected).toEqual([oldJar, newJar]);

  await page.setViewport({ width: 375, height: 700 });
  expect((await interleavedRows(page)).slice(-4)).toEqual([
    '+ Then weigh it.',
    '+ import Lid.*',
    '  println(weight(Tin))',
    '  Done.',
  ]);
});

test('search finds an operator, and a hit in a hidden tab opens it', async () => {
  const page = await open(`${searched.url}tour/a.html`);
  const hits = () => page.$$eval('dialog a strong', (titles) => titles.map((title) => title.textContent));
  await page.keyboard.press('/');
  await page.keyboard.type('?=>');
  await expect.poll(hits).toEqual(['Lists']);
  await page.$eval('dialog input', (input) => input.select());
  await page.keyboard.type('walrus');
  await expect.poll(hits).toEqual(['Context']);
  await Promise.all([page.waitForNavigation(), page.keyboard.press('Enter')]);
  expect(await shownPanels(page)).toEqual(['Scala 2']);
});
