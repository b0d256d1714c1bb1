import { describe, expect, test } from 'vitest';
import { tabs } from '../support/markdown.js';
import { render, textOf } from '../support/rendered.js';

const words = (node) => textOf(node).replace(/\s+/g, ' ').trim();
/** Each callout as `kind: its title and its words`. */
const callouts = (page) =>
  page.having('dataCallout').map((node) => `${node.properties.dataCallout}: ${words(node)}`);
const indent = (text, prefix) => text.replace(/^/gm, prefix);

const syntaxes = [
  ['a GitHub alert', '> [!TIP]\n> Stir *well*.', 'tip: Tip Stir well.'],
  ['an alert with a title', '> [!tip] Jam\n> Stir *well*.', 'tip: Jam Stir well.'],
  ['a directive', ':::tip\nStir *well*.\n:::', 'tip: Tip Stir well.'],
  ['a directive with a label', ':::tip[`Jam`]{icon="heart"}\nStir *well*.\n:::', 'tip: Jam Stir well.'],
  ["VitePress's container", '::: warning Hot jam\nStir *well*.\n:::', 'warning: Hot jam Stir well.'],
  ["MkDocs's admonition", '!!! danger "Jam"\n\n    Stir *well*.', 'danger: Jam Stir well.'],
  ["pymdownx's block", '/// note | Jam\nStir *well*.\n///', 'note: Jam Stir well.'],
  ["kramdown's class", 'Stir *well*.\n{: .important}', 'important: Important Stir well.'],
  ['an Aside', '<Aside type="caution">Stir *well*.</Aside>', 'warning: Warning Stir well.'],
  [
    'an Admonition',
    '<Admonition type="info" title="Jam">\n    Stir *well*.\n</Admonition>',
    'note: Jam Stir well.',
  ],
];

describe.each(syntaxes)('%s', (_, written, expected) => {
  test.each([
    ['a Markdown page', {}],
    ['an MDX page', { mdx: true }],
    ['a Jekyll page', { dialect: { flavor: 'kramdown' } }],
    ['a Docusaurus page', { dialect: { componentsInMarkdown: true } }],
  ])('is a callout in %s, also in a list, a quote, a tab and a callout', (_, settings) => {
    const places = [
      written,
      `1. Step\n\n${indent(written, '   ')}`,
      indent(written, '> '),
      tabs('g', { A: written, B: 'b' }),
      `::::note\n${written}\n::::`,
    ];
    const page = render(places.join('\n\nBetween.\n\n'), settings);
    expect(page.faults).toEqual([]);
    expect(callouts(page).filter((each) => each === expected)).toHaveLength(places.length);
    expect(callouts(page).join()).not.toContain('Between');
    expect(page.all('em')).toHaveLength(places.length);
  });

  test('is text inside code', () => {
    const page = render(`~~~\n${written}\n~~~`);
    expect(callouts(page)).toEqual([]);
    expect(page.code[0].trim()).toBe(written);
  });
});

test("each generator's kinds map onto ours, and a name that says more is the title", () => {
  const page = render(
    '> [!CAUTION]\n> a\n\n:::caution\nb\n:::\n\n!!! bug\n    c\n\n!!! recipe\n    d\n\n::: info\ne\n:::',
  );
  expect(callouts(page)).toEqual([
    'danger: Danger a',
    'warning: Warning b',
    'danger: Bug c',
    'note: Recipe d',
    'note: Note e',
  ]);
});

test("under the author's title, a label tells the kind", () => {
  expect(render(':::danger[Hot]\na\n:::').having('dataCallout')[0].properties.ariaLabel).toBe('Danger');
});

test('a folded callout is a plain details element', () => {
  const page = render(
    '??? tip "Shut"\n    a\n\n???+ note\n    b\n\n::: details\nc\n:::\n\n::: details More {open}\nd\n:::',
  );
  expect(page.texts('summary')).toEqual(['Shut', 'Note', 'Details', 'More']);
  expect(page.all('details').map(({ properties }) => Boolean(properties.open))).toEqual([
    false,
    true,
    false,
    true,
  ]);
  expect(callouts(page)).toEqual([]);
});

test('prose with colons, slashes and marks stays text', () => {
  const prose =
    'At 10:30 a:b and\n::: joins two lists\n/// TODO\n!!! Do not\n\n??? why\n\n> \\[!NOTE]\n> typed';
  const page = render(prose);
  expect(page.faults).toEqual([]);
  expect(page.text).toBe('At 10:30 a:b and ::: joins two lists /// TODO !!! Do not ??? why [!NOTE] typed');
});

test.each([
  ['is indented under a list', ':::tip\n- a\n  :::\nafter'],
  ['follows a list at once', ':::tip\n- a\n:::\nafter'],
  ['follows a table at once', ':::tip\n| a |\n| - |\n:::\nafter'],
  ['follows HTML at once', ':::tip\n<div>\na\n</div>\n:::\nafter'],
  ['has Windows line ends', ':::tip\r\na\r\n:::\r\nafter'],
  ['is a line that is not indented', '!!! tip\n    a\nafter'],
])('a callout ends where its end %s', (_, written) => {
  const page = render(written);
  expect([page.faults, callouts(page), page.text]).toEqual([[], ['tip: Tip a'], 'Tip a after']);
});

test('a lazy line in a quote stays in its callout', () => {
  expect(callouts(render('> :::tip\n> a\nb\n> :::\n\n> [!NOTE]\n> c\nd'))).toEqual([
    'tip: Tip a b',
    'note: Note c d',
  ]);
});

test.each([
  ['an unclosed callout', 'a\n\n:::tip\nb', '3:1 warning unclosed-block', 'a Tip b'],
  [
    'one that is unclosed before the next',
    ':::tip\na\n:::note\nb\n:::',
    '1:1 warning unclosed-block',
    'Tip a Note b',
  ],
  ['an unclosed inner one', '::::note\n:::tip\na\n::::\nb', '2:1 warning unclosed-block', 'Note Tip a b'],
  ['an end with no start', 'a\n\n:::', '3:1 warning stray-tag', 'a'],
  ['content that is not indented', '!!! note\na', '1:1 warning empty-block', 'Note a'],
  ['an unknown directive', ':::warnign Hot\na\n:::', '1:1 warning unsupported', 'Hot a'],
  ['an unknown alert', '> [!HOT]\n> a', '1:3 warning unsupported', '[!HOT] a'],
])('%s is reported at its line, and nothing is lost', (_, written, fault, text) => {
  const page = render(written);
  expect([page.faults, page.text]).toEqual([[fault], text]);
});

test('a title is Markdown, and may use a definition from the page', () => {
  const page = render(':::note[1. See [jam]]\na\n:::\n\n[jam]: https://example.com');
  expect(page.all('a')[0].properties.href).toBe('https://example.com');
  expect(page.text).toBe('1. See jam a');
});
