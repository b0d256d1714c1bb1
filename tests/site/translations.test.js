import { describe, expect, test } from 'vitest';
import { briefly, contentOf } from '../support/content.js';
import { page, tabs, versions } from '../support/markdown.js';
import { read } from '../support/rendered.js';

const originals = {
  'a.md': page({ title: 'A', num: 1 }),
  'b.md': page({ title: 'B', num: 2 }, 'Original. [c](c.html) [part](c.html#part)'),
  'c.md': page({ title: 'C', num: 3 }, '## Part'),
};
const titles = (view) => view.tour.items.map(({ title }) => title);

describe('a language folder', () => {
  test.each([
    ['fr', {}, 'fr', 'ltr'],
    ['zh-cn', {}, 'zh-CN', 'ltr'],
    ['pt_br', {}, 'pt-BR', 'ltr'],
    ['ar', {}, 'ar', 'rtl'],
    ['ba', { languages: { ba: 'bs' } }, 'bs', 'ltr'],
  ])('named %s has its tag and direction', async (folder, options, lang, dir) => {
    const { view } = await contentOf({ ...originals, [`${folder}/a.md`]: page({ title: 'T' }) }, options);
    expect(view(`/${folder}/tour/a.html`)).toMatchObject({ lang, dir, title: 'T' });
  });

  test('is not a folder that only has a short name, or is marked as none', async () => {
    const files = { ...originals, 'io/files.md': '# F', 'js/x.md': '# X', 'it/setup.md': '# S' };
    const { site } = await contentOf(files, { languages: { it: false } });
    expect([...site.locales.keys()]).toEqual(['']);
  });

  test.each([
    [['cs/client', 'it/laptops', 'id/tokens', 'id/index'], [], 0],
    [['cs/a', 'it/a', 'it/extra'], ['cs', 'it'], 0],
    [['it/a', 'it/laptops', 'it/phones'], [], 1],
    [['fr/a', 'fr/pots', 'fr/couvercles'], ['fr'], 1],
    [['fr/pots'], [], 1],
    [['fr/index'], ['fr'], 0],
    [['en/jars', 'de/jars'], ['de', 'en'], 0],
    [['pt-br/potes'], ['pt-br'], 0],
  ])('with the pages %j is one of %j, with %i warnings', async (names, languages, warnings) => {
    const files = Object.fromEntries(['index', ...names].map((name) => [`${name}.md`, '# T']));
    const { site, diagnostics } = await contentOf({ ...originals, ...files });
    expect([...site.locales.keys()]).toEqual(['', ...languages]);
    expect(diagnostics.map(({ hint }) => hint.includes("'languages' option"))).toEqual(
      Array(warnings).fill(true),
    );
  });

  test('is one whose pages say so', async () => {
    const { site, diagnostics } = await contentOf({
      ...originals,
      'it/vasi.md': page({ title: 'V', lang: 'it' }),
    });
    expect([[...site.locales.keys()], diagnostics]).toEqual([['', 'it'], []]);
  });

  test('is a collection in a Jekyll site, named by _data/languages.yml', async () => {
    const { view } = await contentOf({
      '_config.yml': 'collections: { tour: { output: true }, ba: { output: true } }',
      '_data/languages.yml': 'ba: { name: Bosanski }',
      '_tour/a.md': page({ title: 'A', partof: 't' }),
      '_ba/tour/a.md': page({ title: 'Prva', partof: 't', language: 'ba' }),
    });
    expect(view('/tour/a.html').languages[1]).toEqual({
      lang: 'bs',
      name: 'Bosanski',
      href: '/ba/tour/a.html',
      isCurrent: false,
    });
  });
});

test('where every language has a folder, the site’s own language holds the originals', async () => {
  const inFolder = Object.entries({ ...originals, 'jar.png': '' }).map(([path, text]) => [
    `en/${path}`,
    text,
  ]);
  const { view, html, checked } = await contentOf({
    ...Object.fromEntries(inFolder),
    'fr/a.md': page({ title: 'Á' }, '![](jar.png) [b](b.md)'),
  });
  expect(checked).toEqual([]);
  expect(view('/en/tour/b.html').languages.map(({ href }) => href)).toEqual([
    '/en/tour/b.html',
    '/fr/tour/b.html',
  ]);
  expect(view('/fr/tour/b.html')).toMatchObject({
    canonical: '/en/tour/b.html',
    content: { lang: 'en', isFallback: true },
  });
  expect(html('/fr/tour/a.html')).toMatch(/"\/en\/tour\/jar.png".*"\/fr\/tour\/b.html"/s);
  expect(['/', '/en/'].map((home) => view(home).tours[0].href)).toEqual([
    '/en/tour/a.html',
    '/en/tour/a.html',
  ]);
});

