import { describe, expect, test } from 'vitest';
import { dialectOf as docusaurus } from '../../src/source/layouts/docusaurus/dialect.ts';
import { dialectOf as starlight } from '../../src/source/layouts/starlight/dialect.ts';
import { dialectOf as vitepress } from '../../src/source/layouts/vitepress/dialect.ts';
import { fence } from '../support/markdown.js';
import { render } from '../support/rendered.js';

const all = {
  emojiNames: true,
  iconNames: true,
  keys: { hyper: 'Hyper!' },
  highlights: true,
  insertions: true,
  superscripts: true,
  subscripts: true,
  criticMarkup: 'view',
  inlineCodeLanguages: true,
  bareAttributeLists: true,
  smartPunctuation: false,
};
const inside = (markdown, dialect = all) => render(markdown, { dialect }).html.replace(/^<p>|<\/p>$/g, '');

test.each([
  [':tada::+1: done:x:', '🎉👍 done❌'],
  ['==very **hot**==', '<mark>very <strong>hot</strong></mark>'],
  ['SiO~2~, m^2^, ^^new^^ and ~~old~~', 'SiO<sub>2</sub>, m<sup>2</sup>, <ins>new</ins> and <del>old</del>'],
  ['x^a\\ b^', 'x<sup>a b</sup>'],
  ['{~~c~>*d*~~} H~2~O', '<del>c</del><ins><em>d</em></ins> H<sub>2</sub>O'],
  [
    '{++a++} {--b--} {==e==}{>>why<<}',
    '<ins>a</ins> <del>b</del> <mark>e</mark><span class="tt-critic-comment">why</span>',
  ],
])('%j is shown as %j', (markdown, html) => {
  expect(inside(markdown)).toBe(html);
});

test.each([
  'a==1 or b==2, and a == b == c',
  '~/a and ~/b, 2^8 or 2^9',
  'C++ and i++ or c++d++',
  'at 10:100:1 in a::b::c',
  '{--never closed, a ~> b',
])('%j stays as it is typed', (markdown) => {
  expect(render(markdown, { dialect: all }).text).toBe(markdown);
});

test('a backslash or code keeps each from counting, and so does a dialect that lacks it', () => {
  expect(inside('\\==a== \\:tada: \\~2~ `==a== :tada:`')).toBe('==a== :tada: ~2~ <code>==a== :tada:</code>');
  const typed = ':tada: ==a== H~2~O m^2^ ++esc++ {++a++}';
  expect(render(typed).text).toBe(typed);
});

test('keys have the labels that are printed on them, or the site’s own', () => {
  const page = render('++ctrl+page-up+f5++ ++hyper+slash+"My key"++', { dialect: all });
  expect(page.texts('kbd')).toEqual(['Ctrl', 'Page Up', 'F5', 'Hyper!', '/', 'My key']);
  expect(page.text).toBe('Ctrl+Page Up+F5 Hyper!+/+My key');
});

test('changes can be applied or undone, also around blocks', () => {
  const markdown = 'a {++b++} {--c--} {~~d~>e~~} {==f==}{>>g<<}\n\n{--\n\n- h\n\n--}';
  const shown = (criticMarkup) => render(markdown, { dialect: { criticMarkup } });
  expect([shown('accept').text, shown('reject').text]).toEqual(['a b e f', 'a c d f h']);
  expect(shown('view').texts('del')).toEqual(['c', 'd', 'h']);
});

test('an icon is a character or its name, and no part of a label or a heading', () => {
  const page = render(
    '## :material-clock-fast:{ .lg } Quick\n\n:octicons-arrow-right-24: Go\n\n=== ":simple-apple: Mac"\n    a\n=== ":simple-linux:"\n    b',
    { dialect: { ...all, headingIds: 'python-markdown' } },
  );
  expect([page.faults, page.text]).toEqual([[], 'clock fast Quick → Go a b']);
  expect(page.headings).toMatchObject([{ id: 'quick', text: 'Quick' }]);
  expect(page.groups[0].labels).toEqual(['Mac', 'simple-linux']);
});

