import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { readFlatYaml } from '../../src/source/flat-yaml.ts';
import { entriesAsTyped } from '../../src/source/front-matter/as-typed.ts';
import { parseYaml } from '../../src/source/front-matter/yaml.ts';

/** Says whether the YAML counts as flat, and expects it then to give all that the parser gives. */
function isFlat(yaml) {
  const text = `---\n${yaml}\n---\n`;
  const range = [4, text.length - 4];
  const flat = readFlatYaml(text, ...range);
  if (!flat) return false;
  const parsed = parseYaml({ file: 'page.md', text }, ...range);
  expect(flat).toEqual(parsed);
  expect(entriesAsTyped(flat.value)).toEqual(entriesAsTyped(parsed.value));
  return true;
}

test.each([
  ['title: Traits, mixins (and "more") \n\nnum: 12\nnext-page: tuples', true],
  ['title: 型\npermalink: /a/b.html\nredirect_from: "/a: #b"\nanswer: "no"', true],
  ['constructor: a\ntitle:   ""', true],
  ...['', 'a:', 'a: b\n  c', 'a:\n- b', 'a: b\na: c', 'a: b # c', 'a: b: c', 'a:b', '# a'].map((yaml) => [
    yaml,
    false,
  ]),
  ...['a: No', 'null: a', 'a: 3.0', 'a: 010', 'a: 2020-01-02', 'a: "\\n"', 'a: *b'].map((yaml) => [
    yaml,
    false,
  ]),
  ...['a:\u00A0b', 'a: b\u3000', 'a: b\uFDD0', 'a: b\t', 'a: b\u2028c: d'].map((yaml) => [yaml, false]),
])('%j is flat: %s', (yaml, expected) => {
  expect(isFlat(yaml)).toBe(expected);
});

test('flat front matter is read as the YAML parser reads it', async () => {
  const words = ['a', 'é', '型', '😀', '/', '0', '1', 'e', ' ', 'null', 'Off'];
  const symbols = [...'"\'\\:#-.,[]{}&*!|>%@`~?=<_\t\n\u00A0\u0085\u3000\uFEFF\uFDD0'];
  const piece = fc.oneof({ arbitrary: fc.constantFrom(...words), weight: 2 }, fc.constantFrom(...symbols));
  const line = fc
    .tuple(
      fc.constantFrom('a', 'b-c', 'd_1', 'e'),
      fc.constantFrom('', '"'),
      fc.array(piece, { maxLength: 4 }),
    )
    .map(([key, quote, pieces]) => `${key}: ${quote}${pieces.join('')}${quote}`);
  const samples = await fc.sample(fc.array(line, { minLength: 1, maxLength: 2 }), { seed: 1, numRuns: 2000 });
  const flat = samples.filter((lines) => isFlat(lines.join('\n')));
  expect(flat.length).toBeGreaterThan(samples.length / 5);
});
