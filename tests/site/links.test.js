import { describe, expect, test } from 'vitest';
import { briefly, contentOf } from '../support/content.js';
import { page, tabs } from '../support/markdown.js';
import { read } from '../support/rendered.js';

const files = {
  'b.md': page(
    { title: 'B', redirect_from: '/old.html' },
    `## Größe\n<a name="own"></a>\n\n${tabs('g', { A: '## Inside' })}`,
  ),
  'deep/my c.md': page({ title: 'C' }),
  'deep/README.md': page({ title: 'Deep' }),
  'moved.md': page({ title: 'Moved', permalink: '/elsewhere' }),
  'soon.md': page({ title: 'Soon', draft: true }),
  'img/jar.png': '',
  'public/logo.svg': '',
};

async function link(markdown, options) {
  const content = await contentOf({ ...files, 'a.md': page({ title: 'A' }, markdown) }, options);
  const { all } = read(content.html(options?.prefix === '' ? '/a.html' : '/tour/a.html'));
  const [{ properties }] = [...all('a'), ...all('img'), ...all('div')];
  return {
    href: properties.href ?? properties.src ?? properties.style,
    faults: briefly(content.diagnostics),
    ...content,
  };
}

describe.each([undefined, '/docs/', '/tour/'])('under the base %s', (base) => {
  test.each([
    ['[x](b.html)', '/tour/b.html'],
    ['[x](b.md#größe)', '/tour/b.html#gr%C3%B6%C3%9Fe'],
    ['[x](/tour/b?v=1#own)', '/tour/b.html?v=1#own'],
    ['[x](b.html#inside)', '/tour/b.html#inside'],
    ['[x](deep/)', '/tour/deep/index.html'],
    ['[x](deep)', '/tour/deep/index.html'],
    ['[x](deep/README.md)', '/tour/deep/index.html'],
    ['[x](./moved)', '/elsewhere'],
    ['[x](/elsewhere.html)', '/elsewhere.html'],
    ['[x](deep/my c.md)', '/tour/deep/my%20c.html'],
    ['[x]({{ site.baseurl }}/tour/b.html)', '/tour/b.html'],
    ['[x]({% link _tour/b.md %})', '/tour/b.html'],
    ['[x]({{ site.baseurl }}{% link deep/my c.md %})', '/tour/deep/my%20c.html'],
    ['[x]({{ site.baseurl }}/)', '/'],
    ['<a href="/old.html">x</a>', '/old.html'],
    ['![x](img/jar.png)', '/tour/img/jar.png'],
    ['<img src="/logo.svg">', '/logo.svg'],
  ])('%s leads to %s', async (markdown, address) => {
    expect(await link(markdown, { base })).toMatchObject({
      href: (base ?? '/') + address.slice(1),
      faults: [],
    });
  });
});

test.each(['https://example.org/a?b=1&c', '//example.org', 'mailto:a@example.org', '#top'])(
  '%s is left as it is',
  async (href) => {
    expect(await link(`[x](${href})`, { base: '/docs/' })).toMatchObject({ href, faults: [] });
  },
);

test('an image in a style attribute is found', async () => {
  expect((await link(`<div style="background: url('img/jar.png')"></div>`)).href).toBe(
    'background: url("/tour/img/jar.png")',
  );
});

test.each([
  ['See [x](absent.html).', 'a.md:4:5 warning broken-link'],
  ['See [x](../../../etc/hostname).', 'a.md:4:5 warning broken-link'],
  ['See [x](../b.md).', 'a.md:4:5 warning broken-link'],
  ['See ![x](img/absent.png).', 'a.md:4:5 warning broken-image'],
  ['See [x](b.html#grösse).', 'a.md:4:5 warning broken-anchor'],
  ['See [x](#absent).', 'a.md:4:5 warning broken-anchor'],
  ['<br>\n\nSee [x](absent.html).', 'a.md:6:5 warning broken-link'],
  ['<div>\n  <a href="absent.html">x</a>\n</div>', 'a.md:5:3 warning broken-link'],
])('%j warns at the link', async (markdown, fault) => {
  expect((await link(markdown)).faults).toEqual([fault]);
});

test.each([
  ['/b.html', {}, "prefix: ''"],
  ['/deep/', {}, "prefix: ''"],
  ['/docs/b', {}, "prefix: 'docs'"],
  ['/jam/tour/b.html', {}, '--base /jam/'],
  ['/docs/b', { prefix: '' }, '--base /docs/'],
  ['soon.md', {}, 'soon.md is a draft'],
  ['../src/main.ts', {}, 'leaves the content folder'],
  ['/api/list.html', {}, "'outside'"],
])('the hint for the broken link %s with %j says %s', async (href, options, cure) => {
  const { diagnostics } = await link(`[x](${href})`, options);
  expect(diagnostics.map(({ hint }) => hint)).toEqual([expect.stringContaining(cure)]);
});

test('cleanUrls leaves .html out of addresses, and the files where they were', async () => {
  const { href, view, site } = await link('[x](b.html#own)', {
    cleanUrls: true,
    site: 'https://example.org',
  });
  expect([href, view('/tour/a.html').next.href]).toEqual(['/tour/b#own', '/tour/b']);
  expect(view('/tour/deep/index.html').canonical).toBe('https://example.org/tour/deep/');
  expect(site.routes.has('tour/b.html')).toBe(true);
});

test('cleanUrls keeps .html where a folder has the same name', async () => {
  const { view } = await contentOf({ 'a.md': '# A', 'a/index.md': '# Folder' }, { cleanUrls: true });
  expect(view('/tour/a.html').href).toBe('/tour/a.html');
});

test('the outside option serves what this build lacks', async () => {
  const options = { outside: 'https://example.org/', base: '/docs/' };
  for (const written of [
    '/faq/x.html#y',
    '../faq/x.html#y',
    '{{ site.baseurl }}/faq/x.html#y',
    '{% link _faq/x.md %}#y',
  ])
    expect(await link(`[x](${written})`, options)).toMatchObject({
      href: 'https://example.org/faq/x.html#y',
      faults: [],
    });
  expect((await link('[x](b.html)', options)).href).toBe('/docs/tour/b.html');
  expect((await link('[x](absent.md)', options)).faults).toEqual(['a.md:4:1 warning broken-link']);
});
