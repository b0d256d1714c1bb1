import { warning } from '../../../../diagnostics/diagnostic.ts';
import { compute, isScalar, unknown, type Scope } from '../../../../plugins/components/expressions.ts';
import { gapMarker } from '../../../../plugins/gaps/marker.ts';
import { replaceFences, type CodeMap } from '../../../snippets/code-map.ts';
import { lineFrom, replaceRanges, standIn, type Edit, type Line } from '../../../snippets/lines.ts';
import type { SnippetReader } from '../../../snippets/reader.ts';
import { asLiteral } from '../../../snippets/values.ts';
import { elementsOf } from './elements.ts';

const interpolation = /\{\{((?:(?!\{\{|\n\s*\n)[^]){1,1000}?)\}\}/g;
const vueSuffix = /^((?:.*?(?:`{3,}|~{3,}))[ \t]*[\w+#-]+)-vue\b/;
const verbatimContainer = /^[ \t]*(:{3,}) *v-pre\b[^]*?^[ \t]*\1[ \t]*$/gm;

type Range = [start: number, end: number];

/** Fills in `{{ }}` in prose, in code spans, and in fences whose language ends in `-vue`. */
export function interpolate(lines: Line[], scope: Scope, reader: SnippetReader): Line[] {
  const map = reader.mapCode(lines);
  const { text } = map;
  if (!/\{\{|-vue\b/.test(text)) return lines;
  const verbatim = verbatimRanges(map, reader);
  const spans = rangesOf(map, (node) => node.type === 'inlineCode');
  const fences = rangesOf(map, (node) => node.type === 'code' && /^[\w+#-]+-vue\b/.test(node.lang ?? ''));

  const edits = [...text.matchAll(interpolation)].flatMap(
    ({ index, 0: written, 1: code = '' }): Edit | [] => {
      const isIn = (ranges: Range[]): boolean => ranges.some(([start, end]) => start <= index && index < end);
      const isProse = map.isProseAt(index);
      if (isIn(verbatim) || !(isProse || isIn(spans) || isIn(fences))) return [];
      const start = map.pointAt(index);
      const at = lineFrom(lines, start);
      const replacedBy = (value: string): Edit => ({
        start,
        end: map.pointAt(index + written.length),
        inserted: [standIn(at, value)],
      });

      // In a table, a bar is written with a backslash.
      const value = compute(code.replaceAll('\\|', '|'), scope);
      if (isScalar(value)) return replacedBy(asLiteral(String(value)));
      // There, what has no value is a sample of a template.
      if (isIn(spans)) return [];
      const name = code.trim().replace(/\s+/g, ' ');
      const reason =
        value === undefined || value === null
          ? 'has no value'
          : value === unknown
            ? 'needs Vue, which is not run'
            : 'is neither text nor a number';
      const message = `{{ ${name} }} ${reason}, so it is ${isProse ? 'left out' : 'shown as typed'}`;
      reader.report(
        at,
        warning('vue', message, 'Write the value out, or put <span v-pre> around braces that are only text.'),
      );
      return isProse ? replacedBy(gapMarker(name)) : [];
    },
  );

  return replaceFences(replaceRanges(lines, edits), reader, ({ opening, body, closing }) => [
    { ...opening, text: opening.text.replace(vueSuffix, '$1') },
    ...body,
    closing,
  ]);
}

function rangesOf({ leaves }: CodeMap, test: (node: CodeMap['leaves'][number]) => boolean): Range[] {
  return leaves.filter(test).map(({ position }) => [position?.start.offset ?? 0, position?.end.offset ?? 0]);
}

/** What lies in an element with `v-pre`, or in `::: v-pre`. */
function verbatimRanges(map: CodeMap, reader: SnippetReader): Range[] {
  if (!map.text.includes('v-pre')) return [];
  const elements = elementsOf(map, reader).filter(({ attributes }) => attributes.has('v-pre'));
  const containers = [...map.text.matchAll(verbatimContainer)].filter(({ index }) => map.isProseAt(index));
  return [
    ...elements.map(({ start, end }): Range => [start, end]),
    ...containers.map(({ index, 0: written }): Range => [index, index + written.length]),
  ];
}
