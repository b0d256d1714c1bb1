import type { Element } from 'hast';
import { h } from 'hastscript';
import type { Parent } from 'mdast';
import type { ResultLine } from '../../examples/format.ts';
import type { Words } from '../words.ts';
import { captionOf, differenceOf } from './captions.ts';
import { programControls, type ControlSettings } from './controls.ts';
import { badge, forVersion } from './only.ts';
import { foldedLines, sample } from './output-lines.ts';
import type { Variant } from './variants.ts';

export { textOf } from './output-lines.ts';

/** What the code block before it gave. Any mdast-to-HTML step renders it without a handler. */
export interface Results extends Parent {
  type: 'results';
  variants: (Pick<Variant, 'only' | 'after'> & { output: ResultLine[] })[];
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

/** The box under an example, with its results and its program. Nothing, if it would be empty. */
export function resultsNode(variants: Variant[], settings: ControlSettings): Results | undefined {
  let differs = false;
  const byReader = Map.groupBy(variants, ({ only }) => only?.label);
  const children = [...byReader.values()].flatMap((own) => {
    const notes = notesOnOthers(own, variants, settings.words);
    differs ||= notes.length > 0;
    const parts = [...own.flatMap((variant) => resultParts(variant, settings)), ...notes];
    const only = own[0]?.only;
    return only && parts.length > 0 ? forVersion('div', only, parts) : parts;
  });
  if (children.length === 0) return undefined;
  const hProperties = { className: ['tt-results'], dataResultsDiffer: differs ? '' : undefined };
  return {
    type: 'results',
    variants: variants.map(({ only, after, output = [] }) => ({ only, after, output })),
    children: [],
    data: { hName: 'div', hProperties, hChildren: children },
  };
}

/** A bar that says what the output is and holds the controls, and the output. */
function resultParts({ after, output = [], occurrences }: Variant, settings: ControlSettings): Element[] {
  const { words } = settings;
  const caption = captionOf(output, occurrences[0].fence.node.value, words);
  const controls = programControls(occurrences, settings);
  if (!caption && controls.length === 0) return [];
  const tabs = after.length > 0 ? [badge(after.join(', '))] : [];
  const program = controls.length > 0 ? [h('.tt-program', controls)] : [];
  if (!caption) return [h('.tt-result-bar', [...tabs, ...program])];
  const bar = h('.tt-result-bar', [h('b', caption), ...program]);
  const properties = { dataOutput: '', role: 'group', ariaLabel: caption };
  return [bar, h('.tt-output', properties, [...tabs, ...foldedLines(output, words)])];
}

/** For each other output that another version gives, a note that says what differs and opens to show it. */
function notesOnOthers(own: Variant[], all: Variant[], words: Words): Element[] {
  const keyOf = ({ output }: Variant): string => JSON.stringify(output);
  const known = own.filter(({ output }) => output);
  const ownOutput = known[0]?.output;
  if (!ownOutput) return [];
  const others = all.filter((other) => other.output && !known.some((each) => keyOf(each) === keyOf(other)));
  return [...Map.groupBy(others, keyOf).values()].map((alike) => {
    const output = alike[0]?.output ?? [];
    const versions = [...new Set(alike.map(({ only }) => only?.label))].join(', ');
    if (output.length === 0) return h('.tt-output-note', words('outputNone', versions));
    const summary = h('summary', differenceOf(ownOutput, output, versions, words));
    return h('details.tt-output-note', [summary, sample(output)]);
  });
}
