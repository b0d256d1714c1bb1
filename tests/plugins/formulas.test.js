import rehypeKatex from 'rehype-katex';
import remarkMath from 'remark-math';
import { describe, expect, test } from 'vitest';
import { securityPolicy } from '../../src/output/security-policy.ts';
import { createHighlighter } from '../../src/plugins/code/shiki/highlighter.ts';
import { plainDialect } from '../../src/plugins/dialect.ts';
import { PageRenderer } from '../../src/plugins/page/render.ts';
import { briefly, contentOf } from '../support/content.js';
import { fence, page as withFrontMatter } from '../support/markdown.js';
import { read, render } from '../support/rendered.js';

const singleDollar = { dialect: { formulas: { singleDollar: true } } };
const latex = { dialect: { formulas: { latex: true } } };

/** Each formula's symbols, after `block` or `inline`. */
function formulasIn(page) {
  const texts = page.texts('math');
  return page.all('math').map(({ properties }, index) => `${properties.display ?? 'inline'} ${texts[index]}`);
}

describe.each([
  ['Markdown', {}],
  ['MDX', { mdx: true }],
  ['a Jekyll site', { dialect: { flavor: 'kramdown' } }],
  ['a Docusaurus site', { dialect: { componentsInMarkdown: true } }],
])('in %s', (_, settings) => {
  test.each([
    ['$$\n\\frac{a}{b}\n$$', 'block ab'],
    ['$$ a_1 * b_2 * c $$', 'block a1∗b2∗c'],
    ['So:\n$$\na\n=\n- b\n\n+ c\n$$\nand on.', 'block a=−b+c'],
    ['> $$\n> a<b\n> $$', 'block a<b'],
    ['1. One\n\n   $$\n   a\n   $$\n2. Two', 'block a'],
    ['The $$n$$th, in a sentence.', 'inline n'],
    ['Over $$ a +\nb $$ two lines.', 'inline a+b'],
    ['| A |\n| - |\n| $$x^{2}$$ |', 'inline x2'],
    [fence('math', '\\sqrt{x}'), 'block x'],
  ])('%j is a formula', (markdown, formula) => {
    const page = render(markdown, settings);
    expect([page.faults, formulasIn(page)]).toEqual([[], [formula]]);
  });
});

test.each([
  'It costs $5 or $6, or $$14.99 and $$20.',
  'From $$10-$$20.',
  'Outer$$Inner$$x calls C$$inline$b.',
  'Write $$ for a dollar, so $$ gives one.',
  'Cheap ($$) or dear ($$).',
  'A single $x$ needs the option.',
  'Brackets \\(x\\) need an extension.',
])('%j has no formula', (markdown) => {
  const page = render(markdown, { dialect: { smartPunctuation: false } });
  expect([page.faults, page.text]).toEqual([[], markdown.replaceAll('\\', '')]);
});

test('dollars in code, or after a backslash, start no formula', () => {
  const page = render('`$$x$$` <code>$$</code>x<code>$$</code> \\$$x$$\n\n    $$\n    x\n    $$');
  expect([page.faults, page.all('math')]).toEqual([[], []]);
});

test('a single dollar counts where the site says so, but not as money', () => {
  expect(formulasIn(render('$x$, cm$^2$, $ a+b $ and $`c`$.', singleDollar))).toEqual([
    'inline x',
    'inline 2',
    'inline a+b',
    'inline c',
  ]);
  for (const prices of ['$5 or $6', '$5-$6', '5 $ - 6 $', 'US$ 5 and US$ 6'])
    expect(render(prices, singleDollar).text).toBe(prices);
});

test("LaTeX's marks keep their backslashes", () => {
  const page = render(
    'Heat is \\(t\\_0 + k\\,x\\).\n\n\\[\n\\{a\\}\n\\]\n\n\\begin{matrix}\na \\\\ b\n\\end{matrix}',
    latex,
  );
  expect(formulasIn(page)).toEqual(['inline t_0+kx', 'block {a}', 'block ab']);
});

test.each([
  ['a block', 'Text.\n\n$$\na +\n  \\nothing\n$$', '5:3'],
  ['a fence', `Text.\n\n${fence('math', 'a +\n\\nothing')}`, '5:1'],
  ['a sentence with HTML', 'One <b>b</b>\nand $$a \\nothing$$.', '2:9'],
])('a mistake in %s is reported at its place, and the TeX is shown', (_, markdown, place) => {
  const page = render(markdown);
  expect(page.faults).toEqual([`${place} warning formula`]);
  expect(page.diagnostics[0].message).toContain('\\nothing');
  expect(page.texts('code')[0]).toContain('\\nothing');
});

