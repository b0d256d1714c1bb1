import { hasModifier } from '../../examples/fences.ts';
import type { LineKind, ResultLine } from '../../examples/format.ts';
import { checkClaims, linesOf } from '../prints/claims.ts';
import type { Outcome, Statement } from '../scripts/outcome.ts';
import { holdsLine, type Section } from '../scripts/script.ts';
import { spellType } from './scala-types.ts';
import { stableText, withoutWrappers } from './stable-text.ts';

/** A runaway loop must not fill the results file and the page. */
const mostLines = 1000;

/** What the reader is shown under one fence. */
export function outputOf(section: Section, outcome: Outcome): ResultLine[] {
  const statements = outcome.statements.filter(({ firstLine }) => holdsLine(section, firstLine));
  if (hasModifier(section.fence, 'passthrough'))
    return recorded('printed', statements.map(({ output }) => output).join(''));

  const { claimed } = checkClaims(section, outcome.statements);
  const parts: ResultLine[][] = [];
  // Statements may print parts of one line, so their output is joined up to the next value.
  let printed = '';
  for (const statement of statements) {
    printed += unclaimed(statement, claimed.get(statement));
    if (statement.values.length === 0) continue;
    parts.push(recorded('printed', printed), statement.values.flatMap(valueLines));
    printed = '';
  }
  const lines = [...parts.flat(), ...recorded('printed', printed)];
  const expected = outcome.expected.filter(({ line }) => holdsLine(section, line));
  return [
    ...(lines.length > mostLines ? [...lines.slice(0, mostLines), { printed: '…' }] : lines),
    ...expected.flatMap(({ kind, text }) => recorded(kind, tidyMessage(text))),
  ];
}

/** The values that one fence defined and then changed, as it left them. */
export function changedValuesOf(section: Section, outcome: Outcome): ResultLine[] {
  return outcome.statements
    .filter(({ firstLine }) => holdsLine(section, firstLine))
    .flatMap(({ values }) => values)
    .flatMap(({ changedTo, ...value }) =>
      changedTo === undefined ? [] : valueLines({ ...value, text: changedTo }),
    );
}

/**
 * A statement's output without the lines that `prints` comments give. Those between other lines stay, since
 * the output would be wrong with a gap in it.
 */
function unclaimed({ output }: Statement, claimed: ReadonlySet<number> | undefined): string {
  if (!claimed) return output;
  const lines = linesOf(output);
  const isUnclaimed = (line: string, index: number): boolean => line.trim() !== '' && !claimed.has(index);
  return lines.some(isUnclaimed)
    ? lines.slice(lines.findIndex(isUnclaimed), lines.findLastIndex(isUnclaimed) + 1).join('')
    : '';
}

function valueLines({ name, type, text }: Statement['values'][number]): ResultLine[] {
  return recorded('value', `${name}: ${spellType(withoutWrappers(type))} = ${text}`);
}

/** mdoc lays out Scala 3's messages in another way than Scala 2's, which is no difference between them. */
function tidyMessage(text: string): string {
  return (
    text
      .replace(/\s*\n/g, '\n')
      .replace(/^warn:$/gm, 'warning:')
      // `Found:` stays on its own line, above `Required:`.
      .replace(/^(error|warning):\n(?!Found:)/gm, '$1: ')
      .trim()
  );
}

function recorded(kind: LineKind, text: string): ResultLine[] {
  const stable = stableText(text).replace(/\n$/, '');
  return stable.trim() === '' ? [] : stable.split('\n').map((line) => ({ [kind]: line }));
}
