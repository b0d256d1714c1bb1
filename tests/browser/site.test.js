import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { readFiles } from '../support/folder.js';
import { fence, page as markdown, tabs, versions } from '../support/markdown.js';
import { useSite } from '../support/served-site.js';
import { savedValues, shownPanels, tab } from './reading.js';

const picture = '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"/>';
const hostile = `</title></script><img src=x onerror=ran=1>"'&amp;$&`;
const sections = ['One', 'Two', 'Three'].map((name) => `## ${name}\n\n${'Filler.\n\n'.repeat(30)}`).join('');

const site = useSite(
  {
    'tabtour.config.mjs':
      "export default { title: 'Fruit', description: 'All about fruit.', editUrl: 'https://example.org/edit/' };",
    'apples.md': markdown(
      { title: 'Apples', num: 1, redirect_from: ['/old/apples.html', '/older/'] },
      `Apples come first.\n\n![A pip](img/pip.svg) [Pears](pears.md#two) [Root](/tour/pears.html) [Liquid]({{ site.baseurl }}/tour/pears.html) [Tag]({% link pears.md %}) <a href="/tour/pears.html">Raw</a>\n\n${versions('v', 'Old.', 'New.')}\n${fence('scala mdoc:fail', 'val a = "<b>"\n  a = 1')}`,
    ),
    'pears.md': markdown(
      { title: 'Pears', num: 2, description: 'About pears.', 'prerequisite-knowledge': 'apples, gardening' },
      sections,
    ),
    'crème brûlée #1 100%.md': markdown(
      { title: hostile, num: 3, description: hostile, redirect_from: '/x".html', topics: hostile },
      tabs(`h class="x onclick=ran=1"`, { '<img src=x onerror=ran=1>': 'A.', '"><b>': 'B.' }),
    ),
    'img/pip.svg': picture,
    'img/unused.svg': picture,
    'fr/apples.md': markdown(
      { title: 'Pommes' },
      `![Un pépin](img/pip.svg)\n\n${versions('v', 'Avant.', 'Après.')}`,
    ),
    'ar/apples.md': markdown({ title: 'تفاح' }, versions('v', 'أ', 'ب')),
  },
  ['--base', '/docs/', '--site', 'https://example.org'],
);
const manual = useSite({
  'tabtour.config.mjs': "export default { links: ['https://github.com/example/jam'], cleanUrls: true };",
  'README.md': '# Jam\n\nAll about jam.',
  'jars/README.md': '# Glass jars\n\nThey break.',
  'jars/lids.md': markdown({ title: 'Lids', only: 'Scala 3' }, 'Lids seal.'),
  'jars/corks.md': markdown({ title: 'Corks', 'new-version': 'lids.md' }, 'Corks leak.'),
  'fruit/stones/plums.md': '# Plums',
});
const open = useBrowser();

