import { warning, type UnplacedDiagnostic } from '../../../diagnostics/diagnostic.ts';
import type { Line, LineMark } from '../listing.ts';
import { findInComments, without, type Instruction } from './comments.ts';
import { findText } from './marked-words.ts';

/** Shiki's names, which VitePress uses. */
const marks: Record<string, LineMark> = {
  '++': 'added',
  '--': 'removed',
  highlight: 'highlight',
  hl: 'highlight',
  focus: 'focus',
  error: 'error',
  warning: 'warning',
  info: 'highlight',
};

const shikiForm = String.raw`\[!code (\+\+|--|highlight|hl|focus|error|warning|info|word:(?:\\.|[^:\]\\])+)(?::(\d+))?\]`;
const shikiNotation = new RegExp(shikiForm, 'gi');
const shikiNotations = new RegExp(`${shikiForm}(?: *(?:(?://|#) *)?${shikiForm})*`, 'gi');
/** Docusaurus's, which stand alone in their line. */
const magicComment = /highlight-(?:next-line|start|end)/g;

export function mayHaveNotation(code: string): boolean {
  return code.includes('[!code') || code.includes('highlight-');
}

/** The `[!code …]` and `highlight-…` comments of a line. */
export function findNotation(line: string, language: string): Instruction[] {
  if (!mayHaveNotation(line)) return [];
  const magic = findInComments(line, magicComment, language).filter(
    (found) => found.isWholeComment && !without(line, [found]).trim(),
  );
  return magic.length > 0 ? magic : findInComments(line, shikiNotations, language);
}

/** Marks lines as their comments say, and takes those comments out. */
export function applyNotation(
  lines: Line[],
  language: string,
  warn: (finding: UnplacedDiagnostic) => void,
): void {
  const written = lines.map((line) => {
    const found = findNotation(line.text, language);
    line.text = without(line.text, found);
    line.isHidden ||= found.length > 0 && !line.text.trim();
    return found;
  });
  const shownFrom = (start: number, end?: number): Line[] =>
    lines.slice(start, end).filter(({ isHidden }) => !isHidden);
  const unmatched = (text: string, index: number, reason: string, hint: string): void =>
    warn(warning('unmatched-mark', `'${text}' in line ${index + 1} of this code ${reason}`, hint));
  const mark = (chosen: Line[], kind: LineMark, text: string, index: number): void => {
    if (chosen.length === 0) unmatched(text, index, 'marks no line', 'Put it above the lines to mark.');
    for (const line of chosen) line.marks.add(kind);
  };

  const starts: number[] = [];
  for (const [index, instructions] of written.entries()) {
    for (const { text } of instructions) {
      if (text === 'highlight-next-line') mark(shownFrom(index).slice(0, 1), 'highlight', text, index);
      if (text === 'highlight-start') starts.push(index);
      if (text === 'highlight-end') {
        const start = starts.pop();
        if (start === undefined) unmatched(text, index, 'ends nothing', "Add a 'highlight-start' above it.");
        else mark(shownFrom(start, index), 'highlight', 'highlight-start', start);
      }
      for (const [notation, name = '', count] of text.matchAll(shikiNotation)) {
        const kind = marks[name.toLowerCase()];
        const chosen = shownFrom(index).slice(0, Number(count ?? (kind ? 1 : Infinity)));
        if (kind) mark(chosen, kind, notation, index);
        else if (!markWord(chosen, name.slice('word:'.length).replace(/\\(.)/g, '$1')))
          unmatched(notation, index, 'matches nothing', 'It marks the word in the lines from there on.');
      }
    }
  }
  for (const start of starts) {
    unmatched('highlight-start', start, 'is never ended', "Add a 'highlight-end' after the lines to mark.");
    for (const line of shownFrom(start)) line.marks.add('highlight');
  }
}

/** Returns whether the word was found. */
function markWord(lines: Line[], word: string): boolean {
  for (const line of lines)
    for (const span of findText(line.text, word)) line.words.push({ ...span, mark: 'highlight' });
  return lines.some(({ text }) => text.includes(word));
}

/** A `[!code …]` that is left in a comment, since it is none that tabtour knows. */
export function findUnknownNotation(lines: Line[], language: string): string | undefined {
  return lines.flatMap(({ text }) => findInComments(text, /\[!code\b[^\]]*\]/g, language))[0]?.text;
}