test('a formula that is never closed is reported, and takes nothing with it', () => {
  const page = render(`$$\nx\n\n${fence('sh', 'echo\n$$')}`);
  expect([page.faults, page.code]).toEqual([['1:1 warning formula'], ['echo\n$$']]);
});

test("MathJax's \\mbox is text", () => {
  const page = render('A $$\\mbox{tol}$$.');
  expect(page.faults).toEqual([]);
  expect(formulasIn(page)).toEqual(['inline tol']);
});

test('a macro holds for the rest of its page only', () => {
  expect(formulasIn(render('$$\\newcommand{\\jar}{J}$$\n\nA $$\\jar$$.')).at(-1)).toBe('inline J');
  expect(render('A $$\\jar$$.').faults).toEqual(['1:5 warning formula']);
});

test('equations are numbered, and references lead to them', () => {
  const equation = (label) => `\\begin{equation}\nx \\label{${label}}\n\\end{equation}`;
  const page = render(
    `See \\eqref{eq:b}, \\(\\ref{t}\\), \\eqref{lost}.\n\n${equation('eq:a')}\n\n${equation('eq:b')}\n\n$$y \\tag{7} \\label{t}$$`,
    latex,
  );
  expect(page.text).toBe('See (2), 7, (?). x(1) x(2) y(7)');
  expect(page.faults).toEqual(['1:32 warning formula']);
  expect(page.links.map(({ url }) => url)).toEqual(['#formula-eqb', '#formula-t']);
  expect(page.ids).toEqual(expect.arrayContaining(['formula-eqb', 'formula-t']));
});

test('search gets its symbols, a heading its id, and the Markdown copy its TeX', () => {
  const markdown = '## On $$x_1$$\n\n$$\n\\text{speed} = a_1 * b_2\n$$';
  const page = render(markdown, { data: { wantsMarkdown: true } });
  expect(page.headings[0].id).toBe('on-x_1');
  expect(page.passages[1].text).toMatch(/^speed = a 1/);
  expect(page.markdown).toBe('## On $x_1$\n\n$$\n\\text{speed} = a_1 * b_2\n$$\n');
});

test('the security policy allows the styles of formulas by their hashes, and no others', async () => {
  const options = { search: false, colors: {}, code: {} };
  const simple = render('$$\nx^2\n$$');
  expect(await securityPolicy(options, simple.formulaStyles)).not.toContain('unsafe');
  const matrix = render('$$\n\\begin{matrix}a & b\\end{matrix}\n$$');
  expect(await securityPolicy(options, matrix.formulaStyles)).toMatch(
    /style-src-attr 'unsafe-hashes' 'sha256-/,
  );
});

test.each([
  ['both', [remarkMath], 'A $x$ and\n\n$$\ny\n$$', 3],
  ['only the one that renders', [], 'A $$x$$ and\n\n$$\ny\n$$', 3],
])('a site with math plugins keeps them: %s', async (_, remarkPlugins, text, count) => {
  const settings = { dialect: plainDialect, families: [], highlighter: createHighlighter() };
  const renderer = new PageRenderer({ ...settings, remarkPlugins, rehypePlugins: [rehypeKatex] });
  const page = await renderer.render({ text: `${text}\n\n${fence('math', 'z')}`, mdx: false });
  const spans = read(page.html).all('span');
  expect(spans.filter(({ properties }) => String(properties.className) === 'katex')).toHaveLength(count);
  expect([page.diagnostics, page.formulaStyles]).toEqual([[], undefined]);
});

test('the option turns formulas off, or the single dollar on', async () => {
  const files = { 'a.md': withFrontMatter({ title: 'A' }, '$a$ and $$b$$ and $$x^{{2}}$$') };
  const formulasWith = async (math) => {
    const { html, checked } = await contentOf(files, { math });
    return [...briefly(checked), ...formulasIn(read(html('/tour/a.html')))];
  };
  expect(await formulasWith(false)).toEqual([]);
  expect(await formulasWith(undefined)).toEqual(['inline b', 'inline x2']);
  expect(await formulasWith({ singleDollar: true })).toEqual(['inline a', 'inline b', 'inline x2']);
});

test('an escaped bracket that starts a line takes no later paragraph with it', () => {
  expect(render('\\[1] One.\n\nTwo \\]', latex).texts('p')).toEqual(['[1] One.', 'Two ]']);
});
