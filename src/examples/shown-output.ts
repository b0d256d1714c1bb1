import { sizeOf, type Fence } from './fences.ts';
import type { Result, ResultLine } from './format.ts';
import { maskScala } from './scala/scan.ts';
import { statementsIn } from './scala/statements.ts';
import { fitValue } from './scala/value-layout.ts';

/** mdoc's sizes, for a fence that sets only the other one. */
const usualSize = { width: 80, height: 50 };

const valueStart = /^(`[^`]+`|[^\s:]+): .+? = /;

/**
 * What a reader is shown of a result. `var n = 0; n += 4` must not be answered with `n: Int = 0`, so a value that the
 * fence changes comes last, as the fence leaves it. Where only its first value is recorded, it is left out.
 */
export function shownOutput({ output = [], changed = [] }: Result, fence: Fence): ResultLine[] {
  if (!output.some(({ value }) => value)) return output;
  const outdated = new Set([
    ...changed.flatMap((line) => nameOf(line) ?? []),
    ...reassignedIn(fence.node.value),
  ]);
  const current = entriesOf(output).filter(([first = {}]) => !outdated.has(nameOf(first) ?? ''));
  return [...current, ...entriesOf(changed)].flatMap((entry) => resized(entry, fence));
}

function nameOf({ value = '' }: ResultLine): string | undefined {
  return valueStart.exec(value)?.[1];
}

/** The lines of each value together, and each other line by itself. */
function entriesOf(lines: readonly ResultLine[]): ResultLine[][] {
  const entries: ResultLine[][] = [];
  for (const line of lines) {
    const last = entries.at(-1);
    const goesOn = line.value !== undefined && !nameOf(line) && last?.[0]?.value !== undefined;
    if (goesOn) last.push(line);
    else entries.push([line]);
  }
  return entries;
}

/** The variables of a fence to which it assigns after their definition. */
function reassignedIn(code: string): string[] {
  if (!/\bvar\b/.test(code)) return [];
  const assignments = maskScala(code).matchAll(
    /(?<![\p{L}\p{N}_.]|\bva[lr]\s+)([\p{L}\p{N}_]+)\s*[-+*/%:&|^]*=(?![=>])/gu,
  );
  const assigned = new Set(Array.from(assignments, ([, name]) => name));
  return statementsIn(code)
    .flatMap(({ keyword, defines }) => (keyword === 'var' ? defines : []))
    .filter((name) => assigned.has(name));
}

function resized(entry: ResultLine[], fence: Fence): ResultLine[] {
  const [width, height] = [sizeOf(fence, 'width'), sizeOf(fence, 'height')];
  const text = entry.map(({ value }) => value).join('\n');
  const lead = entry[0]?.value && valueStart.exec(text)?.[0];
  if (!lead || (width ?? height) === undefined) return entry;
  const size = { width: width ?? usualSize.width, height: height ?? usualSize.height };
  return fitValue(lead, text.slice(lead.length), size).map((value) => ({ value }));
}
