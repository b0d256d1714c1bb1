import { lineComments } from './comments.ts';
import type { Statement } from './outcome.ts';
import type { Section } from './script.ts';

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

/** The `// prints` comments of a fence that its output does not bear out. */
export function wrongClaims(section: Section, statements: readonly Statement[]): WrongClaim[] {
  const { opening, lines } = section;
  const ran = statements.filter(
    ({ firstLine }) => firstLine > opening && firstLine <= opening + lines.length,
  );
  if (ran.length === 0) return [];
  const wrong: WrongClaim[] = [];
  const consumed = new Map<Statement | undefined, number>();
  for (const claim of claimsOf(section)) {
    // A comment in a method's body, or between statements, speaks of output that comes from elsewhere.
    const own = ran.filter(
      (s) => s.firstLine <= claim.line && claim.line <= s.lastLine && (s.output !== '' || !s.isDefinition),
    );
    const printed = (own.length > 0 ? own : ran)
      .map(({ output }) => output)
      .join('')
      .split('\n')
      .map(squeeze)
      .filter(Boolean);
    if (claim.expected === 'nothing' && printed.length === 0) continue;
    const from = consumed.get(own[0]) ?? 0;
    const end = endOfMatch(printed, claim.expected, from);
    if (end !== undefined) consumed.set(own[0], end);
    else wrong.push({ ...claim, printed, outOfOrder: endOfMatch(printed, claim.expected, 0) !== undefined });
  }
  return wrong;
}

function claimsOf({ opening, lines }: Section): Claim[] {
  const comments = lineComments(lines.join('\n'));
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

/** Where the first run of whole lines that reads as the expected text ends. */
function endOfMatch(printed: readonly string[], expected: string, from: number): number | undefined {
  const wanted = [expected, expected.replace(/^"(.*)"$/, '$1').trim()];
  for (let start = from; start < printed.length; start++) {
    for (let end = start + 1; end <= printed.length; end++) {
      const run = printed.slice(start, end);
      if (run.join(' ').length > expected.length) break;
      if (wanted.includes(run.join(' ')) || wanted.includes(run.join(', '))) return end;
    }
  }
  return undefined;
}

function squeeze(text: string): string {
  return text.replace(/\s+/g, ' ').trim();
}
