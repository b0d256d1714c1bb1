import { describe, expect, test } from 'vitest';
import { tabs } from '../support/markdown.js';
import { render, textOf } from '../support/rendered.js';

const idsOf = (markdown) => render(markdown).headings.map(({ id }) => id);
const rowsOf = (page) =>
  page.all('tr').map((row) =>
    row.children
      .filter((cell) => cell.tagName)
      .map((cell) => `${cell.tagName}:${textOf(cell)}`)
      .join(' '),
  );

describe('heading ids', () => {
  test.each([
    ['1. Jars & lids', '1-jars--lids'],
    ['`a--b` and *more*', 'a--b-and-more'],
    ['Before -- after... "then"', 'before--after-then'],
    ['Größe_2 и 型', 'größe_2-и-型'],
    ['<a name="x"></a> [Linked](/a.html)', '-linked'],
    ['Own {#chosen}', 'chosen'],
    ['Closed ## {#chosen}', 'chosen'],
    ['Below\n{: #chosen}', 'chosen'],
  ])("of %j are Jekyll's", (heading, id) => {
    expect(idsOf(`## ${heading}`)).toEqual([id]);
  });

  test('are numbered when repeated, with those outside tabs first', () => {
    expect(idsOf(`${tabs('g', { A: '## Use' })}## Use\n## Use`)).toEqual(['use-2', 'use', 'use-1']);
  });
});

describe('attribute lists', () => {
  test.each([
    ['text\n{: .a #b key="v w"}', 'p', { className: ['a'], id: 'b', key: 'v w' }],
    ['{: .a}\ntext', 'p', { className: ['a'] }],
    ['> text\n{: .a}', 'blockquote', { className: ['a'] }],
    ['- text\n{: .a}', 'ul', { className: ['a'] }],
    ['- {: .a} text', 'li', { className: ['a'] }],
    ['*text*{:.a}', 'em', { className: ['a'] }],
    ['[text](/a){: target="_blank"}', 'a', { href: '/a', target: '_blank' }],
    ['{:wide: .a}\n\ntext\n{: wide}', 'p', { className: ['a'] }],
  ])('in %j apply to the <%s>', (markdown, element, properties) => {
    const page = render(markdown);
    expect(page.all(element)[0].properties).toEqual(properties);
    expect(page.text).toBe('text');
  });

  test('are text where nothing takes them', () => {
    expect(render('a {: b} c {#d} e').text).toBe('a {: b} c {#d} e');
  });

  test('drop a comment', () => {
    expect(render('{::comment}\nhidden\n{:/comment}\n\nshown').text).toBe('shown');
  });

  test('make a table of contents', () => {
    const page = render('* contents\n{:toc}\n\n## A\n### B\n## C\n{:.no_toc}');
    expect(page.texts('li')).toEqual(['A B', 'B']);
    expect(page.links.map(({ url }) => url)).toEqual(['#a', '#b']);
  });
});

describe('a table', () => {
  test.each([
    ['may lack a header', '| a | b |\n| c | *d* |', ['td:a td:b', 'td:c td:d']],
    ['may start with a rule', '|---|---|\n| a | b |', ['td:a td:b']],
    [
      'may have a | in code',
      '| a | b |\n|---|---|\n| `x | y` | `p \\| q` |',
      ['th:a th:b', 'td:x | y td:p | q'],
    ],
    ['keeps cells beyond its header', '| a |\n|---|\n| 1 | 2 |', ['th:a th:', 'td:1 td:2']],
    ['may have a short rule', 'a | b | c\n---|---\n1 | 2 | 3', ['th:a th:b th:c', 'td:1 td:2 td:3']],
    [
      'may have rules between rows',
      '| a |\n|---|\n| 1 |\n|---|\n| 2 |\n|===|\n| 3 |',
      ['th:a', 'td:1', 'td:2', 'td:3'],
    ],
    ['keeps a row of dashes', '| a | b |\n|---|---|\n| - | - |', ['th:a th:b', 'td:- td:-']],
    ['works in a quote', '> | a | b |\n> | c | d |', ['td:a td:b', 'td:c td:d']],
  ])('%s', (_, markdown, rows) => {
    expect(rowsOf(render(markdown))).toEqual(rows);
  });

  test('that is read twice keeps its links, and their lines', () => {
    expect(render('Text.\n\n| a |\n| [b] |\n\n[b]: /b.html').links).toMatchObject([
      { url: '/b.html', line: 4 },
    ]);
  });

  test('is not made of prose that has a |', () => {
    expect(render('Either A | B\nor C | D.').all('table')).toEqual([]);
  });
});

