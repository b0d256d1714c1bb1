import { describe, expect, test } from 'vitest';
import { mayHaveTabs } from '../../src/plugins/tabs/syntaxes/signs.ts';
import { render } from '../support/rendered.js';

const group = (...parts) => ['<!-- tabs:start -->', ...parts, '<!-- tabs:end -->'].join('\n\n');

describe.each([
  ['a plain folder', {}],
  ['a Jekyll site', { flavor: 'kramdown', markdownInHtml: false }],
  ['a Docusaurus site', { componentsInMarkdown: true }],
])('in %s', (_, dialect) => {
  test.each([
    ['bold headings', group('#### **Fig**', 'a', '### Inside', '## __Plum__', 'b')],
    ['spaced bold', group('#### ** Fig **', 'a', '### Inside', '#### ** Plum **', 'b')],
    ['comments', group('<!-- tab:Fig -->\na', '### Inside', '<!-- tab: Plum -->\nb')],
    ['plain headings', group('## Fig', 'a', '### Inside', '## Plum', 'b')],
    [
      'no blank lines',
      '<!-- tabs:start -->\n#### **Fig**\na\n### Inside\n#### **Plum**\n- b\n  <!-- tabs:end -->',
    ],
  ])('a group may have %s', (_, markdown) => {
    const page = render(markdown, { dialect });
    expect([page.faults, page.panels]).toEqual([[], ['Fig: a Inside', 'Plum: b']]);
    expect(page.headings.map(({ text }) => text)).toEqual(['Inside']);
    expect(mayHaveTabs(markdown)).toBe(true);
  });
});

test('MDX has its own comments', () => {
  const page = render('{/* tabs:start */}\n\n#### **A**\n\na\n\n#### **B**\n\nb\n\n{/* tabs:end */}', {
    mdx: true,
  });
  expect([page.faults, page.panels]).toEqual([[], ['A: a', 'B: b']]);
});

test('groups nest, join the family that their labels name, and otherwise switch together', () => {
  const inner = group('#### **Fig**', 'a', '#### **Plum**', 'b');
  const page = render(group('### **Scala 2**', inner, '### **Scala 3**', 'c'));
  expect(page.groups).toMatchObject([
    { labels: ['Scala 2', 'Scala 3'], family: 'scala-version' },
    { labels: ['Fig', 'Plum'], family: 'tab' },
  ]);
});

test("a tab answers to its heading's id on GitHub", () => {
  const tabs = group('#### **Dry wood**', 'a', '#### **Gas**', 'b');
  expect(render(`${tabs}\n\n${tabs}`).ids).toEqual(expect.arrayContaining(['dry-wood', 'gas', 'gas-1']));
});

test.each([
  ['<!-- tabs:start -->\n\n#### **A**\n\na', '1:1 warning unclosed-block', 'A a'],
  ['a\n\n<!-- tabs:end -->', '3:1 warning stray-tag', 'a'],
  [group('Before.', '#### **A**', 'a'), '3:1 warning text-between-tabs', 'Before. a'],
])('the mistake in %j is reported, and loses nothing', (markdown, fault, text) => {
  const page = render(markdown);
  expect([page.faults, page.text]).toEqual([[fault], text]);
});
