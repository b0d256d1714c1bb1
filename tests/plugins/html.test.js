import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { briefly, contentOf } from '../support/content.js';
import { fence, page, tabs } from '../support/markdown.js';
import { read, render } from '../support/rendered.js';

const jekyll = (markdown) =>
  render(markdown, {
    dialect: { flavor: 'kramdown', liquidHasRun: true, forgivesTabTags: true, markdownInHtml: false },
  });

describe('in a Jekyll site, an HTML element', () => {
  test.each([
    ['blank lines and indentation', '<div>\n\n    <p>a</p>\n\n\n        <p>b</p>\n\n</div>'],
    [
      'tags that span lines',
      '<div\n  class="x"\n\n>\n\n  <a href="#"\n\n  >\n    <p>a</p></a><p>b</p>\n</div>',
    ],
    ['elements of its own name', '<div>\n<div>\n\n<p>a</p></div>\n\n    <p>b</p>\n</div>'],
    ['a comment that holds its end tag', '<div>\n<!-- </div> -->\n\n    <p>a</p><p>b</p>\n</div>'],
    ['a script that holds its end tag', '<div><script>"</div>"</script>\n\n    <p>a</p><p>b</p>\n</div>'],
    ['paragraphs that are never closed', '<section>\n\n    <p>a\n\n    <p>b\n</section>'],
    ['a neighbour that opens on its last line', '<div>\n<p>a</p></div> <div>\n\n    <p>b</p>\n</div>'],
  ])('runs to its end tag over %s', (_, html) => {
    const result = jekyll(`Before\n${html}\n*after*`);
    expect([result.faults, result.code, result.texts('em')]).toEqual([[], [], ['after']]);
    expect(result.texts('p')).toEqual(['Before', 'a', 'b', 'after']);
  });

  test('works in a list item', () => {
    const result = jekyll('- one\n\n  <div>\n\n      <p>a</p>\n  </div>\n- two');
    expect([result.texts('li'), result.code]).toEqual([['one a', 'two'], []]);
  });

  test('shows its Markdown as typed, and says so where that looks unintended', () => {
    const result = jekyll(`<div>\n\n*one*\n\n${fence('sh', 'make')}\n\n</div>`);
    expect([result.texts('em'), result.faults]).toEqual([[], ['5:1 warning markdown-as-text']]);
  });

  test('holds Markdown in the groups inside it, and HTML again after them', () => {
    const group = tabs('g', { A: fence('html', '</div>{% endtabs %}'), B: '| a | b |\n| c | d |' });
    const result = jekyll(`<div>\n\n    <p>a</p>\n${group}\n\n    <p>*b*</p>\n</div>`);
    expect([result.faults, result.code, result.texts('td').length]).toEqual([[], ['</div>{% endtabs %}'], 4]);
    expect(result.texts('p')).toEqual(['a', '*b*']);
  });

  test('gives the right line for a mistake in a group inside it', () => {
    expect(jekyll('\n<div>\n\n  {% tabs g %}\n  {% endtabs %}\n</div>').faults).toEqual([
      '4:3 warning empty-group',
    ]);
  });

  test('holds Markdown in an inner element that asks for it', () => {
    const result = jekyll(
      '<div>\n\n  <div markdown="1">\n  *a* `</div>`\n\n  - b\n  </div>\n\n    <p>c</p>\n</div>',
    );
    expect([result.texts('em'), result.texts('li'), result.code]).toEqual([['a'], ['b'], []]);
  });

  test('that is never closed does not take the rest of the page, or of its tab', () => {
    expect(jekyll('<div>\n\n*a*').texts('em')).toEqual(['a']);
    expect(jekyll(tabs('g', { A: '<div>\n\n*a*', B: '*b*\n\n</div>' })).texts('em')).toEqual(['a', 'b']);
  });

  test('holds the result of markdownify, which is traced to its own lines', async () => {
    const site = await contentOf({
      '_config.yml': '',
      '_includes/box.html':
        '<div>\n\n    <div>{{ include.text | markdownify }}</div>\n\n    <p>end</p>\n</div>',
      'a.md': page(
        {},
        `{% capture c %}\n${fence('scalla', 'x')}\n{% endcapture %}\n{% include box.html text=c %}`,
      ),
    });
    const result = read(site.html('/a.html'));
    expect([result.code, result.texts('p')]).toEqual([['x'], ['end']]);
    expect(briefly(site.diagnostics)).toEqual(['a.md:4:1 warning unknown-language']);
  });
});

