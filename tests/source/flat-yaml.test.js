import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { readFlatYaml } from '../../src/source/flat-yaml.ts';
import { parseYaml } from '../../src/source/yaml.ts';

const pieces = [
  'a',
  'é',
  '字',
  'No',
  'null',
  '7',
  '0',
  '1e3',
  ' ',
  '"',
  "'",
  ':',
  '#',
  '/',
  '-',
  '[',
  '*',
  '\\',
  '\t',
  '\u00A0',
  '\uFDD0',
];
const value = fc
  .array(fc.oneof({ arbitrary: fc.constant('word'), weight: 2 }, fc.constantFrom(...pieces)), {
    maxLength: 3,
  })
  .map((all) => all.join(''));
const line = fc.tuple(
  fc.constantFrom('title', 'num', 'next-page', 'null', 'On', '  in'),
  value,
  fc.constantFrom('', '', '"'),
);

test('whatever the quick reader of front matter accepts, it reads as the full parser does', () => {
  let accepted = 0;
  const property = fc.property(fc.array(line, { maxLength: 3 }), (lines) => {
    const text = lines.map(([key, typed, quote]) => `${key}: ${quote}${typed}${quote}\n\n`).join('');
    const quick = readFlatYaml(text, 0);
    if (!quick) return;
    accepted++;
    // A comment at the end changes nothing, but sends the text to the full parser.
    expect(quick).toEqual(parseYaml({ file: 'a.md', text: `${text}# end` }));
  });
  fc.assert(property, { seed: 1, numRuns: 5000 });
  expect(accepted).toBeGreaterThan(200);
});