describe('a missing or empty translation', () => {
  test.each([
    ['missing', {}, 'B'],
    ['empty', { 'fr/b.md': page({ title: 'Bé' }, '<!-- to do -->') }, 'Bé'],
    ['a file of no bytes', { 'fr/b.md': '' }, 'B'],
  ])('shows the original when it is %s', async (_, files, title) => {
    const content = await contentOf({ ...originals, 'fr/c.md': page({ title: 'Cé' }), ...files });
    const view = content.view('/fr/tour/b.html');
    expect(content.diagnostics).toEqual([]);
    expect(view).toMatchObject({ title, lang: 'fr', content: { lang: 'en', isFallback: true } });
    expect(view).toMatchObject({
      canonical: '/tour/b.html',
      alternates: [],
      next: { href: '/fr/tour/c.html' },
    });
    const links = read(content.html('/fr/tour/b.html')).all('a');
    expect(links.map(({ properties }) => properties.href)).toEqual(['/fr/tour/c.html', '/tour/c.html#part']);
  });

  test('is in the language menu, but not in hreflang', async () => {
    const files = { ...originals, 'fr/a.md': page({ title: 'Á' }) };
    const { view } = await contentOf(files, { site: 'https://example.org' });
    expect(view('/tour/b.html').languages.map(({ href }) => href)).toEqual([
      '/tour/b.html',
      '/fr/tour/b.html',
    ]);
    expect(view('/tour/b.html').alternates).toEqual([]);
    expect(view('/tour/a.html').alternates.map(({ lang }) => lang)).toEqual(['en', 'fr']);
  });
});

test('hreflang is left out where the site’s full address is unknown', async () => {
  const { view } = await contentOf({ ...originals, 'fr/a.md': page({ title: 'Á' }) });
  expect(view('/tour/a.html').alternates).toEqual([]);
});

test.each([
  ['its own, if every page has its own num', [3, 2, 1], ['c', 'b', 'a']],
  ["the original's, if a num is repeated", [2, 1, 1], ['a', 'b', 'c']],
  ["the original's, if a num is missing", [2, 1, null], ['a', 'b', 'c']],
])("a translation's order is %s", async (_, nums, order) => {
  const french = ['a', 'b', 'c'].map((title, index) => [`fr/${title}.md`, page({ title, num: nums[index] })]);
  const { view } = await contentOf({ ...originals, ...Object.fromEntries(french) });
  expect(titles(view('/fr/tour/a.html'))).toEqual(order);
});

test("a translation can use the original's images and pages", async () => {
  const content = await contentOf({
    ...originals,
    'jar.png': '',
    'fr/a.md': page({ title: 'Á' }, '![](jar.png) [b](b.md)'),
  });
  const { all } = read(content.html('/fr/tour/a.html'));
  expect([all('img')[0].properties.src, all('a')[0].properties.href]).toEqual([
    '/tour/jar.png',
    '/fr/tour/b.html',
  ]);
});

test('interface text is in the language, falls back to English, and can be replaced', async () => {
  const files = { ...originals, 'fr/a.md': '# Á', 'sv/a.md': '# Å' };
  const { view } = await contentOf(files, { text: { fr: { compare: 'Côte à côte' } } });
  const [english, french, swedish] = ['', '/fr', '/sv'].map((folder) => view(`${folder}/tour/a.html`).text);
  expect(french.compare).toBe('Côte à côte');
  expect(french.untranslated).not.toBe(english.untranslated);
  expect(swedish).toEqual(english);
});

test.each([
  ['lacks a group', versions('one', 'a', 'b'), ['fr/a.md:2:1 warning translation-behind']],
  [
    'lacks a tab',
    versions('one', 'a', 'b') + tabs('two', { X: 'x' }),
    ['fr/a.md:12:1 warning translation-behind'],
  ],
  ['only translates names and labels', versions('un', 'a', 'b') + tabs('deux', { É: 'x', È: 'y' }), []],
  ['is empty', '', []],
])('check on a translation that %s', async (_, body, faults) => {
  const content = await contentOf({
    'a.md': page({ title: 'A' }, versions('one', 'a', 'b') + tabs('two', { X: 'x', Y: 'y' })),
    'fr/a.md': page({ title: 'Á' }, body),
  });
  expect([briefly(content.checked), content.diagnostics]).toEqual([faults, []]);
});
