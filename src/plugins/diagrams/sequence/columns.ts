import { widthOf } from '../text.ts';
import type { Participant, Step } from './read.ts';

export const gap = 10;
/** How far a message to its own sender reaches out. */
export const loopWidth = 28;

export function boxWidth(lines: string[]): number {
  return Math.max(64, widthOf(lines) + 2 * gap);
}

/** The x of each lifeline: as far left as the text between it and those before it allows. */
export function columnsFor(participants: Participant[], steps: Step[]): number[] {
  const needs = steps.flatMap((step) => {
    if (!('lines' in step)) return [];
    const width = boxWidth(step.lines) + gap;
    if (step.type === 'message') {
      const [first, last] = [Math.min(step.from, step.to), Math.max(step.from, step.to)];
      return first === last ? { first, last: last + 1, width: width + loopWidth } : { first, last, width };
    }
    const { first, last, side } = step;
    const room = side === 'over' ? width / 2 : width + 2 * gap;
    const before = { first: first - 1, last: first, width: room };
    const after = { first: last, last: last + 1, width: room };
    return side === 'left' ? before : side === 'right' ? after : first === last ? [before, after] : [];
  });
  const columns: number[] = [];
  for (const [place, { lines }] of participants.entries()) {
    const beside = (boxWidth(lines) + boxWidth(participants[place - 1]?.lines ?? [])) / 2 + 2 * gap;
    const own = [{ first: place - 1, width: beside }, ...needs.filter(({ last }) => last === place)];
    columns.push(Math.max(0, ...own.map(({ first, width }) => (columns[first] ?? -Infinity) + width)));
  }
  return columns;
}
