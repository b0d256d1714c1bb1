import { hasModifier, modifiersOf } from '../../examples/fences.ts';
import { linesOf } from '../prints/claims.ts';
import { outputLimit, type OutputLengths, type ProgramResult } from '../process/run-program.ts';
import type { Message, Outcome } from '../scripts/outcome.ts';
import type { Script, Section } from '../scripts/script.ts';

/** The name of the file that a command is given, before its extension. */
export const exampleName = 'example';

/** Runs a program, of which `last` is the last fence. */
export type Execute = (code: string, last: Section, skip: OutputLengths) => Promise<ProgramResult>;

const nothingPrinted = { stdout: '', stderr: '', lengths: { stdout: 0, stderr: 0 } };

/**
 * Runs each fence after the fences before it, as one program. A fence's output is what that run prints more
 * than the run before. So any language shares one scope, and tabtour adds no code of its own to an example.
 */
export async function runFences({ sections }: Script, execute: Execute): Promise<Outcome> {
  const outcome: Outcome = { messages: [], statements: [], expected: [] };
  const report = (kind: Message['kind'], line: number, text = ''): void =>
    void outcome.messages.push({ kind, line, column: 0, text });

  for (const { fence, opening } of sections) {
    const modifiers = fence.marker?.split(':').slice(1) ?? [];
    if (!modifiers.every((word) => modifiersOf.verify.includes(word))) report('modifier', opening);
  }
  if (outcome.messages.length > 0) return outcome;

  let earlierLines: string[] = [];
  let earlier = nothingPrinted;
  for (const section of sections) {
    const { fence, opening, lines } = section;
    if (hasModifier(fence, 'reset')) {
      earlierLines = [];
      earlier = nothingPrinted;
    }
    const program = [...earlierLines, ...lines];
    const skip = { stdout: toSkip(earlier.lengths.stdout), stderr: toSkip(earlier.lengths.stderr) };
    const result = await execute(`${program.join('\n')}\n`, section, skip);
    const stdout = skip.stdout > 0 ? result.stdout : addedOutput(earlier.stdout, result.stdout);
    const stderr = skip.stderr > 0 ? result.stderr : addedOutput(earlier.stderr, result.stderr);
    const mustFail = hasModifier(fence, 'crash', 'fail');
    const failed = result.status !== 0;

    if (result.timedOut) {
      report('time-limit', opening);
      break;
    }
    if (failed && !mustFail) {
      const blamed = linesBlamedBy(stderr).find(
        (line) => line > earlierLines.length && line <= program.length,
      );
      report(
        'command-fails',
        blamed ? opening + blamed - earlierLines.length : opening,
        failureOf(stderr, result),
      );
      break;
    }
    if (mustFail && !failed) report(hasModifier(fence, 'fail') ? 'no-failure' : 'no-crash', opening);
    if (failed) {
      const kind = hasModifier(fence, 'fail') ? 'error' : 'exception';
      outcome.expected.push({ line: opening + 1, kind, text: failureOf(stderr, result) });
    }
    outcome.statements.push({
      firstLine: opening + 1,
      lastLine: opening + lines.length,
      isDefinition: false,
      output: failed || hasModifier(fence, 'passthrough') ? stdout : stdout + stderr,
      values: [],
    });
    if (mustFail) continue;
    earlierLines = program;
    earlier = result;
  }
  return outcome;
}

/** A flood from the earlier fences would leave no room for this one's output, so it is passed over by its length. */
function toSkip(earlierLength: number): number {
  return earlierLength > outputLimit / 2 ? earlierLength : 0;
}

/** What a run printed more than the run before it. */
export function addedOutput(before: string, after: string): string {
  if (after.startsWith(before)) return after.slice(before.length);
  // An earlier fence's timer may print after this fence does.
  const old = linesOf(before);
  let found = 0;
  const added = linesOf(after).filter((line) => {
    if (line !== old[found]) return true;
    found++;
    return false;
  });
  // Otherwise the earlier output varies, and only its length is known.
  return (found === old.length ? added : linesOf(after).slice(old.length)).join('');
}

/** The lines of the program, from 1, that an error report names: `example.js:3`, `"example.py", line 3`. */
function linesBlamedBy(stderr: string): number[] {
  const mention = new RegExp(String.raw`\b${exampleName}\.[\w.]+"?(?:[,:]? line |[:(])(\d+)`, 'g');
  return Array.from(stderr.matchAll(mention), ([, line]) => Number(line));
}

const namesException = /^[\w.$]*(?:Error|Exception)\b(?: \[\w+\])?(?::|$)/;
const stackFrame = /^\s+(?:at |from |File ")|^Traceback |^Node\.js v/;

/** An error report without its stack trace, whose frames depend on the runtime's exact version. */
export function failureOf(stderr: string, { status }: Pick<ProgramResult, 'status'>): string {
  const lines = stderr.split(/\r?\n/);
  const start = lines.findLastIndex((line) => namesException.test(line));
  const rest = lines.slice(Math.max(0, start));
  const firstFrame = start < 0 ? -1 : rest.findIndex((line) => stackFrame.test(line));
  const said = firstFrame < 0 ? rest.filter((line) => !stackFrame.test(line)) : rest.slice(0, firstFrame);
  // The program's line numbers count the earlier fences, and would mislead.
  const place = new RegExp(String.raw`^(?:\./)?${exampleName}\.[\w.]+(?::|: line )\d+(?::\d+)?:? ?`, 'gm');
  const ended = typeof status === 'number' ? `exit status ${status}` : `ended by ${status}`;
  return said.join('\n').replace(place, '').trim() || ended;
}
