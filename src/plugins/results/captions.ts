import { isDeepStrictEqual } from 'node:util';
import { kindOf, type LineKind, type ResultLine } from '../../examples/format.ts';
import type { Text } from '../../text/en.ts';
import type { Words } from '../words.ts';

/** What each kind of line is called, and what is said when another version differs in it alone. */
const wordsOfKind: Record<LineKind, { name: keyof Text; differs: keyof Text }> = {
  value: { name: 'resultValues', differs: 'valuesDiffer' },
  printed: { name: 'output', differs: 'printedDiffers' },
  error: { name: 'resultError', differs: 'errorDiffers' },
  warning: { name: 'resultWarning', differs: 'warningDiffers' },
  exception: { name: 'resultException', differs: 'exceptionDiffers' },
};

/** What an example's output is, such as 'Values · Output'. */
export function captionOf(output: readonly ResultLine[], code: string, words: Words): string {
  // The lines that such comments give are not recorded again.
  const hasPrintsComment = /(?:\/\/|#|--)\s*prints\b/.test(code);
  const kinds = [...new Set(output.map(kindOf))];
  return kinds
    .map((kind) => words(kind === 'printed' && hasPrintsComment ? 'outputFurther' : wordsOfKind[kind].name))
    .join(' · ');
}

/** Says in what another version's output differs from the reader's. */
export function differenceOf(own: ResultLine[], other: ResultLine[], version: string, words: Words): string {
  const linesOf = (output: ResultLine[], kind: LineKind): ResultLine[] =>
    output.filter((line) => kindOf(line) === kind);
  const kinds = [...new Set([...own, ...other].map(kindOf))];
  const differing = kinds.filter((kind) => !isDeepStrictEqual(linesOf(own, kind), linesOf(other, kind)));
  // That the other version fails too matters more than what it printed first.
  const failure = differing.find((kind) => kind !== 'value' && kind !== 'printed');
  const kind = failure ?? (differing.length === 1 ? differing[0] : undefined);
  return words(kind ? wordsOfKind[kind].differs : 'outputDiffers', version);
}
