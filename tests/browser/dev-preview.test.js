import { chmodSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { serve } from '../support/command.js';
import { folderOf, writeFiles } from '../support/folder.js';
import { tabs } from '../support/markdown.js';

const filler = (name) => Array.from({ length: 40 }, (_, index) => `${name} ${index}.`).join('\n\n');
const long = [
  '# Long',
  filler('Above'),
  tabs('fruit', { Apple: 'Crisp.', Pear: 'Soft.\n\nVery soft.' }),
  tabs('jam', { Plum: 'Dark.', Peach: 'Light.' }),
  '<details><summary>More</summary>\n\nFolded.\n\n</details>',
  filler('Below'),
].join('\n\n');

let cwd, server;
const save = (files) => writeFiles(join(cwd, 'docs'), files);

beforeAll(async () => {
  cwd = folderOf({ 'editor.sh': '#!/bin/sh\necho "$@" > "$(dirname "$0")/opened"', opened: '' });
  chmodSync(join(cwd, 'editor.sh'), 0o755);
  save({
    // The panel's own addresses must work below a base.
    '_config.yml': 'baseurl: /base',
    'tabtour.config.mjs': 'export default {};',
    ...Object.fromEntries(
      Object.entries({
        long,
        links: `${filler('Text')}\n\n${tabs('t', { One: 'Fine.', Two: 'A [dead link](gone.md).' })}\n\nWe grow {{ site.crop }} in the orchard.`,
        anchors: '[Good](target.md#there) and [bad](target.md#thare)',
        target: '## There',
      }).map(([name, body]) => [`${name}.md`, withTitle(body)]),
    ),
  });
  server = await serve(['dev', 'docs'], { cwd, env: { LAUNCH_EDITOR: join(cwd, 'editor.sh') } });
});
afterAll(() => server?.stop());
const openPage = useBrowser();

function withTitle(body) {
  return `---\ntitle: Page\n---\n${body}`;
}

/** Does what loads the page, and waits until that listens for changes. */
async function loading(page, action) {
  await Promise.all([
    page.waitForEvent('console', (message) => message.text().includes('connected')),
    action(),
  ]);
}

async function open(name) {
  const page = await openPage('about:blank');
  await loading(page, () => page.goto(`${server.url}${name}.html`));
  return page;
}

const panelOf = (page) => page.getByRole('complementary', { name: 'Warnings' });

test('the place, a tab, Compare and an open section outlast an error and its mending', async () => {
  const page = await open('long');
  await page.getByRole('tab', { name: 'Pear' }).click();
  await page.locator('[data-tabs=jam]').getByRole('button', { name: 'Compare' }).click();
  await page.getByText('More', { exact: true }).click();
  const top = async () => (await page.getByText('Below 0.').boundingBox()).y;
  const before = await top();

  await loading(page, () => save({ 'long.md': withTitle(long.replace('{% endtabs %}', '')) }));
  await page.getByRole('alert').waitFor();
  await loading(page, () => save({ 'long.md': withTitle(`${long}\n\nMended.`) }));
  await page.getByText('Mended.').waitFor();
  await expect.poll(top).toBeCloseTo(before, 0);
  for (const text of ['Very soft.', 'Dark.', 'Light.', 'Folded.'])
    expect(await page.getByText(text).first().isVisible(), text).toBe(true);
  expect(await page.getByRole('tab', { name: 'Pear' }).getAttribute('aria-selected')).toBe('true');

  // A new visit starts afresh.
  await page.goto(`${server.url}target.html`);
  await page.goto(`${server.url}long.html`);
  expect(await page.evaluate(() => scrollY)).toBe(0);
  expect(await page.getByRole('tab', { name: 'Apple' }).getAttribute('aria-selected')).toBe('true');
});

test('a page’s warnings are folded into a corner, and each leads to its place on the page', async () => {
  const page = await open('links');
  const items = panelOf(page).getByRole('listitem');
  await panelOf(page).getByText('2 warnings').waitFor();
  expect(await items.count()).toBe(0);
  await panelOf(page).getByText('2 warnings').click();

  const marked = page.locator('.tt-preview-target');
  await items.filter({ hasText: "'gone.md'" }).getByRole('button', { name: 'Show on the page' }).click();
  expect(await marked.textContent()).toBe('dead link');
  await page.getByRole('link', { name: 'dead link' }).hover();
  expect(await page.getByRole('tab', { name: 'Two' }).getAttribute('aria-selected')).toBe('true');
  await items.filter({ hasText: 'site.crop' }).getByRole('button', { name: 'Show on the page' }).click();
  expect(await marked.textContent()).toContain('in the orchard');

  // It stays open while the author works through it.
  await page.reload();
  await items.first().waitFor();
});

test.skipIf(process.platform === 'win32')('a warning’s file opens in the editor', async () => {
  const page = await open('links');
  await panelOf(page).getByText('2 warnings').click();
  await panelOf(page)
    .getByRole('link', { name: /^links\.md:\d+:3$/ })
    .click();
  await expect.poll(() => readFileSync(join(cwd, 'opened'), 'utf8')).toContain('links.md');
});

test('a bad anchor into a page that nobody has opened is found, and goes once it is mended', async () => {
  save({ 'target.md': withTitle('## There\n\nEdited.') });
  const page = await open('anchors');
  await panelOf(page).getByText('1 warning').click();
  await panelOf(page).getByText("Did you mean '#there'?").waitFor();
  await expect.poll(() => server.running.stderr).toMatch(/anchors\.md:4:\d+: warning: .*'#thare'/);

  const answer = page.waitForResponse(
    async (response) => /notices/.test(response.url()) && (await response.text()) === '[]',
  );
  save({ 'target.md': withTitle('## There\n\n## Thare') });
  await answer;
  expect(await panelOf(page).count()).toBe(0);
});

test('a broken configuration shows with its line, over the page as it was, until it is mended', async () => {
  const page = await open('target');
  save({ 'tabtour.config.mjs': "export default {\n  title: 'A' 'B',\n};" });
  await panelOf(page)
    .getByRole('link', { name: /^tabtour\.config\.mjs:2:/ })
    .waitFor();
  await page.getByRole('heading', { name: 'There' }).waitFor();
  save({ 'tabtour.config.mjs': "export default { titel: 'A' };" });
  await panelOf(page).getByText("Did you mean 'title'?").waitFor();
  save({ 'tabtour.config.mjs': "export default { title: 'Mended' };" });
  await page.getByRole('banner').getByRole('link', { name: 'Mended' }).waitFor();
  expect(await panelOf(page).count()).toBe(0);
});
