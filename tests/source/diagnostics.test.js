import { expect, test } from 'vitest';
import { error, placeAt } from '../../src/diagnostics/diagnostic.ts';
import { formatDiagnostic, formatForGitHub } from '../../src/diagnostics/format.ts';
import { isTimeout, withinTime } from '../../src/diagnostics/time-limit.ts';

const at = (text, offset, diagnostic = error('kind', 'wrong', 'Mend it.')) => ({
  ...placeAt('/site/a.md', text, offset),
  ...diagnostic,
});

test('a message shows the place, the line with a caret, and the mend', () => {
  expect(formatDiagnostic(at('one\n\ttwo three\n', 9), '/site')).toBe(
    'a.md:2:6: error: wrong\n  2 | \ttwo three\n    | \t    ^\n  Mend it.',
  );
});

test('a long line is cut around the fault', () => {
  const [, line, caret] = formatDiagnostic(at(`${'a'.repeat(500)}X${'b'.repeat(500)}`, 500), '/site').split(
    '\n',
  );
  expect(line.length).toBeLessThan(130);
  expect(line[caret.indexOf('^')]).toBe('X');
});

test("a page's control characters do not reach the terminal", () => {
  expect(formatDiagnostic(at('\u001B[2J', 0, error('kind', 'has \u001B[2J')), '/site')).not.toContain(
    '\u001B',
  );
});

test('a GitHub annotation stays on one line', () => {
  expect(
    formatForGitHub({ ...at('x', 0, error('kind', '100%\n::x', 'Mend.')), file: '/site/a,b.md' }, '/site'),
  ).toBe('::error file=a%2Cb.md,line=1,col=1,title=kind::100%25%0A::x%0AMend.');
});

test('work that never ends is stopped', () => {
  const endless = () => {
    for (;;);
  };
  expect(() => withinTime(endless, 0.01)).toThrow(expect.toSatisfy(isTimeout));
});
