import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { fence, page as markdown } from '../support/markdown.js';
import { useSite } from '../support/served-site.js';
import { violationsIn } from './accessibility.js';

const blocks = [
  fence(
    'js title="jar.js" showLineNumbers {1} "pick"',
    'pick() // one\nclose() // [!code --]\n\nopen() // [!code ++]',
  ),
  fence('console', '$ sbt test\n[success] all passed'),
  fence('js', 'plain(1)\nfocused() // [!code focus]'),
  `${fence('yaml', 'size: 3 # (1)!')}\n\n1. In litres.`,
  fence(
    'mermaid title="Jam"',
    'graph LR\nA[Pick the fruit] --> B[Boil it with sugar] --> C[Fill the jars] --> D[Label them]\nstyle A fill:#000',
  ),
];
const site = useSite({ 'a.md': markdown({ title: 'A' }, blocks.join('\n\n')) }, ['--strict']);
const open = useBrowser();
const visit = (settings) => open(`${site.url}tour/a.html`, settings);

test('Copy leaves out numbers, removed lines, prompts, output and markers', async () => {
  const page = await visit({ permissions: ['clipboard-read', 'clipboard-write'] });
  const copied = [];
  for (const button of await page.getByRole('button', { name: 'Copy code' }).all()) {
    await button.click();
    await expect.poll(() => button.getAttribute('class')).toContain('tt-done');
    copied.push(await page.evaluate(() => navigator.clipboard.readText()));
  }
  expect(copied).toEqual(['pick() // one\n\nopen()', 'sbt test', 'plain(1)\nfocused()', 'size: 3']);
});

test('selecting a block by hand gives its lines, without numbers, signs or prompts', async () => {
  const page = await visit();
  const selected = await page.$$eval('pre', (blocks) =>
    blocks.slice(0, 2).map((pre) => {
      getSelection().selectAllChildren(pre);
      return String(getSelection()).trimEnd();
    }),
  );
  expect(selected).toEqual(['pick() // one\nclose()\n\nopen()', 'sbt test\n[success] all passed']);
});

test.each(['screen', 'print'])('marks have a bar and a sign as well as a colour, on %s', async (media) => {
  const page = await visit();
  await page.emulateMedia({ media });
  const looks = await page.$$eval('[data-number][data-line]', (lines) =>
    lines.map((line) => [getComputedStyle(line).borderLeftWidth, getComputedStyle(line, '::before').content]),
  );
  expect(looks).toEqual([
    ['3px', expect.stringContaining('1')],
    ['3px', expect.stringMatching(/2.*−.*Removed/)],
    ['3px', expect.stringMatching(/4.*\+.*Added/)],
  ]);
});

test('an annotation leads to its text without scripts', async () => {
  const page = await visit({ javaScriptEnabled: false });
  await page.getByRole('link', { name: '(1)' }).click();
  expect((await page.locator(':target').textContent()).trim()).toBe('In litres.');
});

test('on a phone a wide diagram stays readable, and scrolls by itself', async () => {
  const page = await visit({ viewport: { width: 320, height: 700 } });
  const { scale, overflow } = await page.getByRole('img', { name: 'Jam' }).evaluate((svg) => ({
    scale: svg.getScreenCTM().a,
    overflow: document.documentElement.scrollWidth - document.documentElement.clientWidth,
  }));
  expect(scale).toBeCloseTo(0.7, 1);
  expect(overflow).toBeLessThanOrEqual(0);
});

test.each([
  ['light', /^oklch\(0\.9/],
  ['dark', /^oklch\(0\.3/],
])('in the %s theme a diagram follows it, and axe-core finds no violation', async (colorScheme, fill) => {
  const page = await visit({ colorScheme });
  expect(await page.$eval('.tt-diagram rect', (rect) => getComputedStyle(rect).fill)).toMatch(fill);
  expect(await violationsIn(page)).toEqual([]);
});
