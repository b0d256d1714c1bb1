import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { framesSeen, topOf, watchFrames } from './reading.js';
import { searchSite } from './search-site.js';
import { useSharedSite } from '../support/served-site.js';

const site = useSharedSite(searchSite);
const open = useBrowser();

test.each([
  ['', ['Scala version']],
  ['tour/cats.html', ['Scala version']],
  ['tour/families.html', ['Scala version', 'Build tool', 'System', 'Api']],
])(
  'the header of /%s has the main family’s switch, and others only if the page uses them',
  async (address, names) => {
    const page = await open(site.url + address);
    const switches = page.getByRole('banner').getByRole('radiogroup');
    expect((await switches.evaluateAll((all) => all.map((each) => each.ariaLabel))).sort()).toEqual(
      names.sort(),
    );
  },
);

/** Runs in the page: the parts of the header that leave it, hide some of their text, or lie on another. */
function cutOff() {
  const header = document.querySelector('header');
  const outer = header.getBoundingClientRect();
  const parts = [...header.querySelectorAll('a, button, label, summary, select')].filter((part) =>
    part.checkVisibility(),
  );
  const overlap = (a, b) =>
    a.left < b.right - 1 && b.left < a.right - 1 && a.top < b.bottom - 1 && b.top < a.bottom - 1;
  const faulty = parts.filter((part) => {
    const box = part.getBoundingClientRect();
    const leaves = box.left < 0 || box.right > innerWidth || box.top < outer.top || box.bottom > outer.bottom;
    const clips = !part.matches('select') && part.scrollWidth > part.clientWidth + 1;
    return (
      leaves || clips || parts.some((other) => other !== part && overlap(box, other.getBoundingClientRect()))
    );
  });
  return faulty.map((part) => `${innerWidth}: ${part.outerHTML}`);
}

test.each(['tour/families.html', ''])(
  'nothing in the header of /%s is cut off from 320 to 1440 px',
  async (address) => {
    const page = await open(site.url + address);
    for (const width of [320, 375, 480, 703, 704, 800, 927, 928, 1119, 1120, 1280, 1440]) {
      await page.setViewportSize({ width, height: 800 });
      expect(await page.evaluate(cutOff)).toEqual([]);
    }
  },
);

test.each([
  [1280, true],
  [320, false],
])('at %i px a header of several rows covers no link’s target and shifts nothing', async (width, stays) => {
  const page = await open(`${site.url}tour/families.html#far`, {
    viewport: { width, height: 800 },
    before: watchFrames,
  });
  expect((await framesSeen(page)).shifts).toEqual([]);
  const { y, height } = await page.getByRole('banner').boundingBox();
  expect(y === 0).toBe(stays);
  const gap = (await topOf(page.getByRole('heading', { name: 'Far' }))) - Math.max(0, y + height);
  expect(gap).toSatisfy((pixels) => pixels >= 0 && pixels < 40);
});

test('a link’s target stays clear of a header that is measured only after the page has scrolled', async () => {
  const page = await open(`${site.url}tour/families.html#far`, {
    before: () => {
      const { observe } = ResizeObserver.prototype;
      ResizeObserver.prototype.observe = function (element) {
        addEventListener('load', () => setTimeout(() => observe.call(this, element), 300));
      };
    },
  });
  await page.waitForFunction(() => document.documentElement.style.getPropertyValue('--tt-header-offset'));
  const { height } = await page.getByRole('banner').boundingBox();
  expect((await topOf(page.getByRole('heading', { name: 'Far' }))) - height).toBeCloseTo(20, -0.5);
});
