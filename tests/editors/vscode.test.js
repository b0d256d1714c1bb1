import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeEach, expect, test } from 'vitest';
import { installedProject } from './project.js';
import { missing, openVsCode } from './vscode.js';

// The tests are the steps of one sitting, since VS Code is slow to start.

const jam = `# Jam

See [the lids](jars.md#lids).

{% tabs sizes class=tabs-scala-version %}
{% tab 'Scala 2' %}
Small.
{% endtab %}
{% tab 'Scala 4' %}
Large, and \`{% inCode %}\`.
{% endtab %}
{% endtabs %}
`;

const slowly = { timeout: 60_000 };
let root, page, close, log;

beforeEach(async ({ skip }) => {
  skip(Boolean(missing) && !process.env.CI, missing || '');
  if (missing) throw new Error(missing);
  if (page) return;
  root = installedProject({
    'tabtour.config.mjs': `
      import { writeFileSync } from 'node:fs';
      writeFileSync(new URL('ran', import.meta.url), '');
      export default { content: 'pages' };`,
    'pages/jam.md': jam,
    'pages/jars.md': '# Jars\n\nText.\n\n## Lids\n',
  });
  ({ page, close, log } = await openVsCode(root));
});

afterAll(() => close?.());

const lines = () => page.locator('.editor-instance .view-lines');
const word = (text) => lines().getByText(text).first();
const text = async () => (await lines().innerText()).replaceAll('\u00A0', ' ');
const errors = () => page.locator('.editor-instance .squiggly-error');

test('without trust, the tags are coloured and none of the project’s code runs', async () => {
  await page.getByRole('button', { name: /^No, I don't trust/ }).click();
  await page.getByRole('treeitem', { name: 'pages' }).click();
  await page.getByRole('treeitem', { name: 'jam.md' }).dblclick();
  const colourOf = (typed) => word(typed).evaluate((element) => getComputedStyle(element).color);
  const colours = async () =>
    new Set(await Promise.all(['Small.', 'endtabs', 'class', "'Scala"].map(colourOf)));
  await expect.poll(async () => (await colours()).size, slowly).toBe(4);
  expect(await word('inCode').innerText()).toMatch(/\{%.inCode.%\}/);

  await expect.poll(log, slowly).toContain('not trusted');
  expect(existsSync(join(root, 'ran'))).toBe(false);
});

test('once the folder is trusted, a fault is underlined and a quick fix mends it', async () => {
  await page.getByRole('button', { name: /^Restricted Mode/ }).click();
  const trust = page.locator('.workspace-trust-editor');
  await trust.getByText('Trust', { exact: true }).click();
  await page.getByText('You trust this folder').waitFor();
  await trust.press('Escape');
  await errors().waitFor();
  expect(existsSync(join(root, 'ran'))).toBe(true);

  await word("'Scala 4'").click({ force: true });
  // VS Code says that there is no action if it is asked while it is still fetching them.
  const fixesShown = async () => {
    await page.keyboard.press('Control+.');
    await page.waitForTimeout(500);
    return page.locator('.action-widget').getByText('Change to Scala 3').count();
  };
  await expect.poll(fixesShown, slowly).toBe(1);
  await page.keyboard.press('Enter');
  await expect.poll(text, slowly).toContain("'Scala 3'");
  await errors().waitFor({ state: 'detached' });
});

test('typing the start of a tag offers a whole group', async () => {
  await page.keyboard.press('Control+End');
  await page.keyboard.type('\n{% ta', { delay: 150 });
  await page.locator('.suggest-widget').getByText('tabs: Build tool').waitFor();
  await page.locator('.suggest-widget').getByText('tabs: Build tool').click();
  await page.keyboard.press('Tab');
  await page.keyboard.type('Run it.');
  await page.keyboard.press('Escape');
  await page.keyboard.press('Control+S');
  await expect
    .poll(() => readFileSync(join(root, 'pages/jam.md'), 'utf8'), slowly)
    .toMatch(
      /\n\{% tabs jam class=tabs-build-tool %\}\n\{% tab 'Scala CLI' %\}\nRun it\.\n[^]*'Mill'[^]*\{% endtabs %\}$/,
    );
});

test('renaming a page updates the link to it', async () => {
  await page.getByRole('treeitem', { name: 'jars.md' }).first().click();
  await page.keyboard.press('F2');
  await page.locator('.explorer-item input').fill('pots.md');
  await page.keyboard.press('Enter');
  await page.getByRole('dialog').getByRole('button', { name: 'OK' }).click();
  await page.getByRole('tab', { name: 'jam.md' }).click();
  await expect.poll(text, slowly).toContain('(pots.md#lids)');
});
