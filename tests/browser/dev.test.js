import { readdirSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { serve } from '../support/command.js';
import { folderOf, writeFiles } from '../support/folder.js';
import { page as markdown, versions } from '../support/markdown.js';
import { shownPanels, tab } from './reading.js';

let folder, server;
beforeAll(async () => {
  folder = folderOf({
    'edited.md': markdown({ title: 'Edited' }, `Before.\n\n${versions('v', 'Old.', 'New.')}`),
    'loading.md': markdown({ title: 'Loading' }, 'Before.'),
    'broken.md': markdown({ title: 'Broken' }, 'Fine.'),
    'still.md': markdown({ title: 'Still' }, '![Dot](dot.svg) Wombats dig.'),
    'dot.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"/>',
    'uses.md': markdown({ title: 'Uses' }, '{% include part.md %}'),
    'jsx.mdx': markdown({ title: 'JSX' }, '{% include part.md %}\n\nSum {1 + 1}.'),
    '_includes/part.md': 'First part.',
    '_includes/50%.css': 'p { color: red }',
    '_includes/one.js': 'export default 1;',
    '50%.mdx': markdown({ title: 'Half' }, "import one from './_includes/one.js';\n\n{one}"),
    'styled.mdx': markdown({ title: 'Styled' }, "import './_includes/styled.css';"),
    '_includes/styled.css': 'h1 { background: url(/images/paper.svg) }\nq { background: url(gone.png) }',
    'images/paper.svg': `<svg xmlns="http://www.w3.org/2000/svg"><desc>${'paper '.repeat(1000)}</desc></svg>`,
    'careless.mdx': markdown({ title: 'Careless' }, "{void Promise.reject(new Error('no jam'))}"),
    'café #1.md': markdown({ title: 'Café' }),
  });
  server = await serve(['dev', '.'], { cwd: folder });
});
afterAll(() => server?.stop());
const openPage = useBrowser();

/** Opens a page, and waits until it listens for changes. */
async function open(address) {
  const page = await openPage('about:blank');
  await listening(page, () => page.goto(server.url + address));
  return page;
}

async function listening(page, load) {
  await Promise.all([
    page.waitForEvent('console', (message) => message.text().includes('connected')),
    load(),
  ]);
}

test('the server listens on loopback, and serves the home page, images and awkward names', async () => {
  expect(new URL(server.url).hostname).toBe('127.0.0.1');
  const page = await open('');
  await page.getByRole('link', { name: 'Café' }).click();
  await page.getByRole('heading', { name: 'Café' }).waitFor();
  await page.goto(`${server.url}tour/still.html`);
  expect(await page.getByAltText('Dot').evaluate((image) => image.naturalWidth)).toBe(8);
});

test('a stylesheet finds a file by its address, and a missing one is reported at its line', async () => {
  const page = await open('tour/styled.html');
  const image = await page.getByRole('heading').evaluate((title) => getComputedStyle(title).backgroundImage);
  const response = await fetch(/^url\("(.*)"\)$/.exec(image)[1]);
  expect(await response.text()).toContain('paper');
  await expect
    .poll(() => server.running.stderr)
    .toMatch(/styled\.css:2:\d+: warning: there is no file 'gone.png'/);
});

test('a failure that a page does not wait for is reported in the browser, and at its line', async () => {
  const page = await open('tour/careless.html');
  await page.locator('vite-error-overlay').getByText('no jam').first().waitFor();
  await expect.poll(() => server.running.stderr).toMatch(/^careless\.mdx:4:1: error: no jam/m);
});

test('an edit shows without a restart, in the reader’s version', async () => {
  const page = await open('tour/edited.html');
  await tab(page, 'v', 'Scala 2').click();
  writeFiles(folder, {
    'edited.md': markdown({ title: 'Edited' }, `After.\n\n${versions('v', 'Old.', 'New.')}`),
  });
  await page.getByText('After.').waitFor();
  await expect.poll(() => shownPanels(page)).toEqual(['Scala 2']);
});

test('an edit that is saved while the page is still loading shows too', async () => {
  const page = await openPage('about:blank');
  const save = async (route) => {
    writeFiles(folder, { 'loading.md': markdown({ title: 'Loading' }, 'Meanwhile.') });
    const served = async () => (await page.request.get(`${server.url}tour/loading.html`)).text();
    await expect.poll(served).toContain('Meanwhile.');
    await route.continue();
  };
  await page.route('**/@vite/client', save, { times: 1 });
  await page.goto(`${server.url}tour/loading.html`, { waitUntil: 'commit' });
  await page.getByText('Meanwhile.').waitFor();
});

test('a page that is added, renamed and deleted comes and goes', async () => {
  const page = await open('tour/still.html');
  // Its folder is a group of the sidebar, which is shut on other pages.
  const link = page.getByRole('link', { name: 'Newcomer', exact: true, includeHidden: true });
  const status = async (name) => (await page.request.get(`${server.url}tour/${name}.html`)).status();

  await listening(page, () => writeFiles(folder, { 'new/first.md': markdown({ title: 'Newcomer' }) }));
  await link.waitFor({ state: 'attached' });
  expect(await status('new/first')).toBe(200);

  await listening(page, () => renameSync(join(folder, 'new/first.md'), join(folder, 'new/second.md')));
  await link.and(page.locator('[href$="second.html"]')).waitFor({ state: 'attached' });
  expect([await status('new/first'), await status('new/second')]).toEqual([404, 200]);

  await listening(page, () => rmSync(join(folder, 'new'), { recursive: true }));
  await link.waitFor({ state: 'detached' });
  expect(await status('new/second')).toBe(404);
});

test.each([
  [
    'an unclosed tab',
    "---\ntitle: Broken\n---\n{% tabs a %}\n{% tab 'x' %}\n{% endtabs %}\n",
    'broken.md:5:1',
  ],
  ['broken YAML', '---\ntitle: a: b\n---\n', 'broken.md:2:'],
])('%s shows in the browser with its file and line, and clears when mended', async (_, text, place) => {
  const page = await open('tour/broken.html');
  await listening(page, () => writeFiles(folder, { 'broken.md': text }));
  expect(await page.getByRole('alert').textContent()).toContain(place);
  expect(server.running.stderr).toContain(place);
  writeFiles(folder, { 'broken.md': markdown({ title: 'Broken' }, 'Mended.') });
  await page.getByText('Mended.').waitFor();
});

test.each(['uses', 'jsx'])('an edit to an include shows in %s', async (name) => {
  const page = await open(`tour/${name}.html`);
  writeFiles(folder, { '_includes/part.md': `Part for ${name}.` });
  await page.getByText(`Part for ${name}.`).waitFor();
});

test('an MDX page can be added, broken and mended', async () => {
  const page = await open('tour/late.html');
  const save = (body) =>
    listening(page, () => writeFiles(folder, { 'late.mdx': markdown({ title: 'Late' }, body) }));
  await save('Product {2 * 3}.');
  await page.getByText('Product 6.').waitFor();
  await save('Fine.\n\nProduct {2 *}.');
  await page.getByText('late.mdx:6:').waitFor();
  await save('Fine.\n\nProduct {missing}.');
  await page.getByText('late.mdx:6:1: error: missing is not defined').waitFor();
  await save('Product {2 * 4}.');
  await page.getByText('Product 8.').waitFor();
});

test('an MDX page with imports is warned of a % in its path, and a Markdown page of no mark in its own', async () => {
  for (const name of ['café #1', '50%']) await fetch(`${server.url}tour/${encodeURIComponent(name)}.html`);
  await expect.poll(() => server.running.stderr).toMatch(/50%\.mdx:1:1: warning: .*\n.*the '%'/);
  expect(server.running.stderr).not.toContain("the '#'");
});

test('search works', async () => {
  const page = await open('tour/edited.html');
  await page.keyboard.press('/');
  await page.keyboard.type('wombats');
  await page
    .getByRole('dialog')
    .getByRole('link', { name: /Wombats dig/ })
    .click();
  await page.waitForURL(/still\.html/);
});

test('a change of options shows without a restart, and nothing is written into the folder', async () => {
  const page = await open('tour/still.html');
  writeFiles(folder, {
    'tabtour.config.mjs': "export default { title: 'Renamed', css: ['_includes/50%.css'] };",
  });
  await page.getByRole('banner').getByRole('link', { name: 'Renamed' }).waitFor();
  await expect.poll(() => server.running.stderr).toMatch(/50%\.css:1:1: warning: .*\n.*the '%'/);
  expect(readdirSync(folder).filter((name) => !/\.(mdx?|svg|mjs)$/.test(name))).toEqual([
    '_includes',
    'images',
  ]);
});