describe('a page', () => {
  test('has a sidebar in order, its position, its prerequisites, its neighbours and an edit link', async () => {
    const page = await open(`${site.url}tour/pears.html`);
    const sidebar = page.getByRole('navigation', { name: 'Pages' });
    expect(await sidebar.getByRole('link').allTextContents()).toEqual(['Apples', 'Pears', hostile]);
    expect(await sidebar.locator('[aria-current=page]').textContent()).toBe('Pears');
    const main = page.getByRole('main');
    expect(await main.getByText('2 of 3').isVisible()).toBe(true);
    expect(await main.getByRole('link', { name: 'Apples', exact: true }).getAttribute('href')).toBe(
      '/docs/tour/apples.html',
    );
    expect(await main.getByText('gardening').evaluate((element) => element.closest('a'))).toBe(null);
    expect(await main.getByRole('link', { name: 'Previous Apples' }).getAttribute('href')).toBe(
      '/docs/tour/apples.html',
    );
    expect(await main.getByRole('link', { name: 'Edit this page' }).getAttribute('href')).toBe(
      'https://example.org/edit/pears.md',
    );
  });

  test('has a title, a description, and canonical and Open Graph tags', async () => {
    const page = await open(`${site.url}tour/pears.html`);
    const value = (selector, name = 'content') => page.locator(selector).getAttribute(name);
    expect(await page.title()).toBe('Pears | Fruit');
    expect(await value('meta[name=description]')).toBe('About pears.');
    expect(await value('[property="og:title"]')).toBe('Pears');
    expect(await value('[rel=canonical]', 'href')).toBe('https://example.org/docs/tour/pears.html');
    await page.goto(`${site.url}tour/apples.html`);
    expect(await value('[property="og:description"]')).toBe('Apples come first.');
  });

  test('has heading anchors, and a contents list that follows the scroll', async () => {
    const page = await open(`${site.url}tour/pears.html`);
    const current = page.getByRole('navigation', { name: 'On this page' }).locator('[aria-current]');
    await page.getByRole('heading', { name: 'Two', exact: true }).locator('a').click();
    expect(page.url()).toMatch(/#two$/);
    await expect.poll(() => current.allTextContents()).toEqual(['Two']);
    await page.keyboard.press('End');
    await expect.poll(() => current.allTextContents(), { timeout: 10_000 }).toEqual(['Three']);
  });

  test('copies exactly the author’s code, and marks code that does not compile', async () => {
    const page = await open(`${site.url}tour/apples.html`, {
      permissions: ['clipboard-read', 'clipboard-write'],
    });
    await page.getByRole('button', { name: 'Copy code' }).click();
    await expect
      .poll(() => page.evaluate(() => navigator.clipboard.readText()))
      .toBe('val a = "<b>"\n  a = 1');
    expect(await page.getByText('does not compile').isVisible()).toBe(true);
  });

  test('starts with a link that skips to the content', async () => {
    const page = await open(`${site.url}tour/pears.html`);
    await page.keyboard.press('Tab');
    expect(await page.locator(':focus').textContent()).toBe('Skip to content');
    await page.keyboard.press('Enter');
    expect(await page.locator('main:focus').count()).toBe(1);
  });

  test('keeps its front matter, labels and classes as text', async () => {
    const page = await open(`${site.url}x%22.html`);
    await page.waitForURL(/100%25\.html$/);
    expect(await page.title()).toBe(`${hostile} | Fruit`);
    expect(await page.getByRole('heading', { level: 1 }).textContent()).toBe(hostile);
    expect(await page.locator('meta[name=description]').getAttribute('content')).toBe(hostile);
    await page.getByRole('tab', { name: '"><b>' }).click();
    expect(await shownPanels(page)).toEqual(['"><b>']);
    expect(
      await page.evaluate(() => [window.ran, document.querySelectorAll('img, b, [onclick]').length]),
    ).toEqual([undefined, 0]);
    expect(readFileSync(join(site.out, 'x".html'), 'utf8')).not.toContain('<img');
  });

  test.each([true, false])('has a menu on a phone, with scripts %s', async (javaScriptEnabled) => {
    const page = await open(`${site.url}tour/pears.html`, {
      viewport: { width: 375, height: 700 },
      javaScriptEnabled,
    });
    const sidebar = page.getByRole('navigation', { name: 'Pages' });
    expect(await sidebar.count()).toBe(0);
    await page.getByRole('button', { name: 'Menu' }).click();
    await sidebar.getByRole('link', { name: 'Apples' }).click();
    await page.waitForURL(/apples\.html$/);
  });
});

describe('the site', () => {
  test('follows the system’s theme until the reader picks one', async () => {
    const page = await open(site.url, { colorScheme: 'dark' });
    const isDark = () =>
      page.evaluate(() => parseInt(getComputedStyle(document.body).backgroundColor.slice(4)) < 60);
    expect(await isDark()).toBe(true);
    await page.getByLabel('Theme').selectOption('Light');
    await page.getByRole('link', { name: 'Start reading' }).click();
    await page.waitForURL(/apples\.html$/);
    expect([await isDark(), await page.getByLabel('Theme').inputValue()]).toEqual([false, 'light']);
    await page.getByLabel('Theme').selectOption('System');
    expect(await isDark()).toBe(true);
  });

  test('keeps its choices apart from those of another site on the host', async () => {
    const page = await open(`${site.url}tour/apples.html`, {
      before: () => localStorage.setItem('tabtour:/:version:scala-version', 'scala-2'),
    });
    expect(await shownPanels(page)).toEqual(['Scala 3']);
    await tab(page, 'v', 'Scala 3').click();
    expect(await savedValues(page)).toEqual({
      'tabtour:/:version:scala-version': 'scala-2',
      'tabtour:/docs/:version:scala-version': 'scala-3',
    });
  });

  test('redirects old addresses, with their query and fragment, and without scripts too', async () => {
    const page = await open(`${site.url}old/apples.html?scala-version=scala-2#top`);
    await page.waitForURL(`${site.url}tour/apples.html?scala-version=scala-2#top`);
    const plain = await open(`${site.url}older/`, { javaScriptEnabled: false });
    await plain.waitForURL(`${site.url}tour/apples.html`);
  });

  test('has a 404 page that leads home', async () => {
    const page = await open(site.url);
    expect((await page.goto(`${site.url}no/such/page.html`)).status()).toBe(404);
    await page.getByRole('link', { name: 'Home' }).click();
    await page.getByText('All about fruit.').waitFor();
  });

  test('under a base has no broken link or asset, and asks no other host', async () => {
    const page = await open(site.url);
    const requested = [];
    page.on('request', (request) => requested.push(request.url()));
    const found = new Set([site.url]);
    for (const url of found) {
      expect(url.startsWith(site.url), url).toBe(true);
      expect((await page.request.get(url)).status(), url).toBe(200);
      if (!/(\/|\.html)$/.test(url)) continue;
      await page.goto(url);
      for (const each of await page.$$eval('[href], [src]', (all) =>
        all.map((element) => element.href ?? element.src),
      )) {
        if (!each.startsWith('https://example.org/')) found.add(each.replace(/#.*/, ''));
      }
    }
    expect([...found]).toEqual(
      expect.arrayContaining(
        ['tour/img/pip.svg', '_tabtour/favicon.svg', 'fr/tour/pears.html'].map((path) => site.url + path),
      ),
    );
    expect(requested.filter((url) => !url.startsWith(site.url) && !url.startsWith('data:'))).toEqual([]);
    expect(Object.keys(readFiles(site.out))).not.toContain('tour/img/unused.svg');
  });

  test('has a sitemap of its real pages', () => {
    const listed = [
      ...readFileSync(join(site.out, 'sitemap-0.xml'), 'utf8').matchAll(
        /<loc>https:\/\/example.org\/docs\/(.*?)<\/loc>/g,
      ),
    ];
    expect(listed.map(([, path]) => decodeURIComponent(path)).sort()).toEqual([
      '',
      'ar/',
      'ar/tour/apples.html',
      'fr/',
      'fr/tour/apples.html',
      'tour/apples.html',
      'tour/crème brûlée #1 100%.html',
      'tour/pears.html',
    ]);
  });
});

describe('a site of folders', () => {
  const sidebarOf = (page) => page.getByRole('navigation', { name: 'Pages' });
  const shownLinks = (page) => sidebarOf(page).getByRole('link').allTextContents();

  test('has groups that are open at the current page, and fold without scripts', async () => {
    const page = await open(`${manual.url}tour/fruit/stones/plums.html`, { javaScriptEnabled: false });
    expect(await shownLinks(page)).toEqual(['Jam', 'Plums', 'Glass jars']);
    await sidebarOf(page).getByText('Fruit').click();
    await sidebarOf(page).getByLabel('Glass jars').press('Enter');
    expect(await shownLinks(page)).toEqual(['Jam', 'Glass jars', 'Corks', 'Lids Scala 3 only']);
    await sidebarOf(page).getByRole('link', { name: 'Corks' }).click();
    await page.waitForURL(`${manual.url}tour/jars/corks`);
    await page
      .getByRole('navigation', { name: 'Breadcrumbs' })
      .getByRole('link', { name: 'Glass jars' })
      .click();
    await page.getByText('They break.').waitFor();
  });

  test('has its README as its home, and prefetches the next page', async () => {
    const page = await open(manual.url);
    expect([await page.title(), await page.locator('h1').allTextContents()]).toEqual(['Jam', ['Jam']]);
    expect(await sidebarOf(page).locator('[aria-current=page]').textContent()).toBe('Jam');
    expect(await page.locator('[rel=prefetch]').getAttribute('href')).toBe('/tour/fruit/stones/plums');
  });

  test.each([1280, 375])('shows its header links once at %i px', async (width) => {
    const page = await open(manual.url, { viewport: { width, height: 700 } });
    if (width < 900) await page.getByRole('button', { name: 'Menu' }).click();
    expect(await page.getByRole('link', { name: 'GitHub' }).count()).toBe(1);
  });

  test('tells only the readers of another version that a page is not for them', async () => {
    const page = await open(`${manual.url}tour/jars/lids`);
    expect(await page.getByRole('main').getByText('Scala 3 only', { exact: true }).isVisible()).toBe(true);
    expect(await page.getByRole('note').count()).toBe(0);
    await page.getByRole('radio', { name: 'Scala 2' }).check();
    expect(await page.getByRole('note').innerText()).toBe('This page is about Scala 3 only.');
    const plain = await open(`${manual.url}tour/jars/lids`, { javaScriptEnabled: false });
    expect(await plain.getByRole('note').isVisible()).toBe(true);
  });

  test('leads from an outdated page to its new version', async () => {
    const page = await open(`${manual.url}tour/jars/corks`);
    await page.getByRole('note').getByRole('link', { name: 'Read the new version' }).click();
    await page.getByText('Lids seal.').waitFor();
  });
});

describe('translations', () => {
  test('the language menu stays on the page, and keeps the version', async () => {
    const page = await open(`${site.url}tour/apples.html?scala-version=scala-2`);
    expect(await page.$$eval('link[hreflang]', (all) => all.map((link) => link.hreflang))).toEqual([
      'en',
      'ar',
      'fr',
    ]);
    await page.getByTitle('Language').click();
    await page.getByRole('link', { name: 'Français' }).click();
    await page.waitForURL(/fr\/tour\/apples\.html/);
    expect(await page.locator('html').getAttribute('lang')).toBe('fr');
    expect(await shownPanels(page)).toEqual(['Scala 2']);
    expect(await page.getByRole('button', { name: 'Comparer', exact: true }).count()).toBe(1);
  });

  test('a missing translation shows the original under a notice', async () => {
    const page = await open(`${site.url}fr/tour/pears.html`);
    expect(await page.getByRole('note').textContent()).toContain('pas encore traduite');
    expect(await page.locator('[data-page-content]').getAttribute('lang')).toBe('en');
    expect(await page.getByRole('link', { name: 'Précédent Pommes' }).getAttribute('href')).toBe(
      '/docs/fr/tour/apples.html',
    );
  });

  test('a right-to-left page is mirrored, arrow keys included', async () => {
    const page = await open(`${site.url}ar/tour/apples.html`);
    expect(await page.locator('html').getAttribute('dir')).toBe('rtl');
    expect((await page.getByRole('navigation', { name: 'Pages' }).boundingBox()).x).toBeGreaterThan(640);
    expect(await page.getByText('1 of 3').evaluate((text) => getComputedStyle(text).direction)).toBe('ltr');
    await tab(page, 'v', 'Scala 2').click();
    await page.keyboard.press('ArrowLeft');
    expect(await shownPanels(page)).toEqual(['Scala 3']);
  });
});
