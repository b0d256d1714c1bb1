import type { Position, Range, TextEdit } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { Range as SourceRange } from '../diagnostics/diagnostic.ts';
import { readText } from '../source/files/decode.ts';
import type { Files } from '../source/files/files.ts';
import { containerPrefix } from '../source/snippets/lines.ts';

/** Offsets in a document's text. */
export interface Span {
  start: number;
  end: number;
}

/** A file as the pipeline reads it. Its line ends may differ from the editor's, but its lines and columns do not. */
export function documentOf(files: Files, file: string): TextDocument {
  return TextDocument.create(file, '', 0, readText(files, file).text);
}

export function rangeOf(document: TextDocument, { start, end }: Span): Range {
  return { start: document.positionAt(start), end: document.positionAt(end) };
}

export function replace(document: TextDocument, span: Span, newText: string): TextEdit {
  return { range: rangeOf(document, span), newText };
}

export function positionOf({ line, column }: SourceRange): Position {
  return { line: line - 1, character: column - 1 };
}

/** What a diagnostic or a link covers. With no end given, that is the Liquid tag that it starts at, or else its line. */
export function spanOf(document: TextDocument, range: SourceRange): Span {
  const start = document.offsetAt(positionOf(range));
  const { endLine, endColumn = 1 } = range;
  if (endLine !== undefined)
    return { start, end: document.offsetAt(positionOf({ line: endLine, column: endColumn })) };
  const text = document.getText();
  const rest = text.slice(start, lineAround(text, start).end);
  const [covered = rest.trimEnd()] = /^(?:\{%.*?%\}|\{\{.*?\}\})/.exec(rest) ?? [];
  return { start, end: start + covered.length };
}

/** Without its line end. */
export function lineAround(text: string, offset: number): Span {
  const end = text.indexOf('\n', offset);
  return {
    start: offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1,
    end: end === -1 ? text.length : end,
  };
}

export function contains({ start, end }: Span, offset: number): boolean {
  return start <= offset && offset <= end;
}

/** What a new line must start with to be in the same list items and quotes as the line at an offset. */
export function indentAt(text: string, offset: number): string {
  const { start, end } = lineAround(text, offset);
  return containerPrefix(text.slice(start, end)).replace(/[^>\t]/g, ' ');
}

/** Adds lines below the one that holds an offset. */
export function addLines(document: TextDocument, offset: number, lines: string[], indent: string): TextEdit {
  const { end } = lineAround(document.getText(), offset);
  const added = lines.map((line) => `\n${(indent + line).trimEnd()}`);
  return replace(document, { start: end, end }, added.join(''));
}
