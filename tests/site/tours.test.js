import { expect, test } from 'vitest';
import { briefly, contentOf } from '../support/content.js';
import { outline, pages } from './sidebar.js';

test('pages go by num, then along next-page, then by name', async () => {
  const content = await contentOf(
    pages({ a: { num: 10 }, b: { num: 9 }, p10: {}, p9: {}, x: {}, z: { 'next-page': 'x' } }),
  );
  expect(outline(content.view('/tour/a.html').tour.items)).toEqual(['b', 'a', 'p9', 'p10', 'z', 'x']);
});

test('previous and next follow the order, unless the front matter names a page', async () => {
  const { view } = await contentOf(
    pages({ a: { num: 1, 'next-page': 'c.html' }, b: { num: 2, 'next-page': 'absent' }, c: { num: 3 } }),
  );
  const steps = (name) => [
    view(`/tour/${name}.html`).previous?.title,
    view(`/tour/${name}.html`).next?.title,
  ];
  expect(['a', 'b', 'c'].map(steps)).toEqual([
    [undefined, 'c'],
    ['a', 'c'],
    ['b', undefined],
  ]);
});

test('chapters and sections are levels of the sidebar', async () => {
  const types = ['section', 'chapter', 'section', 'subsection', 'section', 'chapter'];
  const content = await contentOf(
    pages(Object.fromEntries(types.map((type, num) => [`p${num}`, { num, type }]))),
  );
  expect(outline(content.view('/tour/p0.html').tour.items)).toEqual([
    'p0',
    { p1: [{ p2: ['p3'] }, 'p4'] },
    'p5',
  ]);
});

test('chapter: puts pages under a heading', async () => {
  const content = await contentOf(pages({ a: { chapter: 'Start' }, b: { chapter: 'Start' }, c: {} }));
  expect(outline(content.view('/tour/a.html').tour.items)).toEqual([{ Start: ['a', 'b'] }, 'c']);
});

test('each partof is a tour on the home page, and other pages lead to them', async () => {
  const { view } = await contentOf({
    '_config.yml': '',
    ...pages({
      a: { partof: 'jam-making' },
      b: { partof: 'jam-making' },
      c: { partof: 'x', 'overview-name': 'Lids' },
      d: {},
    }),
  });
  expect(view('/').tours.map(({ name, total }) => [name, total])).toEqual([
    ['Jam Making', 2],
    ['Lids', 1],
  ]);
  expect(view('/').otherPages).toEqual([{ title: 'd', href: '/d.html' }]);
  expect(view('/b.html').next).toBe(undefined);
  expect(view('/d.html').otherTours.map(({ title }) => title)).toEqual(['Jam Making', 'Lids']);
});

test('a prerequisite that is a page is a link to it', async () => {
  const { view } = await contentOf(pages({ a: {}, b: { 'prerequisite-knowledge': 'a, patience' } }));
  expect(view('/tour/b.html').prerequisites).toEqual([
    { title: 'a', href: '/tour/a.html' },
    { title: 'patience' },
  ]);
});

test('check finds a repeated num, and a next-page or previous-page that dangles or disagrees', async () => {
  const content = await contentOf(
    pages({
      a: { num: 1, 'next-page': 'jar' },
      jam: { num: 2, 'previous-page': 'lid' },
      lid: { num: 2, 'previous-page': 'jam' },
    }),
  );
  expect(content.diagnostics).toEqual([]);
  expect(content.checked).toMatchObject([
    { brief: 'a.md:4:1 warning dangling-page', hint: "Did you mean 'jam'?" },
    { brief: 'jam.md:4:1 warning page-order', hint: 'Write previous-page: a, or correct num.' },
    { brief: 'lid.md:3:1 warning repeated-num', message: 'num 2 is also that of jam.md' },
  ]);
});

test.each([
  ['two pages', { permalink: '/tour/a' }, 'page-clash'],
  ['a file and a folder', { permalink: '/tour/a.html/b.html' }, 'page-clash'],
  ['a page and a redirect', { redirect_from: '/tour/a.html' }, 'redirect-clash'],
  ['two redirects', { redirect_from: '/old.html' }, 'redirect-clash'],
])('%s on one address are an error', async (_, frontMatter, code) => {
  const { diagnostics } = await contentOf(pages({ a: { redirect_from: '/old' }, b: frontMatter }));
  expect(briefly(diagnostics)).toEqual([`b.md:3:1 error ${code}`]);
});

test('in a Jekyll site, clashing redirects fail check but not the build', async () => {
  const content = await contentOf({
    '_config.yml': '',
    ...pages({ a: { redirect_from: '/old' }, b: { redirect_from: '/old' } }),
  });
  expect(briefly(content.diagnostics)).toEqual(['b.md:3:1 warning redirect-clash']);
  expect(briefly(content.checked)).toEqual(['b.md:3:1 error redirect-clash']);
});

test('two addresses that differ only in case are a warning', async () => {
  const { diagnostics } = await contentOf(pages({ a: {}, b: { permalink: '/Tour/A.html' } }));
  expect(briefly(diagnostics)).toEqual(['b.md:3:1 warning case-clash']);
});

test.each([
  ['a Jekyll site', { '_config.yml': '' }, ['old.html', 'old.php', 'old.htm', 'v1.2']],
  ['a plain folder', {}, ['old.html', 'old.php', 'old.htm', 'v1.2.html']],
])('in %s, a redirect lies where a host looks for it', async (_, config, files) => {
  const { site } = await contentOf({
    ...config,
    ...pages({ a: { redirect_from: ['/old', '/old.php', '/old.htm', '/v1.2'] } }),
  });
  expect([...site.routes].filter(([, { kind }]) => kind === 'redirect').map(([file]) => file)).toEqual(files);
});

test.each([
  ['Jars &amp; lids', 'Jars & lids'],
  ['&nbsp;', 'Shop'],
])('the overview-name %j names its tour %j', async (name, expected) => {
  const { view } = await contentOf(pages({ a: { partof: 'shop', 'overview-name': name } }));
  expect(view('/tour/a.html').tour.name).toBe(expected);
});
