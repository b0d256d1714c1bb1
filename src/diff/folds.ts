import type { Change } from './compare.ts';

/** How many unchanged lines of code stay on each side of a change. */
const linesOfContext = 2;
/** Folding fewer would save no room. */
const leastFoldedLines = 3;

/** Splits a list of changes into single ones to show, and runs of unchanged blocks to fold away. */
export function withFolds(changes: Change[]): (Change | Change[])[] {
  const isChanged = (index: number): boolean => (changes[index]?.state ?? 'same') !== 'same';
  const isContext = ({ block }: Change, index: number): boolean => {
    if (block.isHeading || block.kind === 'cell' || block.kind === 'lines') return true;
    if (block.kind === 'line')
      return changes
        .slice(Math.max(0, index - linesOfContext), index + linesOfContext + 1)
        .some(({ state }) => state !== 'same');
    // The sentence that introduces a changed list, table or example.
    const next = changes[index + 1]?.block;
    return block.kind === 'text' && isChanged(index + 1) && next?.kind !== 'text' && next?.kind !== 'section';
  };

  const parts: (Change | Change[])[] = [];
  for (const [index, change] of changes.entries()) {
    const last = parts.at(-1);
    if (isChanged(index) || isContext(change, index)) parts.push(change);
    else if (Array.isArray(last)) last.push(change);
    else parts.push([change]);
  }
  const isTooShort = (run: Change[]): boolean =>
    run[0]?.block.kind === 'line' && run.length < leastFoldedLines;
  return parts.flatMap((part) => (Array.isArray(part) && isTooShort(part) ? part : [part]));
}
