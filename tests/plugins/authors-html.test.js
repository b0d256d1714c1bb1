import { describe, expect, test } from 'vitest';
import { contentOf } from '../support/content.js';
import { render } from '../support/rendered.js';

const withClass = (page, name) =>
  page.having('className').filter(({ properties }) => properties.className.includes(name));

describe('a <pre>', () => {
  test.each([
    '<pre><code class="language-scala">val a = 1 &lt; 2</code></pre>',
    '<pre>\n  <code class="hljs scala">val a = 1 &lt; 2\n</code>\n</pre>',
    '<pre lang="scala">\nval a = 1 &lt; 2\n</pre>',
  ])('gets its colours and Copy: %j', (html) => {
    const page = render(html);
    expect([page.faults, page.code]).toEqual([[], ['val a = 1 < 2']]);
    expect([withClass(page, 'tt-keyword').length, withClass(page, 'tt-copy').length]).toEqual([1, 1]);
  });

  test('keeps its id and its line breaks, and a class that names no language is no mistake', () => {
    const page = render('<pre id="own"><code class="highlight">a<br>b</code></pre>');
    expect([page.faults, page.code, page.ids]).toEqual([[], ['a\nb'], ['own']]);
  });

  test('with markup in it keeps that, and its links are still checked', () => {
    const page = render('<pre><code class="scala">see <a href="b.md">b</a></code></pre>');
    expect([page.texts('a'), page.links[0].url, withClass(page, 'tt-copy').length]).toEqual([
      ['b'],
      'b.md',
      1,
    ]);
  });
});

test('a run of block links becomes cards, but one such link, or links around images, do not', () => {
  const link = (name) => `<a href="/${name}"><div><h5>${name}</h5></div><p>Text.</p></a>`;
  const cardsIn = (html) => withClass(render(`<div>\n${html}\n</div>`), 'tt-box').length;
  expect(cardsIn(`<h2>Start</h2>\n${link('a')}\n<!-- b -->\n${link('b')}<hr>${link('c')}`)).toBe(2);
  expect(cardsIn('<div class="white-card"><h3>A</h3></div>'.repeat(3))).toBe(3);
  expect(cardsIn('<a href="/a"><img src="a.svg"></a>'.repeat(3))).toBe(0);
});

describe('a control', () => {
  const idle = [
    '<button class="copy"><i class="icon"></i></button>',
    '<div tabindex="1"><span>Language</span><ul></ul></div>',
    '<input type="text" id="filter" placeholder="Look up">',
    '<select></select>',
  ];
  const isKept = (html, after = '', dialect = {}) =>
    render(`<section>${html}</section>${after}`, { dialect }).all('section')[0].children.length > 0;

  test.each(idle)('that nothing drives is left out, unless a script may: %s', (html) => {
    expect(isKept(html)).toBe(false);
    expect([
      isKept(html, '<script src="a.js"></script>'),
      isKept(html, '', { siteHasScripts: true }),
    ]).toEqual([true, true]);
  });

  test.each([
    '<button class="primary">Save</button>',
    '<button onclick="go()"></button>',
    '<button popovertarget="a"></button>',
    '<input placeholder="An illustration">',
    '<input id="a"><label for="a">Name</label>',
    '<label>Name <input id="a"></label>',
    '<form action="/find"><input id="q"><button></button></form>',
  ])('that works, or may be an illustration, stays: %s', (html) => {
    expect(render(`<section>${html}</section>`).html).toBe(`<section>${html}</section>`);
  });
});

test('an empty custom element is a gap, unless a script may define it, and it holds none of what follows', () => {
  const page = render('<my-widget size="2" />\n\nAfter.');
  expect([page.faults, page.texts('my-widget')]).toEqual([
    ['1:1 warning unsupported'],
    ['Not shown here: my-widget'],
  ]);
  const defined = render('<my-widget></my-widget>\n\n<script src="widget.js"></script>');
  expect([defined.faults, defined.text]).toEqual([[], '']);
});

test("a script in the site's head keeps the controls that it may drive", async () => {
  const files = { 'a.md': '# A\n\n<button class="own"></button>' };
  const htmlWith = async (head) => (await contentOf(files, { head })).html('/tour/a.html');
  expect(await htmlWith([])).not.toContain('<button');
  expect(await htmlWith([{ tag: 'script', attrs: { src: 'https://example.org/a.js' } }])).toContain(
    '<button',
  );
});
