import { InsertTextFormat, type CompletionItem, type Position } from 'vscode-languageserver';
import { nodeAt } from '../outline.ts';
import { indentAt, lineAround, replace } from '../positions.ts';
import type { SiteFile } from '../site-file.ts';
import type { Choices, Completer, Cursor, Part } from './choices.ts';
import { completeFence } from './fences.ts';
import { completeFrontMatter } from './front-matter.ts';
import { completeClass, completeLabel } from './labels.ts';
import { completeLink, completeTagPath } from './links.ts';
import { completeTag } from './tags.ts';

export const triggerCharacters = ['%', ' ', '(', '#', '/', "'", '"', '=', ':'];

const inProse: Completer[] = [completeLabel, completeClass, completeTagPath, completeTag, completeLink];

export async function complete(
  source: SiteFile,
  position: Position,
  hasSnippets: boolean,
): Promise<CompletionItem[]> {
  const { document } = source;
  const text = document.getText();
  const offset = document.offsetAt(position);
  const line = lineAround(text, offset);
  const cursor = {
    source,
    offset,
    before: text.slice(line.start, offset),
    after: text.slice(offset, line.end),
  };
  const choices = await choicesAt(cursor);
  if (!choices) return [];

  const { kind, typed, ahead = '', list } = choices;
  const span = { start: offset - typed.length, end: offset + ahead.length };
  return list.map(({ label, detail, filterText, parts = [label] }, index) => {
    const isSnippet = hasSnippets && parts.some((part) => typeof part !== 'string');
    const newText = isSnippet ? snippetOf(parts) : plainTextOf(parts, indentAt(text, offset));
    return {
      label,
      detail,
      kind,
      filterText,
      sortText: String(index).padStart(5, '0'),
      insertTextFormat: isSnippet ? InsertTextFormat.Snippet : InsertTextFormat.PlainText,
      textEdit: replace(document, span, newText),
    };
  });
}

async function choicesAt(cursor: Cursor): Promise<Choices | undefined> {
  const { source, offset } = cursor;
  const text = source.document.getText();
  const { bodyOffset } = source.content.site.project.layout.readFrontMatter({ file: source.file, text });
  if (offset - cursor.before.length < bodyOffset) return completeFrontMatter(cursor);

  const fence = await completeFence(cursor);
  if (fence) return fence;
  for (const completer of inProse) {
    const choices = await completer(cursor);
    // Most requests come from a space in a sentence, so the page is parsed only once there is something to offer.
    if (choices) return isInCode(cursor) ? undefined : choices;
  }
  return undefined;
}

function isInCode({ source, offset }: Cursor): boolean {
  return Boolean(nodeAt(source.outline(), 'code', offset) ?? nodeAt(source.outline(), 'inlineCode', offset));
}

/** The editor indents a snippet's lines itself. */
function snippetOf(parts: Part[]): string {
  const escape = (text: string): string => text.replace(/[$\\]/g, String.raw`\$&`);
  let stops = 0;
  const written = parts.map((part) =>
    typeof part === 'string' ? escape(part) : `\${${++stops}:${escape(part.placeholder)}}`,
  );
  return written.join('');
}

function plainTextOf(parts: Part[], indent: string): string {
  const written = parts.map((part) => (typeof part === 'string' ? part : part.placeholder));
  return written.join('').replaceAll('\n', `\n${indent}`);
}
