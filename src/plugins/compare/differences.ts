import { diffArrays } from 'diff';
import type { Code } from 'mdast';
import type { TabGroup } from '../tabs/nodes.ts';
import { walk } from '../walk.ts';

/** A stretch of a code block that some other tabs of its group lack. */
export interface Difference {
  start: number;
  end: number;
  /** The places of those tabs in the group, counted from 0. */
  against: number[];
}

interface Word extends Difference {
  code: Code;
  text: string;
}

/** These bound the work by counting, not by time, so that every build marks the same. */
const most = { words: 5000, edits: 400, editsInGroup: 6000 };
/** Below this share of common words, marks would cover nearly everything and show nothing. */
const leastShared = 0.25;

/** White space is no word, so changes of indentation or line breaks alone are no difference. */
const word = /[\p{L}\p{M}\p{N}_]+|[-+*/<>=!&|:?^%~]+|\S/gu;

/** Works out, for the code in each pair of a group's tabs, which words only one of the two has. */
export function findDifferences(group: TabGroup): Map<Code, Difference[]> {
  const tabs = group.children.map((tab) => {
    const words: Word[] = [];
    walk(tab, (code) => {
      if (code.type !== 'code') return code.type !== 'tabGroup' || code.children.length === 1;
      for (const { 0: text, index } of code.value.matchAll(word)) {
        if (words.length > most.words) break;
        words.push({ code, text, start: index, end: index + text.length, against: [] });
      }
      return false;
    });
    return words;
  });

  let budget = most.editsInGroup;
  for (const [i, left] of tabs.entries()) {
    for (const [j, right] of tabs.entries()) {
      if (j > i && budget > 0) budget -= markPair(left, right, i, j);
    }
  }

  const found = new Map<Code, Difference[]>();
  for (const { code, start, end, against } of tabs.flat()) {
    if (against.length === 0) continue;
    const list = found.get(code) ?? [];
    found.set(code, list);
    const last = list.at(-1);
    if (last && String(last.against) === String(against) && /^ ?$/.test(code.value.slice(last.end, start)))
      last.end = end;
    else list.push({ start, end, against });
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
