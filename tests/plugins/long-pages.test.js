import * as fc from 'fast-check';
import { defListFromMarkdown } from 'mdast-util-definition-list';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { defList } from 'micromark-extension-definition-list';
import { EditMap } from 'micromark-util-edit-map';
import { expect, onTestFinished, test, vi } from 'vitest';
import { definitionList, resolveWholePage } from '../../src/plugins/kramdown/definition-list.ts';
import { resolvingInParts } from '../../src/plugins/kramdown/definition-parts.ts';
import { consumeAll, makeEditsLinear } from '../../src/plugins/page/linear-edits.ts';
import { fence } from '../support/markdown.js';
import { render, renderPage } from '../support/rendered.js';
import { soup } from '../support/soup.js';

test("a page is the same with micromark's own edits as with the linear ones", () => {
  onTestFinished(makeEditsLinear);
  const property = fc.property(soup, soup, (first, second) => {
    const text = `- a\n${first}\n> b\n\n${second}\n1. c\n\nd\n===`;
    makeEditsLinear();
    const linear = renderPage(text);
    EditMap.prototype.consume = consumeAll;
    expect(renderPage(text)).toEqual(linear);
  });
  return fc.assert(property, { seed: 1, numRuns: 150 });
});

test('closing a list copies no more events at the end of a long page than at its start', () => {
  const copied = vi.spyOn(consumeAll, 'call');
  onTestFinished(() => copied.mockRestore());
  const lengths = [];
  copied.mockImplementation((edits, events) => {
    lengths.push(events.length);
    Reflect.apply(consumeAll, edits, [events]);
  });
  render('- a\n\nb\n\n'.repeat(200));
  expect(lengths.length).toBeGreaterThanOrEqual(200);
  expect(Math.max(...lengths)).toBeLessThan(30);
});

const parse = (text, syntax = definitionList) =>
  fromMarkdown(text, { extensions: [syntax], mdastExtensions: [defListFromMarkdown] });

function parseWith(resolver, text) {
  const construct = defList.document[':'.charCodeAt(0)];
  const usual = construct.resolveAll;
  construct.resolveAll = resolver;
  try {
    return parse(text, defList);
  } finally {
    construct.resolveAll = usual;
  }
}

test('definition lists are the same whether they are resolved one by one or all at once', () => {
  // Where it joins three lists, the library leaves the end at the second one's.
  const withoutEnds = (tree) => JSON.stringify(tree, (key, value) => (key === 'end' ? undefined : value), 1);
  const line = fc.constantFrom(
    ...['Term', 'Term\n: a', '\nTerm\n: a', '', ': a', ': : a', '  T\n  : a', '1. T\n   : a'],
    ...['> b', '> : a', '>\n> T\n> : a', '- c', '# d', '    e'],
  );
  const property = fc.property(fc.array(line, { maxLength: 12, size: 'max' }), (lines) => {
    const text = lines.join('\n');
    expect(withoutEnds(parse(text))).toBe(withoutEnds(parseWith(resolveWholePage, text)));
  });
  return fc.assert(property, { seed: 1, numRuns: 200 });
});

test('a long glossary is one list, and is resolved a term at a time', () => {
  const lengths = [];
  const counting = (events, context) => (lengths.push(events.length), resolveWholePage(events, context));
  const text = 'Term\n: Meaning\n\n'.repeat(200).trim();
  const [list, ...others] = parseWith(resolvingInParts(counting), text).children;
  expect([list.children.length, list.position.end.offset, others]).toEqual([400, text.length, []]);
  expect(Math.max(...lengths)).toBeLessThan(30);
  expect(parse(text).children).toEqual([list]);
});

test('a definition list is the same whether its marker or its term is looked for first', () => {
  const line = fc.constantFrom(
    'Term',
    '',
    ': a',
    ':',
    ':\ta',
    ':a',
    ':::',
    '  : a',
    '> b',
    '> : a',
    '- c',
    '# d',
  );
  const property = fc.property(fc.array(line, { maxLength: 8 }), (lines) => {
    const text = lines.join('\n');
    expect(parse(text, definitionList)).toEqual(parse(text, defList));
  });
  return fc.assert(property, { seed: 1, numRuns: 300 });
});

test('a callout’s colons start no search for a term', () => {
  const search = vi.spyOn(defList.document[':'.charCodeAt(0)], 'tokenize');
  onTestFinished(() => search.mockRestore());
  render('Text\n:::note\nText\n:::');
  expect(search).not.toHaveBeenCalled();
  expect(render('Term\n: Meaning').texts('dd')).toEqual(['Meaning']);
  expect(search).toHaveBeenCalled();
});

test('quotes and lists nest up to a limit, which is reported at its line and does not hold in code', () => {
  expect(render(`${'>'.repeat(200)} a`).faults).toEqual([]);
  expect(render(`Text.\n\n${'>'.repeat(20_000)}`).faults).toEqual(['3:201 error too-deep']);
  expect(render(`${'- '.repeat(2000)}a`).faults).toEqual(['1:201 error too-deep']);
  expect(render(fence('', '>'.repeat(20_000))).faults).toEqual([]);
});
