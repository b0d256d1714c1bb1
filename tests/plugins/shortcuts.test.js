import * as fc from 'fast-check';
import { toHtml } from 'hast-util-to-html';
import { toMarkdown } from 'mdast-util-to-markdown';
import { toString } from 'mdast-util-to-string';
import remarkGfm from 'remark-gfm';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { expect, test } from 'vitest';
import { createQuickEscaping } from '../../src/plugins/markdown-copy/escaping.ts';
import { htmlOf } from '../../src/plugins/page/write-html.ts';
import { remarkGitHub } from '../../src/plugins/prose/gfm.ts';
import { openingHeading } from '../../src/source/pages/first-heading.ts';

// Each shortcut through a library must give what the library gives without it.

const pieces = [
  ...[
    'www',
    'WWW.',
    'https',
    '://',
    'example.org',
    'me',
    '@',
    '&#64;',
    '\\.',
    '\\:',
    '//',
    'mailto:',
    'xmpp:',
  ],
  ...[
    '[',
    ']',
    '](a)',
    '![',
    '*',
    '_',
    '`',
    '~~',
    '<',
    '>',
    '#',
    '1.',
    '-',
    '|',
    '&',
    '\\',
    ' ',
    '\n',
    '\n\n',
  ],
];
const markdown = fc.array(fc.constantFrom(...pieces), { size: 'medium' }).map((parts) => parts.join(''));
const library = unified().use(remarkParse).use(remarkGfm, { singleTilde: false }).freeze();

test('the same addresses become links', () => {
  const ours = unified().use(remarkParse).use(remarkGitHub).freeze();
  const property = fc.property(
    markdown,
    (page) => void expect(ours.parse(page)).toEqual(library.parse(page)),
  );
  // Only the pass after parsing finds the first three. Only the parser keeps the others' `*` and `_` from emphasis.
  const examples = [
    ...['[www.example.org', 'me&#64;example.org', '[https://example.org'],
    ...['WWW.example.org/*a*b', 'HTTP://example.org/*a*b', 'a._b_+@example.org'],
  ].map((page) => [page]);
  return fc.assert(property, { seed: 1, numRuns: 300, examples });
});

test('the same lines become tables', () => {
  const ours = unified().use(remarkParse).use(remarkGitHub).freeze();
  const lines = fc.array(fc.constantFrom('a', '|', ':', '-', ' ', '> ', '\n', '\n'), { size: 'medium' });
  const property = fc.property(
    lines.map((parts) => parts.join('')),
    (page) => void expect(ours.parse(page)).toEqual(library.parse(page)),
  );
  const examples = [['a\n:-'], ['a\n-:'], ['a\n|-']];
  return fc.assert(property, { seed: 1, numRuns: 300, examples });
});

test('a page is parsed without the constructs that it cannot hold, and a plugin still finds them all', () => {
  const namesIn = ({ text, flow }) =>
    [...Object.values(text), ...Object.values(flow)].flat().map(({ name }) => name);
  const processor = unified()
    .use(function () {
      this.parser = () => namesIn(this.data('micromarkExtensions')[0]);
    })
    .use(remarkGitHub)
    .freeze();
  const tried = processor.parse('See www.example.org.');
  expect(tried).toContain('wwwAutolink');
  for (const name of ['emailAutolink', 'protocolAutolink', 'table']) expect(tried).not.toContain(name);
  expect(namesIn(processor.data('micromarkExtensions')[0])).toEqual(
    namesIn(library.data('micromarkExtensions')[0]),
  );
});

test('a page with no bare address is not searched for one', () => {
  const readsOfText = (processor) => {
    let reads = 0;
    const node = {
      type: 'text',
      get value() {
        return (reads++, 'Plain.');
      },
    };
    for (const { transforms = [] } of processor.freeze().data('fromMarkdownExtensions').flat())
      for (const transform of transforms) transform({ type: 'root', children: [node] });
    return reads;
  };
  expect(readsOfText(unified().use(remarkGitHub))).toBe(1);
  expect(readsOfText(library)).toBeGreaterThan(1);
});

test('a page has the title that the parser would find', () => {
  const part = fc.constantFrom('a', 'É', '例', '1', ' ', ' ', '*', '#', '&amp;', '\n', '\n# ');
  const property = fc.property(fc.array(part, { maxLength: 6 }), (parts) => {
    const page = `\n# ${parts.join('')}`;
    expect(openingHeading(page)).toBe(toString(library.parse(page).children[0]).trim() || undefined);
  });
  return fc.assert(property, { seed: 1, numRuns: 300 });
});

test('a Markdown copy escapes the same characters', () => {
  // A plugin's patterns may depend on Unicode classes, or on the nodes beside the text.
  const ofPlugin = [
    { character: '=', before: '\\p{L}', unicode: true },
    { character: ',', afterNode: 'emphasis' },
    { character: ',', beforeNode: 'inlineCode' },
  ];
  const extensions = [...library.data('toMarkdownExtensions'), { unsafe: ofPlugin }];
  const quickEscaping = createQuickEscaping();
  const expectSame = (tree) =>
    expect(toMarkdown(tree, { extensions: [...extensions, quickEscaping] })).toBe(
      toMarkdown(tree, { extensions }),
    );

  const text = fc.string({ unit: fc.constantFrom(...pieces, ...'é=,.()"\'+!\t'), maxLength: 4 });
  const nodesOf = (value) => [
    { type: 'text', value },
    { type: 'inlineCode', value },
    { type: 'emphasis', children: [{ type: 'text', value }] },
    { type: 'link', url: value, title: value, children: [{ type: 'text', value }] },
  ];
  const phrase = text.chain((value) => fc.constantFrom(...nodesOf(value)));
  const blocks = fc.tuple(text, fc.array(phrase, { maxLength: 3 })).map(([lang, children]) => [
    { type: 'paragraph', children },
    { type: 'heading', depth: 3, children },
    { type: 'code', lang, meta: lang, value: '' },
    { type: 'table', children: [{ type: 'tableRow', children: [{ type: 'tableCell', children }] }] },
  ]);
  const property = fc.property(markdown, blocks, (page, children) => {
    expectSame(library.parse(page));
    expectSame({ type: 'root', children });
  });
  return fc.assert(property, { seed: 1, numRuns: 300 });
});

test('a tree is written as the same HTML', () => {
  const value = fc.string({ unit: fc.constantFrom(...'a <>&"\'\n'), maxLength: 3 });
  const properties = fc.record(
    { className: fc.array(value, { maxLength: 2 }), hidden: fc.boolean(), tabIndex: fc.nat(1), title: value },
    { requiredKeys: [] },
  );
  const { nodes } = fc.letrec((tie) => ({
    nodes: fc.array(fc.oneof({ maxDepth: 3 }, tie('leaf'), tie('element')), { maxLength: 3 }),
    leaf: fc.record({ type: fc.constantFrom('text', 'raw', 'comment'), value }),
    element: fc.record({
      type: fc.constant('element'),
      tagName: fc.constantFrom('span', 'pre', 'code', 'p', 'li', 'br', 'script', 'svg', 'a'),
      properties,
      children: tie('nodes'),
    }),
  }));
  const property = fc.property(
    nodes,
    (tree) => void expect(htmlOf(tree)).toBe(toHtml(tree, { allowDangerousHtml: true })),
  );
  return fc.assert(property, { seed: 1, numRuns: 300 });
});
