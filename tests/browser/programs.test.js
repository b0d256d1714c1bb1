import { join } from 'node:path';
import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { readFiles } from '../support/folder.js';
import { useSite } from '../support/served-site.js';
import { fence, page as markdown } from '../verify/pages.js';

const long = `"${'é'.repeat(400)}"`;
const site = useSite({
  ...readFiles(join(import.meta.dirname, '../verify/released')),
  'long.md': markdown(fence('mdoc:silent', long)),
  'tabtour.config.mjs': "export default { playground: 'https://playground.invalid/?code={code}&run=1' }",
});
const open = useBrowser();

/** The page, with a clipboard that the test can read. */
function openWithClipboard(name) {
  const before = () => void (navigator.clipboard.writeText = async (text) => void (window.copied = text));
  return open(`${site.url}tour/${name}.html`, { before });
}

async function copyProgram(page, index) {
  await page.getByRole('button', { name: 'Copy program' }).nth(index).click();
  return page.evaluate(() => window.copied);
}

test("a reader copies or opens their own version's program, and the page asks nothing of the playground", async () => {
  const page = await openWithClipboard('basics');
  const program = (scala) =>
    `//> using scala ${scala}\n\nval loaves = 12\n\nloaves = 11 // a val cannot be reassigned\n`;
  expect(await copyProgram(page, 1)).toBe(program('3.9.0'));

  await page.getByRole('tab', { name: 'Scala 2', exact: true }).first().click();
  expect(await copyProgram(page, 1)).toBe(program('2.13.18'));
  const href = await page.getByRole('link', { name: 'Run it' }).nth(1).getAttribute('href');
  expect(new URL(href).searchParams.get('code')).toBe(program('2.13.18'));

  const requested = await page.evaluate(() =>
    performance.getEntriesByType('resource').map(({ name }) => name),
  );
  expect(requested.filter((url) => !url.startsWith(site.url))).toEqual([]);
});

test('a program that is too long for an address can still be copied', async () => {
  const page = await openWithClipboard('long');
  expect(await copyProgram(page, 0)).toBe(`//> using scala 3.9.0\n\n${long}\n`);
  expect(await page.getByRole('link', { name: 'Run it' }).count()).toBe(0);
});

test("the note under an error opens to show the other version's", async () => {
  const page = await open(`${site.url}tour/basics.html`);
  const note = page.getByRole('group').filter({ hasText: 'This fails in Scala 2 too' });
  const other = note.getByText('error: reassignment to val');
  expect(await other.isVisible()).toBe(false);
  await note.getByText('This fails in Scala 2 too').click();
  expect(await other.isVisible()).toBe(true);
});
