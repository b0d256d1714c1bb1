import { describe, expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { fence, page as markdown, versions } from '../support/markdown.js';
import { useSite } from '../support/served-site.js';
import { searchIn } from './search-dialog.js';

const guide = (title, body, more) => markdown({ title, partof: 'kitchen', ...more }, body);
const filler = 'Stir well.\n\n'.repeat(60);
const rows = Array.from({ length: 80 }, (_, n) => `| \`step${n}\` | Stir well. |`).join('\n');

const site = useSite({
  'tabtour.config.mjs': 'export default { search: { boost: { drafts: 0.1 } } };',
  'drafts/wax.md': guide('Wax', 'Wax seals.'),
  'lids.md': guide('Lids', 'Wax, wax and more wax.'),
  'seals.md': guide('Seals', `Or use wax.\n\n${filler}`, { search: { boost: 2 } }),
  'index.md': markdown({ title: 'Home', hero: { tagline: 'Preserve <b>quinces</b>' } }),
  'card.md': guide(
    'Jam Cheatsheet',
    `| Do | Why |\n| - | - |\n${rows}\n| \`Pectin(x)\` | It sets. |\n\n${filler}`,
  ),
  'shelf.md': guide('Shelf Life', filler, { topics: 'expiry' }),
  'chatter.md': guide(
    'Chatter',
    'Cheat on the sheet. Brine, brine and brine. Funnel, funnel. Expiry, expiry. `a <: b <: c <: d`',
  ),
  'brine.md': guide('Brine', 'Salt and water.'),
  'tools.md': guide(
    'Tools',
    `A funnel helps.\n\n## Funnel\n\nPour.\n\n## The \`<:\` mark\n\nRead it.\n\nA ladle.`,
  ),
  'old.md': guide('Ladle', 'Ladle, ladle.', { 'new-version': 'tools.md' }),
  'sugar.md': guide('Sugar', `Add some vinegar.\n\n${filler}`),
  'aside.md': markdown({ title: 'Aside', partof: 'cellar' }, 'Nothing.'),
  'loose.md': markdown({ title: 'Scraps' }, 'Vinegar, vinegar, vinegar and a ladle.'),
  '2020-01-27-minutes.md': guide('Minutes', 'Vinegar, vinegar, vinegar.'),
  'long.md': guide(
    'Long',
    `## Steps\n\nCool it.\n\n${filler}Cool the kettle.\n\n${versions(
      'pot',
      fence('scala', `${'stir()\n'.repeat(90)}val cauldron = 2`),
      fence('scala', 'val pot = 3'),
    )}\n${filler}`,
  ),
  'cellar.md': markdown({ title: 'Cellar', partof: 'cellar' }, 'Barrels of cider.'),
  'secret.md': guide('Gooseberries', '## Currants', { unlisted: true }),
  'fr/brine.md': markdown({ title: 'Saumure' }, 'Du sel, ou brine, et du cider.'),
});
const open = useBrowser();
const openSearch = async (address = 'tour/shelf.html') => searchIn(await open(site.url + address));

/** The route is set first, since a page that is already open may get a request past it. */
async function openSearchWithRoute(address, handle) {
  const page = await open('about:blank');
  await page.route(address, handle);
  await page.goto(`${site.url}tour/shelf.html`);
  return searchIn(page);
}

const isInView = (locator) =>
  locator.evaluate((element) => {
    const { top, bottom } = element.getBoundingClientRect();
    return top > 60 && bottom < innerHeight;
  });
const highlighted = (page) => page.evaluate(() => [...(CSS.highlights.get('tt-match') ?? [])].join());

describe('the order of hits', () => {
  test('a title or a heading wins over text that repeats the word, and the hit leads to it', async () => {
    const { ask, titles, hits } = await openSearch();
    for (const [query, expected, href] of [
      ['brine', ['Brine', 'Chatter'], '/tour/brine.html'],
      ['funnel', ['Tools', 'Chatter'], '/tour/tools.html#funnel'],
      ['<:', ['Tools', 'Chatter'], '/tour/tools.html#the--mark'],
      ['cheat sheet', ['Jam Cheatsheet', 'Chatter'], '/tour/card.html'],
      ['expiry', ['Shelf Life', 'Chatter'], '/tour/shelf.html'],
      ['shelflife', ['Shelf Life'], '/tour/shelf.html'],
    ]) {
      await ask(query);
      expect(await titles(), query).toEqual(expected);
      expect(await hits.first().getAttribute('href'), query).toBe(href);
    }
  });

  test('a page of a guide comes before a loose page and a dated one', async () => {
    const { ask, titles } = await openSearch();
    await ask('vinegar');
    const [first, ...others] = await titles();
    expect([first, others.sort()]).toEqual(['Sugar', ['Minutes', 'Scraps']]);
  });

  test('an author can raise a page and lower a folder', async () => {
    const { ask, titles } = await openSearch();
    await ask('wax');
    expect(await titles()).toEqual(['Seals', 'Lids', 'Wax']);
  });

  test('an outdated page comes last, whatever its title, and is marked', async () => {
    const { ask, titles, hits } = await openSearch();
    await ask('ladle');
    expect(await titles()).toEqual(['Tools', 'Scraps', 'Ladle']);
    expect(await hits.filter({ hasText: 'Outdated' }).locator('strong').allTextContents()).toEqual(['Ladle']);
  });
});

test('the words of a landing page’s hero are found', async () => {
  const { ask, hits } = await openSearch();
  await ask('quinces');
  expect(await hits.locator('p').textContent()).toContain('Preserve quinces');
});

test('a word that no page has does not find the pages with its first letter', async () => {
  const { ask, status, titles } = await openSearch();
  await ask('aubergine');
  expect(await status.textContent()).toBe('Nothing found.');
  await ask('a almanac');
  expect(await status.textContent()).toBe('Nothing found.');
  await ask('barrelz');
  expect(await titles()).toEqual(['Cellar']);
});

test('the catalog has no word of an unlisted page', async () => {
  const catalog = await (await fetch(`${site.url}pagefind/catalog.en.json`)).text();
  expect(catalog).toContain('Funnel');
  expect(catalog).not.toMatch(/Gooseberries|Currants|secret/);
});

describe('a hit opens at its match', () => {
  test.each([
    ['far down a table', 'pectin', 'Pectin(x)', 'Pectin(x)', /card\.html$/],
    ['where all the words are', 'cool kettle', 'Cool the kettle.', 'Cool', /long\.html#steps$/],
    ['at the end of another version’s code', 'cauldron', 'cauldron', 'cauldron', /=scala-2#tab-pot-scala-2$/],
  ])('%s', async (_, query, text, marked, address) => {
    const { page, ask } = await openSearch();
    await ask(query);
    await page.keyboard.press('Enter');
    await page.waitForURL(address);
    await expect.poll(() => highlighted(page)).toBe(marked);
    expect(await isInView(page.getByRole('main').getByText(text))).toBe(true);
  });
});

test('Enter waits for the hits of what is in the field', async () => {
  let held = Promise.resolve();
  const { page, ask } = await openSearchWithRoute(/\.pf_fragment/, (route) =>
    held.then(() => route.continue()),
  );
  await ask('brine');
  const { promise, resolve: release } = Promise.withResolvers();
  held = promise;
  await page.getByRole('searchbox').fill('barrels');
  await page.keyboard.press('Enter');
  release();
  await page.waitForURL((url) => !url.pathname.endsWith('shelf.html'));
  expect(page.url()).toBe(`${site.url}tour/cellar.html`);
});

describe('a failed request says so, and the next search tries again', () => {
  const lost = (route) => route.abort();
  test.each([
    ['the dialog’s script', /_tabtour\/search\.js/, lost],
    ['the catalog', /catalog\./, lost],
    ['Pagefind’s script', /pagefind\.js/, lost],
    ['the list of chunks', /\.pf_meta/, lost],
    ['a chunk', /\.pf_index/, lost],
    ['a chunk, with an error status', /\.pf_index/, (route) => route.fulfill({ status: 503 })],
    ['a page’s text', /\.pf_fragment/, lost],
  ])('for %s', async (_, address, fail) => {
    const { page, status, titles } = await openSearchWithRoute(address, fail);
    await page.getByRole('searchbox').fill('barrel');
    await expect.poll(() => status.textContent()).toBe('The search index could not be loaded.');
    await page.unroute(address);
    // The request for the last query may fail after this one is typed.
    await expect
      .poll(async () => {
        await page.getByRole('searchbox').fill('barrels');
        return titles();
      })
      .toEqual(['Cellar']);
  });
});

describe('from a translated page', () => {
  const mark = 'Version originale (anglais)';

  test.each([
    ['a guide that the language lacks', 'barrels', '/tour/cellar.html'],
    ['a page that stands in for a translation', 'kettle', '/fr/tour/long.html'],
    ['a word that the translation lacks', 'water', '/tour/brine.html'],
  ])('%s is found in the original, and marked', async (_, query, address) => {
    const { ask, hits } = await openSearch('fr/tour/brine.html');
    await ask(query);
    expect(await hits.evaluate((link) => link.pathname)).toBe(address);
    expect(await hits.textContent()).toContain(mark);
    expect(await hits.locator('p').getAttribute('lang')).toBe('en');
  });

  test('a translation comes before other originals, and in place of its own', async () => {
    const { page, ask, titles, hits } = await openSearch('fr/tour/brine.html');
    await ask('cider');
    expect(await titles()).toEqual(['Saumure', 'Cellar']);
    expect(await hits.first().textContent()).not.toContain(mark);
    await ask('brine');
    expect((await titles()).sort()).toEqual(['Chatter', 'Saumure']);
    expect(await page.locator('html').getAttribute('lang')).toBe('fr');
  });
});
