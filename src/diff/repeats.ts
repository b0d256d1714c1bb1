import { hasChanges, type Change } from './compare.ts';

/** A change that a page makes this often is a pattern, and reading it once is enough. */
const leastRepeats = 4;

/** Keeps only the first of each change that a page's prose repeats, and notes there how often it does. */
export function withoutRepeats(changes: Change[]): Change[] {
  const counts = new Map<string, number>();
  const count = (change: Change): void => {
    const pattern = patternOf(change);
    if (pattern) counts.set(pattern, (counts.get(pattern) ?? 0) + 1);
    else change.children?.forEach(count);
  };
  changes.forEach(count);

  const seen = new Set<string>();
  const reduce = (change: Change): Change[] => {
    const { state, block } = change;
    const pattern = patternOf(change);
    if (!pattern) {
      const children = change.children?.flatMap(reduce);
      return [children && !hasChanges(children) ? { state: 'same', block } : { ...change, children }];
    }
    const total = counts.get(pattern) ?? 0;
    if (total < leastRepeats) return [change];
    if (seen.has(pattern)) return state === 'removed' ? [] : [{ state: 'same', block }];
    seen.add(pattern);
    return [{ ...change, repeats: total - 1 }];
  };
  return changes.flatMap(reduce);
}

/** Equal for two changes to prose that add and remove the same words. Code and headings are always shown. */
function patternOf({ state, block, words }: Change): string | undefined {
  if (state === 'same' || block.kind !== 'text') return undefined;
  if (!words) return `${state} ${block.key}`;
  const edits = words
    .filter(({ isSame }) => !isSame)
    .map(({ before, after }) => [before, after].map((tokens) => tokens.flatMap(({ key }) => key || [])));
  return JSON.stringify(edits);
}
