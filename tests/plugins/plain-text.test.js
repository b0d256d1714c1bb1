import * as fc from 'fast-check';
import rehypeStringify from 'rehype-stringify';
import remarkParse from 'remark-parse';
import remarkRehype from 'remark-rehype';
import { unified } from 'unified';
import { describe, expect, test } from 'vitest';
import remarkTabtour from '../../src/plugins/remark.ts';
import { contentOf } from '../support/content.js';
import { tabs } from '../support/markdown.js';
import { read, render } from '../support/rendered.js';

describe('in a plain folder', () => {
  test.each([
    '{:error, :enoent}',
    '{:ok}',
    '{:a 1 :b 2}',
    '{:key: value}',
    '{::Foo}',
    '|x| is the size of x.',
    '|x| = |y|',
    '|x|',
    'x**(a + b)**2',
    'A Vec<String> of <your name>',
    'Fixed in {#12}',
  ])('%j is shown as typed', (text) => {
    for (const markdown of [text, `Before\n${text}`, `*Before*${text}`, `- ${text}`, `## ${text}`]) {
      const page = render(markdown);
      expect([page.faults, page.all('table'), page.text]).toEqual([[], [], expect.stringContaining(text)]);
    }
  });

  test('a ^ that points at the line above is shown', () => {
    expect(render('here\n^').text).toBe('here ^');
  });

  test.each([
    ['Text.\n\n{: .lost}', '3:1 warning attribute-list'],
    ['Text.\n{:toc}', '2:1 warning attribute-list'],
  ])('%j has no effect, and says so', (markdown, fault) => {
    expect(render(markdown).faults).toEqual([fault]);
  });

  test("another template language's tag is shown, with a warning, and is an error in a Jekyll site", () => {
    const markdown = 'Write {% block content %} there.\n\n{% endblock %}';
    expect(render(markdown)).toMatchObject({
      text: 'Write {% block content %} there. {% endblock %}',
      faults: ['1:7 warning unknown-tag', '3:1 warning unknown-tag'],
    });
    expect(
      render(markdown, { dialect: { flavor: 'kramdown', liquidHasRun: true, forgivesTabTags: true } })
        .faults[0],
    ).toBe('1:7 error unknown-tag');
  });

  test.each(['{#v2.1}', '{: #v2.1}'])('%s is one id', (id) => {
    expect(render(`## Second ${id}`).headings).toMatchObject([{ id: 'v2.1', text: 'Second' }]);
  });

  test("a heading answers to GitHub's slug as well as to its own id", () => {
    const page = render('## The --force flag\n## The --force flag\n## Plain');
    expect(page.headings.map(({ id }) => id)).toEqual(['the-force-flag', 'the-force-flag-1', 'plain']);
    expect(page.ids).toEqual([
      'the-force-flag',
      'the---force-flag',
      'the-force-flag-1',
      'the---force-flag-1',
      'plain',
    ]);
  });

  test('no word of a paragraph disappears without a diagnostic', async () => {
    // prettier-ignore
    const marks = [
      '{', '}', '{{', '}}', '{{ ', ' }}', '{{- ', '{:', '{: ', '{::', '{#', '{% ', ' %}', '|', '| ', ' |', ':', ': ', ',', ', ',
      '*', '**', '*[', ']', '^', '~', '<', '>', '$', '!!! ', '::: ', '=== ', ' ', ' ', '\n', '\n',
    ];
    const paragraph = fc
      .array(fc.oneof(fc.constantFrom(...marks), fc.constant('WORD')), { minLength: 2, maxLength: 10 })
      .map((pieces) => pieces.map((piece, index) => (piece === 'WORD' ? `w${index}w` : piece)).join(''))
      // These are plainly meant: an id that ends a paragraph, an abbreviation, and a callout's kind.
      .filter((text) => !/\n\s*\{#\w+\}\s*$|^\s*\*\[[^\]]+\]:|^\W*(?:!!!|:::)/m.test(text));
    const samples = await fc.sample(paragraph, { seed: 1, numRuns: 600 });
    const site = await contentOf(
      Object.fromEntries(samples.map((text, n) => [`${n}.md`, `# T\n\n${text}\n`])),
    );

    const reported = new Set(site.diagnostics.map(({ at }) => parseInt(at)));
    const lost = samples.filter((text, n) => {
      const shown = reported.has(n) ? text : read(site.html(`/tour/${n}.html`)).text;
      return (text.match(/w\d+w/g) ?? []).some((word) => !shown.includes(word));
    });
    expect(lost).toEqual([]);
    expect(reported.size).toBeLessThan(samples.length / 4);
  });
});

test.each([
  ['github', ['1-café--co_op', '1-café--co_op-1']],
  ['python-markdown', ['1-cafe-co_op', '1-cafe-co_op_1']],
  ['vitepress', ['_1-cafe-co-op', '_1-cafe-co-op-1']],
])('the rule %s gives its own heading ids', (headingIds, ids) => {
  expect(render('## 1. Café & `co_op`\n'.repeat(2), { dialect: { headingIds } }).ids).toEqual(ids);
});

describe('tabtour/remark', () => {
  const html = (text, ...plugins) =>
    unified()
      .use(remarkParse)
      .use(plugins)
      .use(remarkRehype, { allowDangerousHtml: true })
      .use(rehypeStringify, { allowDangerousHtml: true })
      .processSync(text);

  test("reads text without tabtour's tags as the host does", () => {
    // prettier-ignore
    const pieces = [
      '<div>', '</div>', '<div a="b"', '<x-y>', '<a href="c">', '<pre>', '</pre>', '<!--', '-->', '<hr/>', '<div markdown="1">',
      '\n', '\n', '\n\n', ' ', '    ', '\t', '- ', '> ', '# ', '*a*', 'b', '{% block content %}', '{% if a %}', '{% for', '{: .c}',
    ];
    const property = fc.property(
      fc.array(fc.constantFrom(...pieces), { maxLength: 14, size: 'max' }),
      (chosen) => {
        const text = chosen.join('');
        const file = html(text, [remarkTabtour, { highlight: false }]);
        expect([file.value, file.messages]).toEqual([html(text).value, []]);
      },
    );
    return fc.assert(property, { seed: 1, numRuns: 500 });
  });

  test('still ends a block of HTML above a tab tag', () => {
    const file = html(tabs('g', { A: '<div>a</div>', B: '*b*' }), remarkTabtour);
    expect(read(file.value).texts('em')).toEqual(['b']);
  });
});

test.each(['||w|| is the length of w.', '||w|| = ||v||', '| x | is its size'])(
  '%j is no table in a plain folder',
  (line) => {
    expect(render(line).texts('p')).toEqual([line]);
  },
);
