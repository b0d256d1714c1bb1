import type { Element, ElementContent } from 'hast';
import { h } from 'hastscript';
import { kindOf, type ResultLine } from '../../examples/format.ts';
import { withoutMarkers } from '../markers.ts';
import type { Words } from '../words.ts';

/** An output of more lines than `most` is folded after `shown`, so that a fold never hides just a line or two. */
const fold = { most: 12, shown: 8 };
/** A long line wraps, and counts as one line for each this many characters. */
const lineWidth = 100;

/** An output's lines, of which a long one shows only the first until it is unfolded. */
export function foldedLines(output: ResultLine[], words: Words): Element[] {
  const [shown, folded] = splitAtFold(output);
  if (folded.length === 0) return [sample(shown)];
  return [sample(shown), h('details', [h('summary', words('outputMore')), sample(folded)])];
}

function splitAtFold(output: ResultLine[]): [ResultLine[], ResultLine[]] {
  const heights = output.map((line) => Math.ceil(textOf(line).length / lineWidth) || 1);
  if (heights.reduce((sum, height) => sum + height, 0) <= fold.most) return [output, []];
  let room = fold.shown;
  const cut = heights.findIndex((height) => {
    room -= height;
    return room < 0;
  });
  const [before, [long = {}, ...rest]] = [output.slice(0, cut), output.slice(cut)];
  if (cut > 0) return [before, [long, ...rest]];
  // The first line is too long by itself.
  const characters = Array.from(textOf(long));
  const part = (from: number, to?: number): ResultLine => ({
    [kindOf(long)]: characters.slice(from, to).join(''),
  });
  return [[part(0, fold.shown * lineWidth)], [part(fold.shown * lineWidth), ...rest]];
}

/** A `pre` is kept for the author's code, so the lines stand in a `samp` that keeps its white space. */
export function sample(lines: ResultLine[]): Element {
  const spans = lines.flatMap((line, index): ElementContent[] => {
    const previous = lines[index - 1];
    if (isCaret(line) && previous && !isCaret(previous)) return [];
    const [dataKind, next] = [kindOf(line), lines[index + 1]];
    if (!next || !isCaret(next) || isCaret(line)) return [h('span', { dataKind }, `${textOf(line)}\n`)];
    // Wrapped, the code would leave the caret pointing at something else, so the two scroll together.
    return [h('span.tt-excerpt', { dataKind, tabIndex: 0 }, `${textOf(line)}\n${textOf(next)}\n`)];
  });
  return h('samp', { translate: 'no' }, spans);
}

/** Whether a line of a compiler's message points at a place in the line above it. */
function isCaret({ error, warning }: ResultLine): boolean {
  return /^\s*\^+$/.test(error ?? warning ?? '');
}

export function textOf(line: ResultLine): string {
  return withoutMarkers(Object.values(line).join());
}
