import { describe, expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { useSharedSite } from '../support/served-site.js';
import {
  framesSeen,
  interleavedRows,
  shownPanels,
  tab,
  topOf,
  twoFrames,
  unevenness,
  watchFrames,
} from './reading.js';
import { newJar, oldJar, tabsSite } from './tabs-site.js';

const site = useSharedSite(tabsSite);
const open = useBrowser();
const compare = (page, group) =>
  page.locator(`[data-tabs=${group}]`).getByRole('button', { name: 'Compare' });
const boxes = (page) =>
  page
    .locator('[data-tabs=imports] [data-tab-label]')
    .evaluateAll((all) => all.map((each) => each.getBoundingClientRect().toJSON()));

/** The code that is marked in a way that needs no colour. */
const underlined = (page) =>
  page.$$eval('pre', (blocks) =>
    blocks.flatMap((block) => {
      // A run of marked code may lie in several tokens.
      const runs = [''];
      const texts = document.createTreeWalker(block, NodeFilter.SHOW_TEXT);
      while (texts.nextNode()) {
        const { parentElement, data } = texts.currentNode;
        const isMarked = getComputedStyle(parentElement).textDecorationLine === 'underline';
        if (isMarked && parentElement.checkVisibility()) runs[runs.length - 1] += data;
        else runs.push('');
      }
      return runs.filter(Boolean);
    }),
  );

test('Compare shows one group’s versions side by side, and marks what differs only meanwhile', async () => {
  const page = await open(`${site.url}tour/imports.html`);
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

test('Compare all is remembered, and restored with no layout shift', async () => {
  const page = await open(`${site.url}tour/b.html`, { before: watchFrames });
  await page.getByRole('button', { name: 'Compare all' }).click();
  await page.goto(`${site.url}tour/imports.html`);
  expect(await shownPanels(page)).toEqual(['Scala 2', 'Scala 3', 'Scala 2', 'Scala 3', 'Scala 2 and 3']);
  expect((await framesSeen(page)).shifts).toEqual([]);
  expect(await page.getByRole('button', { name: 'Compare all', pressed: true }).count()).toBe(1);

  await tab(page, 'prose', 'Scala 2').click();
  expect(await shownPanels(page)).toEqual(['Scala 2', 'Scala 3', 'Scala 2', 'Scala 2 and 3']);
});

test('with three versions the reader picks the pair, and the marks follow', async () => {
  const page = await open(`${site.url}tour/calls.html`);
  await compare(page, 'api').click();
  expect(await shownPanels(page, '[data-tabs=api]')).toEqual(['v1', 'v2']);
  expect(await underlined(page)).toEqual([]);

  await page.getByLabel('Second version').first().selectOption('v3');
  expect(await shownPanels(page, '[data-tabs=api]')).toEqual(['v1', 'v3']);
  expect(await underlined(page)).toEqual(['load', 'fetch']);

  await page.getByLabel('First version').first().selectOption('v3');
  expect(await page.getByLabel('Second version').first().inputValue()).toBe('v1');
});

const comparesAll = () => localStorage.setItem('tabtour:/:compare', 'on');

describe('matching lines and blocks stand level', () => {
  const shared = ['val label', 'def weight', 'Then weigh', 'println', 'Done.'];

  test('across wrapped lines, prose and several blocks, at every width', async () => {
    const page = await open(`${site.url}tour/level.html`);
    await compare(page, 'jar').click();
    for (const width of [1280, 720, 1000]) {
      await page.setViewportSize({ width, height: 800 });
      await expect.poll(() => unevenness(page, shared)).toBeLessThan(1);
    }
  });

  test('from the first paint', async () => {
    const page = await open(`${site.url}tour/b.html`, { before: watchFrames });
    await page.evaluate(comparesAll);
    await page.goto(`${site.url}tour/level.html`);
    expect((await framesSeen(page)).shifts).toEqual([]);
    expect(await unevenness(page, shared)).toBeLessThan(1);
  });

  test('in whichever two of three tabs are picked, with no family', async () => {
    const page = await open(`${site.url}tour/calls.html`);
    await compare(page, 'three').click();
    const group = page.locator('[data-tabs=three]');
    for (const [side, label] of [
      ['Second', 'B'],
      ['Second', 'C'],
      ['First', 'B'],
      ['First', 'C'],
    ]) {
      await group.getByLabel(`${side} version`).selectOption(label);
      expect(await unevenness(page, ['client.send'])).toBeLessThan(1);
    }
  });

  test('inside a list, and after a nested group changes its height', async () => {
    const page = await open(`${site.url}tour/nested.html`);
    await compare(page, 'outer').first().click();
    expect(await unevenness(page, ['finish()'])).toBeLessThan(1);
    await tab(page, 'inner', 'Long').click();
    expect(await unevenness(page, ['finish()'])).toBeLessThan(1);
  });

  test('while the text being read stays where it is', async () => {
    const page = await open(`${site.url}tour/level.html`);
    const text = page.getByText('Filler.').nth(5);
    await text.evaluate((element) => element.scrollIntoView());
    const before = await topOf(text);
    await page.getByRole('button', { name: 'Compare all' }).dispatchEvent('click');
    await twoFrames(page);
    expect(Math.abs((await topOf(text)) - before)).toBeLessThanOrEqual(1);
  });

  test('with no filler in code that is copied or selected', async () => {
    const page = await open(`${site.url}tour/level.html`, {
      before: comparesAll,
      permissions: ['clipboard-read', 'clipboard-write'],
    });
    for (const [label, code] of [
      ['Scala 2', oldJar],
      ['Scala 3', newJar],
    ]) {
      const panel = page.locator(`[data-tab-label="${label}"]`);
      await panel.getByRole('button', { name: 'Copy code' }).first().click();
      await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(code);
      await panel.locator('pre').first().selectText();
      expect(await page.evaluate(() => getSelection().toString())).toBe(code);
    }
  });
});

test('Compare says when two tabs differ only in layout', async () => {
  const page = await open(`${site.url}tour/layout.html`);
  const notes = (group) =>
    page
      .locator(`[data-tabs=${group}]`)
      .getByText('These differ only in layout.')
      .filter({ visible: true })
      .count();
  expect(await notes('braces')).toBe(0);
  await page.getByRole('button', { name: 'Compare all' }).click();
  expect([await notes('braces'), await notes('words')]).toEqual([1, 0]);
});

test('on a phone the versions are interleaved, and what they share is shown once', async () => {
  const page = await open(`${site.url}tour/level.html`, {
    before: comparesAll,
    viewport: { width: 360, height: 700 },
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  expect(await interleavedRows(page)).toEqual([
    '+ An enum is shorter.',
    '− sealed trait Lid',
    '− object Lid {',
    '+ enum Lid:',
    '− case object Tin exte',
    '+ case Tin, Cork',
    '− case object Cork ext',
    '− }',
    '− val label = "a long ',
    '+ val label = "short"',
    '  def weight(lid: Lid)',
    '− Then weigh it. Then ',
    '+ Then weigh it.',
    '+ import Lid.*',
    '  println(weight(Tin))',
    '  Done.',
  ]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);

  await page.getByRole('button', { name: 'Copy code' }).first().click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(oldJar);
});

test.each([1280, 360])('at %i px a link to a tab that is being compared leads to it', async (width) => {
  const page = await open(`${site.url}tour/uneven.html#tab-g7-scala-2`, {
    before: comparesAll,
    viewport: { width, height: 700 },
  });
  const place = (group) => topOf(page.locator(`[data-tabs=${group}]`));
  await expect.poll(() => place('g7')).toSatisfy((y) => y > 50 && y < 200);
  await page.evaluate(() => (location.hash = 'tab-g3-scala-3'));
  await expect.poll(() => place('g3')).toSatisfy((y) => y > 50 && y < 200);
});

test('Compare all leaves alone the groups that are not about versions', async () => {
  const page = await open(`${site.url}tour/mixed.html`);
  await page.getByRole('button', { name: 'Compare all' }).click();
  expect(await shownPanels(page)).toEqual(['Scala 2', 'Scala 3', 'Scala CLI', 'Tea']);
  await compare(page, 'tools').click();
  expect(await shownPanels(page, '[data-tabs=tools]')).toEqual(['Scala CLI', 'sbt']);
});

test.each([
  ['imports.html', 'imports'],
  ['calls.html', 'api'],
])('on a phone the compared code in %s has two rows of controls', async (name, id) => {
  const page = await open(`${site.url}tour/${name}`, {
    before: comparesAll,
    viewport: { width: 360, height: 700 },
  });
  const group = page.locator(`[data-tabs=${id}]`);
  const middles = await group.locator('button, select, .tt-label').evaluateAll((controls) =>
    controls
      .filter((control) => control.checkVisibility())
      .map((control) => control.getBoundingClientRect())
      .map(({ top, height }) => top + height / 2)
      .sort((a, b) => a - b),
  );
  const rows = middles.filter((middle, index) => index === 0 || middle - middles[index - 1] > 10);
  expect(rows).toHaveLength(2);
  expect(await group.getByRole('button', { name: 'Copy code' }).count()).toBe(2);
});

test.each([1280, 360])(
  'at %i px a wrapped line goes on past its own indentation, behind an arrow',
  async (width) => {
    const page = await open(`${site.url}tour/wrapped.html`, {
      before: comparesAll,
      viewport: { width, height: 700 },
    });
    const { start, rest, background } = await page
      .locator('pre > code > span', { hasText: 'pear' })
      .evaluate((line) => {
        const range = document.createRange();
        range.selectNodeContents(line);
        const boxes = [...range.getClientRects()];
        return {
          start: boxes[0].left,
          rest: Math.min(...boxes.filter(({ top }) => top > boxes[0].bottom).map(({ left }) => left)),
          background: getComputedStyle(line).backgroundImage,
        };
      });
    // Four spaces and the arrow are six characters, each about 7.5 px wide.
    expect(rest - start).toSatisfy((indent) => indent > 40 && indent < 50);
    expect(background).toContain('svg');
  },
);
