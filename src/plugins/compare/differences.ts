import { diffArrays } from 'diff';

/** A stretch of a code block that some other tabs of its group lack. */
export interface Difference {
  start: number;
  end: number;
  /** The places of those tabs in the group, counted from 0. */
  against: number[];
}

interface Word extends Difference {
  /** Which of its tab's blocks it is in. */
  block: number;
  text: string;
}

/** These bound the work by counting, not by time, so that every build marks the same. */
const most = { words: 5000, edits: 400, editsInGroup: 6000 };
/** Below this share of common words, marks would cover nearly everything and show nothing. */
const leastShared = 0.25;

/** White space is no word, so changes of indentation or line breaks alone are no difference. */
const word = /[\p{L}\p{M}\p{N}_]+|[-+*/<>=!&|:?^%~]+|\S/gu;

/**
 * Works out, for each pair of a group's tabs, which words only one of the two has. It takes the code of each block
 * of each tab, and gives the differences in the same order.
 */
export function findDifferences(code: string[][]): Difference[][][] {
  const tabs = code.map(wordsOf);
  let budget = most.editsInGroup;
  for (const [i, left] of tabs.entries()) {
    for (const [j, right] of tabs.entries()) {
      if (j > i && budget > 0) budget -= markPair(left, right, i, j);
    }
  }

  return code.map((blocks, tab) => joinNeighbours(tabs[tab] ?? [], blocks));
}

function wordsOf(blocks: string[]): Word[] {
  const words: Word[] = [];
  for (const [block, code] of blocks.entries()) {
    for (const { 0: text, index } of code.matchAll(word)) {
      if (words.length > most.words) return words;
      words.push({ block, text, start: index, end: index + text.length, against: [] });
    }
  }
  return words;
}

/** Makes one difference of words that stand together and differ from the same tabs. */
function joinNeighbours(words: Word[], blocks: string[]): Difference[][] {
  const found = blocks.map((): Difference[] => []);
  for (const { block, start, end, against } of words) {
    if (against.length === 0) continue;
    const last = found[block]?.at(-1);
    const gap = last && blocks[block]?.slice(last.end, start);
    if (last && String(last.against) === String(against) && (gap === '' || gap === ' ')) last.end = end;
    else found[block]?.push({ start, end, against });
  }
  return found;
}

/** Marks the words of two tabs against each other, and returns how many edits that cost. */
function markPair(left: Word[], right: Word[], i: number, j: number): number {
  if (left.length === 0 || right.length === 0 || Math.max(left.length, right.length) > most.words) return 0;
  const changes = diffArrays(left, right, {
    comparator: (a, b) => a.text === b.text,
    maxEditLength: most.edits,
  });
  if (!changes) return most.edits;
  const changed = changes.filter((change) => change.added || change.removed);
  const edits = changed.reduce((sum, change) => sum + change.count, 0);
  // Two unrelated programs still share their brackets, so likeness is judged on names and numbers.
  const names = (words: Word[]): number => words.filter(({ text }) => /[\p{L}\p{N}]/u.test(text)).length;
  const shared = names(changes.flatMap((change) => (change.added || change.removed ? [] : change.value)));
  if (shared < leastShared * Math.min(names(left), names(right))) return edits;
  for (const change of changed) for (const each of change.value) each.against.push(change.added ? i : j);
  return edits;
}
