import type { Html, RootContent } from 'mdast';
import { positionWithin } from '../report.ts';

/** A stretch of raw HTML, and the node that takes its place. */
export interface Cut {
  index: number;
  length: number;
  node: RootContent;
}

/** Splits a block of raw HTML at `cuts`, which are in order. Pieces of mere white space are dropped. */
export function cutHtml(html: Html, cuts: Cut[]): RootContent[] {
  if (cuts.length === 0) return [html];
  const pieces: RootContent[] = [];
  let from = 0;
  const keepUpTo = (end: number): void => {
    const value = html.value.slice(from, end);
    if (value.trim()) pieces.push({ ...html, value, position: positionWithin(html, from) });
  };
  for (const { index, length, node } of cuts) {
    keepUpTo(index);
    pieces.push({ ...node, position: positionWithin(html, index, length) });
    from = index + length;
  }
  keepUpTo(html.value.length);
  return pieces;
}