test('inline code loses its `#!python`, and gets that language’s colours', () => {
  const page = render('`#!python return 3` `#!/bin/sh -e` `#!math x`', { dialect: all });
  expect([page.texts('code'), page.texts('math')]).toEqual([['return 3', '#!/bin/sh -e'], ['x']]);
  expect(page.html).toContain('<span class="tt-keyword">return</span>');
});

test('the Markdown copy keeps what a style means', () => {
  const { markdown } = render(':tada: H~2~O {--*no*--}{>>why<<} ++esc++ `#!js f()`', {
    dialect: all,
    data: { wantsMarkdown: true },
  });
  expect(markdown).toBe('🎉 H<sub>2</sub>O <del>*no*</del>(why) <kbd>Esc</kbd> `f()`\n');
});

describe("a generator's configuration", () => {
  test.each([
    ['Docusaurus', docusaurus({}), '🎉 $x$ ==a=='],
    ['Docusaurus without emoji', docusaurus({ emoji: false, packages: ['remark-math'] }), ':tada: x ==a=='],
    ['VitePress', vitepress({ math: true, packages: ['markdown-it-mark'] }), '🎉 x a'],
    ['Starlight', starlight({}), ':tada: $x$ ==a=='],
    ['Starlight with plugins', starlight({ packages: ['remark-gemoji', 'remark-math'] }), '🎉 x ==a=='],
  ])('says what is read in %s', (_, dialect, text) => {
    expect(render(':tada: $x$ ==a==', { dialect }).text).toBe(text);
  });

  test('says whether an emoji counts in a heading’s id', () => {
    const idIn = (dialect) => render('## :tada: New', { dialect }).headings[0].id;
    expect([idIn(docusaurus({})), idIn(vitepress({}))]).toEqual(['tada-new', 'new']);
  });

  test('may give attribute lists other marks', () => {
    const dialect = vitepress({ attrs: { leftDelimiter: '%{', rightDelimiter: '}%' } });
    const page = render('## Stores %{#own}%\n\n*a*{.b} is 5%{', { dialect });
    expect([page.headings[0].id, page.text]).toEqual(['own', 'Stores a{.b} is 5%{']);
  });
});

describe('a `twoslash` fence', () => {
  const twoslash = (...lines) =>
    render(fence('ts twoslash {1}', lines.join('\n')), { data: { wantsMarkdown: true } });

  test('loses what is cut and what is written for the compiler', () => {
    const page = twoslash(
      ...['const a = 1', '// ---cut---', '// @noErrors', '// @target: esnext', 'one()', '// ^^^'],
      ...[
        '// ---cut-start---',
        'b',
        '// ---cut-end---',
        '// @log: Hello',
        '// @ts-ignore',
        '// @filename: b.ts',
      ],
      ...['two()', '// ---cut-after---', 'c'],
    );
    const code = 'one()\n// Hello\n// @ts-ignore\n// @filename: b.ts\ntwo()';
    expect([page.faults, page.code]).toEqual([[], [code]]);
    expect(page.markdown).toContain(`ts\n${code}\n\``);
  });

  test('warns only where it asks for a type or an error', () => {
    const page = twoslash('const a = 1', '//    ^?');
    expect([page.faults, page.code]).toEqual([['1:1 warning unsupported-fence-option'], ['const a = 1']]);
  });
});

test('an `ansi` fence has its colours as classes, and none of its sequences as text', () => {
  const output =
    '^[2K^[1;31mFAIL^[0m ^[42;30mok^[0m ^[2m3 ms^[0m\n^[34mb^[36mc^[33my^[35mm^[92mg^[38;2;250;10;0mr^[90md^[0m';
  const page = render(fence('ansi {2}', output.replaceAll('^', '\u001B')), { data: { wantsMarkdown: true } });
  const classes = page
    .all('span')
    .map(({ properties }) => String(properties.className).replaceAll('tt-ansi-', ''));
  expect(classes.filter((names) => names !== 'line')).toEqual([
    ...['red,bold', 'green,filled', 'dim'],
    ...['blue', 'cyan', 'yellow', 'magenta', 'green', 'red', 'dim'],
  ]);
  expect([page.faults, page.code, page.having('style')]).toEqual([[], ['FAIL ok 3 ms\nbcymgrd'], []]);
  expect(page.html + page.markdown).not.toContain('\u001B');
});
