import type { Statement } from '../scripts/outcome.ts';
import { holdsLine, type Section } from '../scripts/script.ts';
import { lineComments } from './comments.ts';

/** A `// prints` comment, at its line and column in the script. */
interface Claim {
  line: number;
  column: number;
  expected: string;
}

export interface WrongClaim extends Claim {
  /** The output that it was held against. */
  printed: string[];
  /** Whether the text was printed, but before that of an earlier comment. */
  outOfOrder: boolean;
}

export interface CheckedClaims {
  /** The comments that the output does not bear out. */
  wrong: WrongClaim[];
  /** The lines of each statement's output, from 0, that the other comments give. */
  claimed: Map<Statement, Set<number>>;
}

/** A line of output, which several statements may have printed a part of. */
interface PrintedLine {
  text: string;
  parts: { statement: Statement; index: number }[];
}

/** Holds a fence's `// prints` comments against its output. */
export function checkClaims(section: Section, statements: readonly Statement[]): CheckedClaims {
  const ran = statements.filter(({ firstLine }) => holdsLine(section, firstLine));
  const checked: CheckedClaims = { wrong: [], claimed: new Map() };
  if (ran.length === 0) return checked;
  const consumed = new Map<Statement | undefined, number>();
  for (const claim of claimsOf(section)) {
    // A comment in a method's body, or between statements, speaks of output that comes from elsewhere.
    const own = ran.filter(
      (s) => s.firstLine <= claim.line && claim.line <= s.lastLine && (s.output !== '' || !s.isDefinition),
    );
    const lines = printedLines(own.length > 0 ? own : ran);
    const printed = lines.map(({ text }) => text);
    if (claim.expected === 'nothing' && printed.length === 0) continue;
    const match = findMatch(printed, claim.expected, consumed.get(own[0]) ?? 0);
    if (!match) {
      checked.wrong.push({ ...claim, printed, outOfOrder: !!findMatch(printed, claim.expected, 0) });
      continue;
    }
    consumed.set(own[0], match.end);
    for (const { statement, index } of lines.slice(match.start, match.end).flatMap(({ parts }) => parts))
      checked.claimed.set(statement, (checked.claimed.get(statement) ?? new Set<number>()).add(index));
  }
  return checked;
}

/** Each line with its line break, if it has one. */
export function linesOf(output: string): string[] {
  return output.split(/(?<=\n)/);
}

/** The lines that are not blank, with their white space squeezed. */
function printedLines(statements: readonly Statement[]): PrintedLine[] {
  const lines: PrintedLine[] = [];
  for (const statement of statements) {
    for (const [index, text] of linesOf(statement.output).entries()) {
      const unfinished = lines.at(-1)?.text.endsWith('\n') === false ? lines.pop() : undefined;
      lines.push({
        text: (unfinished?.text ?? '') + text,
        parts: [...(unfinished?.parts ?? []), { statement, index }],
      });
    }
  }
  return lines.map((line) => ({ ...line, text: squeeze(line.text) })).filter(({ text }) => text);
}

function claimsOf({ fence, opening, lines }: Section): Claim[] {
  const comments = lineComments(lines.join('\n'), fence.language);
  return comments.flatMap(({ line, column, text }, index) => {
    const match = /^\s*prints(?::|\s|$)(.*)/.exec(text);
    if (!match) return [];
    const below = comments
      .slice(index + 1)
      .filter((next, step) => next.alone && next.line === line + step + 1);
    const expected = squeeze(match[1] ?? '') || squeeze(below.map((next) => next.text).join(' '));
    return expected ? [{ line: opening + 1 + line, column, expected }] : [];
  });
}

/** The first run of whole lines that reads as the expected text. */
function findMatch(
  printed: readonly string[],
  expected: string,
  from: number,
): { start: number; end: number } | undefined {
  const wanted = [expected, expected.replace(/^"(.*)"$/, '$1').trim()];
  for (let start = from; start < printed.length; start++) {
    for (let end = start + 1; end <= printed.length; end++) {
      const run = printed.slice(start, end);
      if (run.join(' ').length > expected.length) break;
      if (wanted.includes(run.join(' ')) || wanted.includes(run.join(', '))) return { start, end };
    }
  }
  return undefined;
}

function squeeze(text: string): string {
  return text.replace(/\s+/g, ' ').trim();
}