test('a tag of an .html include that shows as text or code is reported there', async () => {
  const site = await contentOf({
    '_config.yml': '',
    '_includes/indented.html': '\n    <p>a</p>',
    '_includes/broken.html': 'See\nthe <a href="x>link',
    'a.md': page(
      {},
      '{% include indented.html %}\n\n{% include broken.html %}\n\nA < b, <a b=">.\n\n    <p>code</p>',
    ),
  });
  expect(briefly(site.diagnostics)).toEqual([
    '_includes/broken.html:2:5 warning html-as-text',
    '_includes/indented.html:2:5 warning html-as-text',
  ]);
});

test('`1)` starts a list in a plain folder, and none in a Jekyll site', () => {
  const steps = '1) Boil.\n\n2) Write:\n\n    3) set';
  expect([jekyll(steps).texts('p'), jekyll(steps).code]).toEqual([['1) Boil.', '2) Write:'], ['3) set']]);
  expect(render(steps).all('ol')).toHaveLength(2);
});

describe('a block may share its line with a tab tag', () => {
  const inTab = (content) => `{% tabs g %}\n{% tab A %}${content}{% endtab %}\n{% endtabs %}`;

  test.each([
    [fence('scala', 'val a'), 'pre', 'val a'],
    [' ~~~\nval a\n~~~ ', 'pre', 'val a'],
    ['## a\n', 'h2', 'a'],
    ['- a\n', 'li', 'a'],
    ['> a\n', 'blockquote', 'a'],
    ['```a``` ', 'code', 'a'],
  ])('as in %j', (content, element, text) => {
    for (const prefix of ['', '> ']) {
      const result = render(inTab(content).replace(/^/gm, prefix));
      expect([result.faults, result.texts(element).at(-1)]).toEqual([[], text]);
    }
  });

  test('and the lines after it keep their numbers', () => {
    const result = render(
      `${inTab(fence('scalla', 'x'))}\n\n{% tabs h %}{% tab A defaulttab %}a{% endtab %}{% endtabs %}`,
    );
    expect(result.faults).toEqual(['2:12 warning unknown-language', '7:13 warning tag-arguments']);
  });

  test('also in an error of MDX', () => {
    expect(render(`${inTab('- a\n')}\n\na { b`, { mdx: true }).faults).toEqual(['6:6 error mdx']);
  });

  test('but an example of that stays as typed', () => {
    const example = inTab(fence('scala', 'x'));
    expect(render(`\`\`\`\`md\n${example}\n\`\`\`\``).code).toEqual([example]);
  });
});

test('any HTML in a Jekyll site gives a page that keeps every word', () => {
  // prettier-ignore
  const pieces = ['<div>', '</div>', '<div\n a="b">', '<p>', '</p>', '<div markdown="1">', '<b>', '\n', '\n\n', '    ', '- ', '> ', '1) '];
  const property = fc.property(
    fc.array(fc.constantFrom(...pieces, 'word'), { maxLength: 20, size: 'max' }),
    (chosen) => {
      const { text, html } = jekyll(chosen.join(''));
      expect(text.match(/word/g)?.length ?? 0).toBe(chosen.filter((piece) => piece === 'word').length);
      expect(html).not.toMatch(/[\uFDD0-\uFDEF]/);
    },
  );
  return fc.assert(property, { seed: 1, numRuns: 300 });
});

test('the fence of a callout ends the HTML above it', () => {
  const result = render(':::note\n<img src="a.png">\n:::\nAfter.');
  expect([result.faults, result.texts('p')]).toEqual([[], ['After.']]);
});
