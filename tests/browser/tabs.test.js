import { describe, expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { framesSeen, restingBoxOf, savedValues, shownPanels, tab, topOf, watchFrames } from './reading.js';
import { useSharedSite } from '../support/served-site.js';
import { tabsSite } from './tabs-site.js';

const site = useSharedSite(tabsSite);
const open = useBrowser();
const at = (name) => `${site.url}tour/${name}`;
const choseScala2 = () => localStorage.setItem('tabtour:/:version:scala-version', 'scala-2');

describe('choosing a version', () => {
  test('switches every group of the family and the header, and holds across pages, reloads and visits', async () => {
    const page = await open(at('a.html'));
    expect(await shownPanels(page)).toEqual(['Scala 3', 'Scala 3']);
    await tab(page, 'two', 'Scala 2').click();
    expect(await shownPanels(page)).toEqual(['Scala 2', 'Scala 2']);
    expect(await page.getByRole('radio', { name: 'Scala 2' }).isChecked()).toBe(true);

    await page.getByRole('link', { name: 'Next B' }).click();
    await page.waitForURL(/b\.html/);
    expect(await shownPanels(page)).toEqual(['Scala 2']);
    await page.reload();
    expect(await shownPanels(page)).toEqual(['Scala 2']);
    const later = await open(at('a.html'), { storageState: await page.context().storageState() });
    expect(await shownPanels(later)).toEqual(['Scala 2', 'Scala 2']);
  });

  test('is saved in the format that released sites use', async () => {
    const page = await open(at('a.html'));
    await page.getByRole('radio', { name: 'Scala 2' }).check();
    await page.getByRole('button', { name: 'Compare all' }).click();
    await page.getByLabel('Theme').selectOption('dark');
    expect(await savedValues(page)).toEqual({
      'tabtour:/:version:scala-version': 'scala-2',
      'tabtour:/:compare': 'on',
      'tabtour:/:theme': 'dark',
    });
  });

  test('shows the saved version and theme in every frame, with no layout shift', async () => {
    const page = await open(at('a.html'), { before: watchFrames });
    await page.evaluate(choseScala2);
    await page.getByLabel('Theme').selectOption('dark');
    await page.goto(at('uneven.html'));
    expect(await framesSeen(page)).toEqual({ seen: ['Scala 2', 'dark'], shifts: [] });
  });

  test('works in a family of the site’s own', async () => {
    const page = await open(at('api.html'));
    expect(await shownPanels(page)).toEqual(['v2', 'v2']);
    await page.getByRole('radiogroup', { name: 'Api' }).getByRole('radio', { name: 'v3' }).check();
    expect(await shownPanels(page)).toEqual(['v3', 'v3']);
    await page.goto(at('api.html?api=v1'));
    expect(await shownPanels(page)).toEqual(['v1', 'v1']);
  });

  test('works across the components and the tags of an MDX page', async () => {
    const page = await open(at('jsx.html'));
    expect(await page.getByText('New 2.').isVisible()).toBe(true);
    expect(await page.getByRole('link', { name: 'New' }).getAttribute('href')).toBe('/tour/a.html');
    await tab(page, 'jsx', 'Scala 2').click();
    expect(await shownPanels(page)).toEqual(['Scala 2', 'Scala 2']);
  });

  test('starts from the reader’s system, and falls back where a group lacks it', async () => {
    const page = await open(at('os.html'), { userAgent: 'Mozilla/5.0 (Windows NT 10.0; Win64; x64)' });
    expect(await shownPanels(page)).toEqual(['Windows', 'Other']);
    await page.goto(at('os.html?os=linux'));
    expect(await shownPanels(page)).toEqual(['Linux', 'Linux']);
  });

  test('reaches other open windows, and a page restored with Back', async () => {
    const page = await open(at('a.html'), { keepsPages: true });
    const other = await page.context().newPage();
    await other.goto(at('b.html?scala-version=scala-3'));
    await tab(page, 'one', 'Scala 2').click();
    await expect.poll(() => shownPanels(other)).toEqual(['Scala 2']);
    await other.close();

    await page.evaluate(() => (window.wasHere = true));
    await page.goto(at('b.html'));
    await tab(page, 'three', 'Scala 3').click();
    await page.goBack({ waitUntil: 'commit' });
    await expect.poll(() => shownPanels(page)).toEqual(['Scala 3', 'Scala 3']);
    expect(await page.evaluate(() => window.wasHere)).toBe(true);
  });

  test.each([
    [
      'blocked',
      () =>
        Object.defineProperty(window, 'localStorage', {
          get() {
            throw new DOMException('', 'SecurityError');
          },
        }),
    ],
    [
      'full',
      () =>
        (Storage.prototype.setItem = () => {
          throw new DOMException('', 'QuotaExceededError');
        }),
    ],
    [
      'holding junk',
      () =>
        ['version:scala-version', 'compare', 'theme'].forEach((key) =>
          localStorage.setItem(`tabtour:/:${key}`, '{"]\'<'),
        ),
    ],
  ])('still switches groups together with storage %s', async (_, before) => {
    const page = await open(at('a.html'), { before });
    expect(await shownPanels(page)).toEqual(['Scala 3', 'Scala 3']);
    await tab(page, 'one', 'Scala 2').click();
    expect(await shownPanels(page)).toEqual(['Scala 2', 'Scala 2']);
  });
});

describe('groups that are synced by a key', () => {
  test('switch together, and one that lacks the chosen label stays as it is, also on the next visit', async () => {
    const page = await open(at('synced.html'), { before: watchFrames });
    expect(await shownPanels(page)).toEqual(['npm', 'npm']);
    await tab(page, 'install', 'pnpm').click();
    expect(await shownPanels(page)).toEqual(['pnpm', 'pnpm']);
    await tab(page, 'run', 'Bun').click();
    expect(await shownPanels(page)).toEqual(['pnpm', 'Bun']);
    await page.reload();
    expect(await framesSeen(page)).toEqual({ seen: ['Bun', 'light dark', 'pnpm'], shifts: [] });
  });

  test('follow the address, and save nothing', async () => {
    const page = await open(at('synced.html?tool=yarn'));
    expect(await shownPanels(page)).toEqual(['Yarn', 'npm']);
    expect(await savedValues(page)).toEqual({});
  });
});

describe('the page stays still', () => {
  test.each([
    ['at the top', 1, 'start'],
    ['in the middle', 6, 'center'],
    ['at the end', 11, 'end'],
  ])('around a tab clicked %s', async (_, group, block) => {
    const page = await open(at('uneven.html'), { before: choseScala2 });
    for (const name of ['Scala 3', 'Scala 2', 'Scala 3']) {
      const control = tab(page, `g${group}`, name);
      await control.evaluate(
        (element, where) =>
          where === 'start'
            ? scrollTo(0, 0)
            : where === 'end'
              ? scrollTo(0, 1e6)
              : element.scrollIntoView({ block: where }),
        block,
      );
      const before = await topOf(control);
      await control.click();
      expect(new Set(await shownPanels(page))).toEqual(new Set([name]));
      expect(Math.abs((await topOf(control)) - before)).toBeLessThanOrEqual(1);
    }
  });

  test('on a very long page, where far groups follow the near ones', async () => {
    const page = await open(at('long.html#tab-g40-scala-3'));
    const control = tab(page, 'g40', 'Scala 2');
    // The groups around it are laid out as they come near the screen, and each moves it by a part of a pixel.
    const { x, y } = await restingBoxOf(control);
    // A locator's own click may scroll first.
    await page.mouse.click(x + 10, y + 10);
    await expect.poll(() => page.locator('[aria-selected=true]', { hasText: 'Scala 2' }).count()).toBe(80);
    expect(Math.abs((await restingBoxOf(control)).y - y)).toBeLessThanOrEqual(1);
  });

  test('around the text being read when the header switches', async () => {
    const page = await open(at('uneven.html'));
    const text = page.getByText('Text 6.');
    await text.evaluate((element) => element.scrollIntoView());
    const before = await topOf(text);
    const { x, y } = await page.getByRole('radio', { name: 'Scala 2' }).boundingBox();
    await page.mouse.click(x + 10, y + 10);
    expect(await shownPanels(page)).toContain('Scala 2');
    expect(Math.abs((await topOf(text)) - before)).toBeLessThanOrEqual(1);
  });
});

describe('addresses', () => {
  test('a version in the address shows from the first paint, and is not saved', async () => {
    const page = await open(at('a.html?scala-version=scala-2'), { before: watchFrames });
    expect((await framesSeen(page)).seen).toEqual(['Scala 2', 'light dark']);
    expect(await savedValues(page)).toEqual({});
    await tab(page, 'one', 'Scala 3').click();
    await page.reload();
    expect(await shownPanels(page)).toEqual(['Scala 3', 'Scala 3']);
  });

  test('an unknown version or a broken fragment is passed over', async () => {
    const page = await open(at('a.html?scala-version=scala-9#%E0%A4'), { before: choseScala2 });
    expect(await shownPanels(page)).toEqual(['Scala 2', 'Scala 2']);
  });

  test.each([
    ['plain.html', 'ten', 'Option number 7'],
    ['a.html', 'two', 'Scala 2'],
  ])('the copied link to a tab in %s opens it for another reader', async (name, group, label) => {
    const page = await open(at(name), { permissions: ['clipboard-read', 'clipboard-write'] });
    await tab(page, group, label).click();
    await page.locator(`[data-tabs=${group}]`).getByRole('button', { name: 'Copy link to this tab' }).click();
    await page.getByRole('status').filter({ hasText: 'Copied' }).waitFor({ state: 'attached' });
    const other = await open(await page.evaluate(() => navigator.clipboard.readText()));
    expect(await shownPanels(other, `[data-tabs=${group}]`)).toEqual([label]);
  });

  test.each(['on load', 'on a hash change'])(
    'a link to a heading in nested hidden panels opens them and scrolls there %s',
    async (when) => {
      const page = await open(at(when === 'on load' ? 'hidden.html#deep-heading' : 'hidden.html'));
      if (when !== 'on load') await page.getByRole('link', { name: 'Go' }).click();
      await expect.poll(() => shownPanels(page)).toEqual(['Scala 2', 'sbt']);
      await expect
        .poll(() => topOf(page.getByRole('heading', { name: 'Deep heading' })))
        .toSatisfy((y) => y > 56 && y < 200);
      expect(await savedValues(page)).toEqual({});
    },
  );

  test('the browser’s own search for text reveals a hidden panel', async () => {
    // A text fragment goes through the same steps as find-in-page, which no script can start.
    const page = await open(at('a.html#:~:text=Old%20two'));
    await expect.poll(() => shownPanels(page)).toEqual(['Scala 2', 'Scala 2']);
    expect(await tab(page, 'two', 'Scala 2').getAttribute('aria-selected')).toBe('true');
    expect(await page.locator('[data-tab-label="Scala 3"]').first().getAttribute('hidden')).toBe(
      'until-found',
    );
  });

  test('the contents list holds only the headings that are shown', async () => {
    const page = await open(at('hidden.html'));
    const listed = () =>
      page.getByRole('navigation', { name: 'On this page' }).getByRole('link').allTextContents();
    expect(await listed()).toEqual(['Start', 'Middle', 'New way']);
    await tab(page, 'outer', 'Scala 2').click();
    expect(await listed()).toEqual(['Start', 'Middle', 'Old way']);
  });
});

describe('a group', () => {
  test('follows the WAI-ARIA pattern: arrows wrap, Home and End jump, and Tab enters the panel', async () => {
    const page = await open(at('plain.html'));
    await tab(page, 'ten', 'Option number 0').focus();
    for (const [key, n] of [
      ['ArrowLeft', 9],
      ['ArrowRight', 0],
      ['ArrowRight', 1],
      ['End', 9],
      ['Home', 0],
    ]) {
      await page.keyboard.press(key);
      expect(await page.locator(':focus[aria-selected=true][tabindex="0"]').textContent()).toBe(
        `Option number ${n}`,
      );
      expect(await page.getByRole('tabpanel', { name: `Option number ${n}` }).isVisible()).toBe(true);
    }
    for (let step = 0; step < 3; step++) await page.keyboard.press('Tab');
    expect(await page.locator(':focus').getAttribute('id')).toBe(
      await tab(page, 'ten', 'Option number 0').getAttribute('aria-controls'),
    );
  });

  test('with no family starts on its defaultTab, and switches alone', async () => {
    const page = await open(at('plain.html'));
    await tab(page, 'ten', 'Option number 3').click();
    expect(await shownPanels(page)).toEqual(['Option number 3', 'Coffee']);
  });

  test('whose id is used twice works twice, with unique ids', async () => {
    const page = await open(at('twice.html'));
    const ids = await page.$$eval('[id]', (all) => all.map(({ id }) => id));
    expect(ids).toEqual([...new Set(ids)]);
    await page.getByRole('tab', { name: 'Scala 2' }).last().click();
    expect(await shownPanels(page)).toEqual(['Scala 2', 'Scala 2']);
  });

  test('of ten tabs fits a 320 px screen, as does the long title of the page before', async () => {
    const page = await open(at('plain.html'), { viewport: { width: 320, height: 640 } });
    const boxes = await page
      .locator('[data-tabs=ten] [role=tab]')
      .evaluateAll((all) => all.map((each) => each.getBoundingClientRect().toJSON()));
    expect(boxes.filter(({ left, right, width }) => left >= 0 && right <= 320 && width > 0)).toHaveLength(10);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(320);
  });

  test('with one tab is a labelled block, which says so when it is not for the reader’s version', async () => {
    const page = await open(at('only.html'));
    expect(await page.getByRole('tab').count()).toBe(0);
    expect(await page.getByText('Not for Scala 2').isVisible()).toBe(false);
    await page.getByRole('radio', { name: 'Scala 2' }).check();
    expect(await shownPanels(page)).toEqual(['Scala 3 Only', 'Scala 2 and 3']);
    expect(await page.getByText('Not for Scala 2').isVisible()).toBe(true);
  });

  test.each([
    ['without scripts', { javaScriptEnabled: false }, 'screen'],
    ['in print', {}, 'print'],
  ])('shows every panel under its label %s', async (_, settings, media) => {
    const page = await open(at('a.html'), settings);
    await page.emulateMedia({ media });
    const text = await page.locator('[data-page-content]').innerText();
    expect(text.replace(/\s+/g, ' ').trim()).toBe(
      'Scala 2 Old one. Scala 3 New one. Scala 2 Old two. Scala 3 New two.',
    );
  });
});
