import { warning, type UnplacedDiagnostic } from '../../diagnostics/diagnostic.ts';
import type { FenceInfo, Mark, MarkOption } from './fences/fence-info.ts';
import { findAnnotations } from './marks/annotations.ts';
import { without, type Span } from './marks/comments.ts';
import { findWords } from './marks/marked-words.ts';
import { applyNotation, mayHaveNotation } from './marks/notation.ts';

export type LineMark = Mark | 'focus' | 'error' | 'warning';

/** A line of a fence, and what the author says about it. */
export interface Line {
  /** As the reader sees it: without the comments that were meant for tabtour. */
  text: string;
  /** Set when such a comment was all that it held. */
  isHidden: boolean;
  marks: Set<LineMark>;
  words: (Span & { mark: Mark })[];
  /** Expressive Code's `{"label":3-5}`, on the first of its lines. */
  label?: string;
  /** The numbers of its annotations. */
  annotations: number[];
}

type Warn = (diagnostic: UnplacedDiagnostic) => void;

export function linesOf(code: string): Line[] {
  return code
    .split(/\r?\n/)
    .map((text) => ({ text, isHidden: false, marks: new Set(), words: [], annotations: [] }));
}

/** Works out each line's marks from the fence's options and the code's comments. It needs no highlighter. */
export function markLines(lines: Line[], info: FenceInfo, annotationCount: number, warn: Warn): void {
  takeAnnotations(lines, info, annotationCount, warn);
  if (lines.some(({ text }) => mayHaveNotation(text))) applyNotation(lines, info.language, warn);
  for (const option of info.marks) {
    if (option.target === 'lines') markRanges(lines, option, warn);
    else markWords(lines, option, warn);
  }
}

function takeAnnotations(lines: Line[], info: FenceInfo, count: number, warn: Warn): void {
  for (const line of lines) {
    const found = findAnnotations(line.text, info);
    const explained = found.filter(({ number }) => number >= 1 && number <= count);
    line.annotations = explained.map(({ number }) => number);
    line.text = without(line.text, explained);
    for (const annotation of found) {
      // With no list in sight, `(1)!` among other words is likely to be just that.
      if (explained.includes(annotation) || (count === 0 && !annotation.isWholeComment)) continue;
      const hint = `Put a numbered list straight after the code, and explain it in item ${annotation.number}.`;
      warn(warning('unmatched-mark', `the annotation '${annotation.text}' has no text`, hint));
    }
  }
}

/** Ranges count the lines as they are written, from 1, whatever numbers are shown. */
function markRanges(lines: Line[], { value, written, mark }: MarkOption, warn: Warn): void {
  const [, , label, list = ''] = /^(?:\s*(["'])(.*?)\1\s*:)?(.*)/.exec(value) ?? [];
  const ranges = list.replace(/\s*(?:-|\.\.)\s*/g, '-').match(/[^\s,"']+/g) ?? [''];
  const missed = ranges.filter((range) => {
    const [, from, to = from] = /^(\d+)(?:-(\d+))?$/.exec(range) ?? [];
    if (from === undefined) return true;
    const first = Math.min(Number(from), Number(to));
    const last = Math.max(Number(from), Number(to));
    const chosen = lines.slice(Math.max(0, first - 1), last).filter(({ isHidden }) => !isHidden);
    for (const line of chosen) line.marks.add(mark);
    if (chosen[0] && label) chosen[0].label = label;
    return chosen.length === 0 || first < 1 || last > lines.length;
  });
  if (missed.length === 0) return;
  const size = lines.length === 1 ? '1 line' : `${lines.length} lines`;
  const message = `'${written}' names a line that this code does not show: ${missed.join(', ') || 'none is given'}`;
  warn(warning('unmatched-mark', message, `It has ${size}, counted from 1. Write ranges as in {2,4-6}.`));
}

function markWords(lines: Line[], option: MarkOption, warn: Warn): void {
  const shown = lines.filter(({ isHidden }) => !isHidden);
  const found = findWords(
    shown.map(({ text }) => text),
    option,
  );
  for (const [index, spans] of found.entries())
    for (const span of spans) shown[index]?.words.push({ ...span, mark: option.mark });
  if (found.some((spans) => spans.length > 0)) return;
  const hint = 'It marks text within one line. For a title, write title="…".';
  warn(warning('unmatched-mark', `${option.written} matches nothing in this code`, hint));
}