describe('a fence in a list or quote', () => {
  test.each([
    '1. Run\n   ```sh\nmake all\n   ```',
    '- Run\n  ```\n  make all\n```',
    '> Run\n> ```\nmake all\n```',
  ])('goes on in lines that lack the indentation: %j', (markdown) => {
    const page = render(tabs('g', { A: `${markdown}\n\nafter` }));
    expect([page.faults, page.code, page.texts('p').at(-1)]).toEqual([[], ['make all'], 'after']);
  });

  test('does not restart the numbers when it is not indented', () => {
    const lists = render('1. a\n1. b\n```\nx\n```\n1. c\n```\ny\n```\n1. d').all('ol');
    expect(lists.map(({ properties }) => properties.start)).toEqual([undefined, 3, 4]);
  });
});

describe('raw HTML', () => {
  test('passes through', () => {
    const html = '<figure onclick="f()"><script>let a = 1 < 2;</script></figure>';
    expect(render(html).html).toBe(html);
  });

  test('keeps blank lines and Markdown marks in a <pre>', () => {
    const code = 'a *b*\n\n# c\n\n    d';
    expect(render(`<table><tr>\n<td><pre><code>${code}</code></pre></td>\n</tr></table>`).code).toEqual([
      code,
    ]);
  });

  test('is not taken for code where it is indented after a blank line', () => {
    const page = render('<dl>\n    <dt>a\n\n      or b</dt>\n\n    <dd>c</dd>\n</dl>\n\n    code');
    expect([page.texts('dt'), page.texts('dd'), page.code]).toEqual([['a or b'], ['c'], ['code']]);
  });

  test.each(['<div>x</div>\n', '<div>x</div>\n\n', '<br>\n', '<div>\n\n'])(
    '%j can be followed by a list',
    (html) => {
      expect(render(`${html}- one\n- two`).texts('li')).toEqual(['one', 'two']);
    },
  );

  test.each([
    '<div markdown="1">\n*text*\n</div>',
    '<div markdown="1">*text*</div>',
    '<p markdown="1">*text*</p>',
    '<section>\n  <div markdown="block">\n  *text*\n  </div>\n</section>',
  ])('holds Markdown in %j', (markdown) => {
    expect(render(markdown).texts('em')).toEqual(['text']);
  });

  test('may close any element with />', () => {
    expect(render('<a name="x"/>One\n\nTwo').texts('a')).toEqual(['']);
  });

  test('cannot pose as the slots that the build fills', () => {
    expect(render('<p>&#xFDD1;%nothing&#xFDD2;text</p>').text).toBe('text');
  });
});

test('definition lists become <dl>', () => {
  const page = render('Jar\n: holds jam\n: has a lid');
  expect([page.texts('dt'), page.texts('dd')]).toEqual([['Jar'], ['holds jam', 'has a lid']]);
});

test('abbreviations are explained wherever they are whole words of prose', () => {
  const page = render('A JAR, `JAR`, JARS.\n\n*[JAR]: Java archive');
  expect(page.all('abbr').map(({ properties }) => properties.title)).toEqual(['Java archive']);
  expect(page.text).toBe('A JAR, JAR, JARS.');
});

test('a ^ parts two lists', () => {
  expect(render('- a\n^\n- b').texts('ul')).toEqual(['a', 'b']);
});

test("a link's address may have spaces, but a call in prose or code is no link", () => {
  const page = render('![a](my jar.png "t") [b] Pair[A](left right) `[c](d e.md)`\n\n[b]: /the lid');
  expect(page.links.map(({ url }) => url)).toEqual(['my%20jar.png', '/the%20lid']);
  expect(page.text).toBe('b Pair[A](left right) [c](d e.md)');
});

test('emphasis may end in punctuation with no space after it', () => {
  const page = render('**注意：**本文 *「例」*です **Note:**text, and 2*(3)*4');
  expect([page.texts('strong'), page.texts('em')]).toEqual([['注意：', 'Note:'], ['「例」']]);
});

test('prose gets curly quotes and dashes, but code and flags do not', () => {
  expect(render(`"It's" -- so... \`"a" -- b\` <kbd>"c"</kbd> --force`).text).toBe(
    '“It’s” – so… "a" -- b "c" --force',
  );
});
