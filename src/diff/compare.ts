import { diffArrays } from 'diff';
import { alignRows, type Row } from './align.ts';
import type { Block, TargetOf } from './blocks.ts';
import { tokensOf, withSpaces } from './inline.ts';
import { compareWords, type Stretch } from './words.ts';

/** What became of one block. A changed one has the changes of its children, or those of its words. */
export interface Change {
  state: 'same' | 'added' | 'removed' | 'changed';
  /** The newer block, unless it was removed. */
  block: Block;
  children?: Change[];
  words?: Stretch[];
  /** In how many more places the page makes the same change. */
  repeats?: number;
}

export interface Targets {
  before: TargetOf;
  after: TargetOf;
}

/** These bound the work by counting, not by time, so that every build gives the same. */
const most = { edits: 2000, comparisons: 250_000 };

/** Two of these must share words to be versions of each other. Two tables at one place are, whatever they hold. */
const needsLikeness = new Set(['text', 'line', 'li', 'tr', 'section', 'tab']);

export function hasChanges(changes: Change[]): boolean {
  return changes.some(({ state }) => state !== 'same');
}

export function compareBlocks(before: Block[], after: Block[], targets: Targets): Change[] {
  const changes: Change[] = [];
  let [olderAt, newerAt] = [0, 0];
  const passTo = (older: number, newer: number): void => {
    // That only one release has recorded an example's result says nothing about the example.
    for (const block of before.slice(olderAt, older))
      if (block.kind !== 'results') changes.push({ state: 'removed', block });
    for (const block of after.slice(newerAt, newer))
      changes.push({ state: block.kind === 'results' ? 'same' : 'added', block });
    [olderAt, newerAt] = [older + 1, newer + 1];
  };
  for (const [older, newer] of pairsOf(before, after)) {
    passTo(older, newer);
    changes.push(comparePair(before[older] as Block, after[newer] as Block, targets));
  }
  passTo(before.length, after.length);
  return withTabsMatched(changes, targets);
}

function comparePair(before: Block, block: Block, targets: Targets): Change {
  if (before.key === block.key) return { state: 'same', block };
  if (block.children) {
    const children = compareBlocks(before.children ?? [], block.children, targets);
    return hasChanges(children) ? { state: 'changed', block, children } : { state: 'same', block };
  }
  const words = compareWords(
    tokensOf(before.inline ?? [], targets.before),
    tokensOf(block.inline ?? [], targets.after),
  );
  // In code, white space may matter.
  const isSame = block.kind !== 'line' && words.every((stretch) => stretch.isSame);
  return isSame ? { state: 'same', block } : { state: 'changed', block, words };
}

/** The indexes of the blocks that are versions of each other: those that are equal, and between them those that are alike. */
function pairsOf(before: Block[], after: Block[]): [number, number][] {
  const identityOf = ({ kind, name, key }: Block): string => `${kind} ${name ?? key}`;
  const runs = diffArrays(before.map(identityOf), after.map(identityOf), { maxEditLength: most.edits }) ?? [];
  const pairs: [number, number][] = [];
  const pairAlikeUpTo = (olderEnd: number, newerEnd: number): void => {
    const [older = -1, newer = -1] = pairs.at(-1) ?? [];
    const alike = alignRows(
      rowsOf(before, older + 1, olderEnd),
      rowsOf(after, newer + 1, newerEnd),
      most.comparisons,
    );
    for (const [first, second] of alike) pairs.push([first.index, second.index]);
  };

  let [older, newer] = [0, 0];
  for (const { added, removed, count } of runs) {
    if (added) newer += count;
    else if (removed) older += count;
    else {
      pairAlikeUpTo(older, newer);
      for (let step = 0; step < count; step++) pairs.push([older++, newer++]);
    }
  }
  pairAlikeUpTo(before.length, after.length);
  return pairs;
}

function rowsOf(blocks: Block[], start: number, end: number): (Row & { index: number })[] {
  return blocks.slice(start, end).map(({ kind, text }, at) => ({
    kind,
    text: withSpaces(text),
    isBlock: !needsLikeness.has(kind),
    index: start + at,
  }));
}

/** The order of tabs means nothing, so one that has moved is compared with itself, at its new place. */
function withTabsMatched(changes: Change[], targets: Targets): Change[] {
  const tabsThatAre = (wanted: Change['state']): Change[] =>
    changes.filter(({ state, block }) => state === wanted && block.kind === 'tab');
  const replaced = new Map<Change, Change[]>();
  for (const added of tabsThatAre('added')) {
    const removed = tabsThatAre('removed').find(
      (change) => change.block.name === added.block.name && !replaced.has(change),
    );
    if (removed) replaced.set(removed, []).set(added, [comparePair(removed.block, added.block, targets)]);
  }
  return changes.flatMap((change) => replaced.get(change) ?? change);
}
