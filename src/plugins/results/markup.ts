import type { Element, ElementContent, Properties } from 'hast';
import { h } from 'hastscript';
import type { Parent } from 'mdast';
import type { ResultLine } from '../../examples/format.ts';
import { slugOf } from '../../options/families.ts';
import { withoutMarkers } from '../markers.ts';
import { familyProperties } from '../tabs/family-properties.ts';
import type { Words } from '../words.ts';
import type { Variant } from './look-up.ts';

/** What the code block before it gave. Any mdast-to-HTML step renders it without a handler. */
export interface Results extends Parent {
  type: 'results';
  variants: Variant[];
  children: [];
}

declare module 'mdast' {
  interface RootContentMap {
    results: Results;
  }
  interface BlockContentMap {
    results: Results;
  }
}

/** An output of more lines than `most` is folded after `shown`, so that a fold never hides just a line or two. */
const fold = { most: 12, shown: 8 };
/** A long line wraps, and counts as one line for each this many characters. */
const lineWidth = 100;

export function resultsNode(variants: Variant[], words: Words): Results {
  const byReader = Map.groupBy(variants, ({ only }) => only?.label);
  const children = [...byReader.values()].flatMap((own) => {
    const [{ only, differsIn }] = own as [Variant];
    const boxes = own.filter(({ output }) => output.length > 0).map((variant) => box(variant, words));
    const note = differsIn.length > 0 && h('.tt-output-note', words('outputDiffers', differsIn.join(', ')));
    if (!only) return boxes;
    if (boxes.length === 0 && !note) return [];
    const element = h('div', [h('span.tt-only-label', only.label), ...boxes, ...(note ? [note] : [])]);
    // hastscript would rename `data-family`, by which the page of differences finds the element.
    return { ...element, properties: onlyProperties(only) };
  });
  const differs = variants.some(({ differsIn }) => differsIn.length > 0);
  const hProperties = { className: ['tt-results'], dataResultsDiffer: differs ? '' : undefined };
  return {
    type: 'results',
    variants,
    children: [],
    data: { hName: 'div', hProperties, hChildren: children },
  };
}

/** What makes an element follow the reader's version. Without a family, every version's stays on show. */
export function onlyProperties({ label, family }: NonNullable<Variant['only']>): Properties {
  if (!family) return {};
  return { className: ['tt-only'], dataOnly: label, dataVersion: slugOf(label), ...familyProperties(family) };
}

function box({ after, output }: Variant, words: Words): Element {
  const [shown, folded] = splitAtFold(output);
  return h('.tt-output', { dataOutput: '', role: 'group', ariaLabel: words('output') }, [
    after.length > 0 ? h('span.tt-only-label', after.join(', ')) : undefined,
    sample(shown),
    folded.length > 0 ? h('details', [h('summary', words('outputMore')), sample(folded)]) : undefined,
  ]);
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
function sample(lines: ResultLine[]): Element {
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

function kindOf(line: ResultLine): string {
  return Object.keys(line).join();
}

export function textOf(line: ResultLine): string {
  return withoutMarkers(Object.values(line).join());
}
