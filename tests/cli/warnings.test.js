import { expect, test } from 'vitest';
import { SeenCauses, summarizeWarnings } from '../../src/diagnostics/summary.ts';
import { contentOf } from '../support/content.js';

const at = (file, line, message, severity = 'warning') => ({
  file,
  line,
  column: 1,
  severity,
  code: 'kind',
  message,
});
const shown = ({ warnings }) => warnings.map(({ file, line, message }) => `${file}:${line} ${message}`);

test('a cause is named once, with its count and its first place', () => {
  const found = [at('b', 1, 'x'), at('a', 9, 'x'), at('a', 2, 'x'), at('a', 2, 'x'), at('a', 1, 'y')];
  expect(shown(summarizeWarnings(found))).toEqual(['a:2 x (the first of 3, in 2 files)', 'a:1 y']);
});

test('links into a folder that the site lacks have one cause, however they are written', async () => {
  const { diagnostics } = await contentOf({
    'a.md': '# A\n\n[1](api/x.html) [2](api/deep/y.html) [3](sub/gone.md) [4](sub/lost.md)',
    'sub/b.md': '# B\n\n[5](../api/z.html)',
  });
  expect(summarizeWarnings(diagnostics).warnings.map(({ message }) => message)).toEqual([
    expect.stringMatching(/'api\/x.html'.* \(the first of 3 that lead into \/tour\/api\/, in 2 files\)$/),
    expect.stringContaining('gone.md'),
    expect.stringContaining('lost.md'),
  ]);
});

test('of a kind with many causes, the commonest are shown and the others counted', () => {
  const rare = Array.from({ length: 11 }, (_, index) => at('a', index + 1, `rare ${index}`));
  const other = { ...at('z', 3, 'other'), code: 'other' };
  const summary = summarizeWarnings([...rare, at('z', 1, 'common'), at('z', 2, 'common'), other]);
  expect(shown(summary)).toEqual([
    'z:1 common (the first of 2, in 1 file)',
    ...shown({ warnings: rare.slice(0, 4) }),
    'z:3 other',
  ]);
  expect(summary.omissions).toEqual(['… and 7 more kind warnings. `tabtour check` lists them all.']);
});

test('a dev server names a cause again only when it comes back', () => {
  const seen = new SeenCauses();
  const afterSave = (found) => {
    seen.noteSave();
    return seen.takeNew(found).length;
  };
  expect(seen.takeNew([at('a', 1, 'x')])).toHaveLength(1);
  expect(seen.takeNew([at('b', 1, 'x')])).toHaveLength(0);
  expect([[at('a', 2, 'x')], [at('a', 3, 'x')], [], [at('a', 1, 'x')]].map(afterSave)).toEqual([0, 0, 0, 1]);
});

test('a dev server shows the same error at each of its places', () => {
  const seen = new SeenCauses();
  const errors = [at('a', 1, 'x', 'error'), at('b', 1, 'x', 'error'), at('a', 1, 'x', 'error')];
  expect(errors.map((error) => seen.takeNew([error]).length)).toEqual([1, 1, 0]);
});
