import { diffArrays } from 'diff';

/** A line of code, the start of a code block, or any other block of a tab. */
export interface Row {
  /** Only rows of one kind can stand level. */
  kind: string;
  text: string;
  /** Whether two rows of its kind belong together even with no word in common, as two paragraphs do. */
  isBlock: boolean;
}

/** Lines with a smaller share of their words in common are unrelated. */
const leastLikeness = 0.4;
/** A pair of rows with no words, such as `}` or a blank line, must never outweigh a pair that has some. */
const weight = { punctuation: 0.2, block: 0.3 };

interface Words {
  row: Row;
  trimmed: string;
  words: Set<string>;
}

/**
 * The pairs of rows that should stand level, from top to bottom. The work is bounded by `mostComparisons` and not by
 * time, so that every build gives the same.
 */
export function alignRows<Each extends Row>(
  first: Each[],
  second: Each[],
  mostComparisons: number,
): [Each, Each][] {
  const indexes =
    first.length * second.length > mostComparisons
      ? pairEqualRows(first, second)
      : pairAlikeRows(first.map(wordsOf), second.map(wordsOf));
  return indexes.map(([i, j]) => [first[i] as Each, second[j] as Each]);
}

function wordsOf(row: Row): Words {
  return { row, trimmed: row.text.trim(), words: new Set(row.text.match(/[\p{L}\p{M}\p{N}_]+/gu)) };
}

/** How much is gained by setting two rows level. 0 means that they must not be. */
function likeness(a: Words, b: Words): number {
  if (a.row.kind !== b.row.kind) return 0;
  const base = a.row.isBlock ? weight.block : 0;
  if (a.trimmed === b.trimmed) {
    // Of several closing braces, the one at the same depth is the counterpart.
    const sameIndentation = a.row.text === b.row.text ? 0.01 : 0;
    return base + sameIndentation + (a.words.size > 0 ? 1 : weight.punctuation);
  }
  let shared = 0;
  for (const word of a.words) if (b.words.has(word)) shared++;
  const share = shared && (2 * shared) / (a.words.size + b.words.size);
  return base + (share >= leastLikeness ? share * 0.95 : 0);
}

/** Needleman–Wunsch alignment, with free gaps. */
function pairAlikeRows(left: Words[], right: Words[]): [number, number][] {
  const width = right.length + 1;
  const totals = new Float64Array((left.length + 1) * width);
  /** The best total for the rows from `i` and `j` on. */
  const total = (i: number, j: number): number => totals[i * width + j] ?? 0;
  const paired = (i: number, j: number): number => {
    const gain = likeness(left[i] as Words, right[j] as Words);
    return gain > 0 ? gain + total(i + 1, j + 1) : -1;
  };
  for (let i = left.length - 1; i >= 0; i--) {
    for (let j = right.length - 1; j >= 0; j--)
      totals[i * width + j] = Math.max(paired(i, j), total(i + 1, j), total(i, j + 1));
  }

  const pairs: [number, number][] = [];
  for (let i = 0, j = 0; i < left.length && j < right.length;) {
    if (paired(i, j) === total(i, j)) pairs.push([i++, j++]);
    else if (total(i + 1, j) === total(i, j)) i++;
    else j++;
  }
  return pairs;
}

/** For long tabs: an ordinary diff, which is quick when few rows differ. */
function pairEqualRows(left: Row[], right: Row[]): [number, number][] {
  const keysOf = (rows: Row[]): string[] => rows.map(({ kind, text }) => `${kind} ${text.trim()}`);
  const pairs: [number, number][] = [];
  let i = 0;
  let j = 0;
  for (const { added, removed, count } of diffArrays(keysOf(left), keysOf(right), { maxEditLength: 1000 }) ??
    []) {
    if (added) j += count;
    else if (removed) i += count;
    else for (let row = 0; row < count; row++) pairs.push([i++, j++]);
  }
  return pairs;
}
