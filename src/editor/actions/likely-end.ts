import { nodeAt, spanOfNode, type Outline } from '../outline.ts';
import { lineAround } from '../positions.ts';

/** Where the content of something that is never closed most likely ends, given where it opens. */
export function likelyEnd(text: string, outline: Outline, start: number): number {
  const from = lineAround(text, start).end;
  const opening = text.slice(start, from);
  if (/^<Tab(?:s|Item)?\b/.test(opening)) return endOfElement(text, outline, start);
  return opening.includes('tabs:start')
    ? endOfSection(text, outline, from)
    : endOfPassage(text, outline, from);
}

/** A tab goes on to the next tab or its group's end, and a group to the end of the last tab that follows at once. */
function endOfElement(text: string, outline: Outline, start: number): number {
  const isGroup = text.startsWith('<Tabs', start);
  const tags = [...text.matchAll(/<(\/?)(Tabs|TabItem|Tab)\b/g)].filter(
    ({ index }) => index > start && !isInCode(outline, index),
  );
  let depth = 0;
  for (const { index, 1: slash, 2: name } of tags) {
    if (!isGroup && depth === 0 && (slash || name !== 'Tabs')) return lastTextBefore(text, index);
    depth += slash ? -1 : 1;
    const { end } = lineAround(text, index);
    if (isGroup && depth === 0 && !/^\s*<Tab(?:Item)?\b/.test(text.slice(end))) return end;
  }
  return endOfPassage(text, outline, lineAround(text, start).end);
}

/** Tabs that headings name go on to the next heading of a higher level. */
function endOfSection(text: string, outline: Outline, from: number): number {
  const headings = [...text.matchAll(/^#+(?= )/gm)].filter(
    ({ index }) => index > from && !isInCode(outline, index),
  );
  const level = headings[0]?.[0].length ?? 0;
  const next = headings.find(([marks]) => marks.length < level);
  return lastTextBefore(text, next?.index ?? text.length);
}

/** The first paragraph, with the fences that follow it. */
function endOfPassage(text: string, outline: Outline, from: number): number {
  let end = from;
  for (;;) {
    const [gap = ''] = /^\s*/.exec(text.slice(end)) ?? [];
    const next = end + gap.length;
    if (next === text.length) return end;
    const code = nodeAt(outline, 'code', next);
    const fence = code?.data?.fence ? spanOfNode(code) : undefined;
    if (!fence && end > from && /\n\s*\n/.test(gap)) return end;
    end = lineAround(text, fence?.end ?? next).end;
  }
}

function isInCode(outline: Outline, offset: number): boolean {
  return Boolean(nodeAt(outline, 'code', offset)?.data?.fence ?? nodeAt(outline, 'inlineCode', offset));
}

function lastTextBefore(text: string, offset: number): number {
  return text.slice(0, offset).trimEnd().length;
}
