import * as fc from 'fast-check';
import { toString } from 'hast-util-to-string';
import { describe, expect, test } from 'vitest';
import { differOnlyInLayout } from '../../src/plugins/compare/layout.ts';
import { fence, tabs } from '../support/markdown.js';
import { render } from '../support/rendered.js';

const code = (text) => fence('text', text);
const below = (node) =>
  (node.children ?? []).flatMap((child) => (child.properties ? [child, ...below(child)] : []));
const group = (bodies) => render(tabs('g', Object.fromEntries(bodies.map((body, n) => [`T${n}`, body]))));

/** The elements of tab `own` that `property` ties to tab `other`. */
function tied(page, own, other, property = 'dataMatch') {
  const panel = page.having('dataTabLabel')[own];
  return below(panel).filter(({ properties }) => properties[property]?.split(' ').includes(String(other)));
}

/** The pairs of lines that stand level. */
function level(first, second) {
  const page = group([code(first), code(second)]);
  const lines = (own, other) =>
    tied(page, own, other)
      .filter(({ tagName }) => tagName === 'span')
      .map(toString);
  const right = lines(1, 0);
  return lines(0, 1).map((line, row) => [line, right[row]]);
}

describe('lines that stand level', () => {
  test('are those that are alike, not only those that are equal', () => {
    expect(level('import a\ndef f(x) = x match {\n}', 'def f(x) = x match')).toEqual([
      ['def f(x) = x match {', 'def f(x) = x match'],
    ]);
  });

  test('are never braces or blank lines at the cost of a line with words', () => {
    expect(level('run(all)\n}\n\n}', '}\n\n}\nrun(all)')).toEqual([['run(all)', 'run(all)']]);
  });

  test('are found in tabs of thousands of lines', () => {
    const lines = Array.from({ length: 2000 }, (_, n) => `line${n}`).join('\n');
    expect(level(`extra\n${lines}`, lines).filter(([left, right]) => left === right)).toHaveLength(2000);
  });

  test('are as many on one side as on the other, and of the same kinds, for every pair of tabs', () => {
    const lines = fc.array(fc.constantFrom('a b', 'a c', '}', '', 'd'), { maxLength: 5 });
    const block = fc.oneof(
      lines.map((each) => code(each.join('\n'))),
      fc.constantFrom('Text.', 'More text.', '- item\n\n  ```\n  a b\n  ```'),
    );
    const body = fc.array(block, { minLength: 1, maxLength: 3 }).map((blocks) => blocks.join('\n\n'));
    const property = fc.property(fc.tuple(body, body, body), (bodies) => {
      const page = group(bodies);
      const kinds = (own, other) => tied(page, own, other).map(({ tagName }) => tagName);
      for (const [i, j] of [
        [0, 1],
        [0, 2],
        [1, 2],
      ])
        expect(kinds(i, j)).toEqual(kinds(j, i));
    });
    return fc.assert(property, { seed: 1, numRuns: 40 });
  });
});

test('prose is shown once only if its links and images are the same too', () => {
  const page = group(['Same.\n\n[Get it](/a.zip)', 'Same.\n\n[Get it](/b.zip)']);
  expect(tied(page, 0, 1, 'dataSame').map(toString)).toEqual(['Same.']);
});

describe('a difference only in layout', () => {
  test.each([
    ['class A {\n  def f = 1\n}', 'class A:\n  def f = 1', true],
    ['if (a) { // why\n  b\n} else {\n  c\n}', 'if (a) // why\n  b\nelse\n  c', true],
    ['f(a,\n  b)', 'f(a, b)', true],
    ['same', 'same', false],
    ['import {a} from "b"', 'import a from "b"', false],
    ['say("a b")', 'say("a  b")', false],
    ['val x', 'valx', false],
  ])('between %j and %j: %s', (first, second, expected) => {
    expect(differOnlyInLayout(first, second)).toBe(expected);
  });

  test('is noted for the pairs that have one, and not where their prose differs', () => {
    const page = group([code('a {\n}'), code('a:'), `Note.\n\n${code('a')}`]);
    expect(page.having('dataPairs').map(({ properties }) => properties.dataPairs)).toEqual(['0-1']);
  });
});
