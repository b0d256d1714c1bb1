import { lineStartsOf, placeAt, type Place } from '../../../diagnostics/diagnostic.ts';
import type { TextFile } from '../../files/decode.ts';

/** A run of expanded text, and where it came from. */
export interface Span {
  /** Its offset in the expanded text. */
  start: number;
  source: TextFile;
  offset: number;
  /** Whether it is the source's own text, character for character, and not a tag's result. */
  copied: boolean;
}

/** Maps a line and column of expanded text to the author's file. */
export function createLocator(
  text: string,
  spans: readonly Span[],
  fallback: TextFile,
): (line: number, column: number) => Place {
  let lineStarts: number[] | undefined;
  return (line, column) => {
    lineStarts ??= lineStartsOf(text);
    const at = Math.min((lineStarts[line - 1] ?? text.length) + column - 1, text.length);
    const span = spans.findLast((candidate) => candidate.start <= at);
    if (!span) return placeAt(fallback.file, fallback.text, 0);
    return placeAt(span.source.file, span.source.text, span.offset + (span.copied ? at - span.start : 0));
  };
}

/** Text, and where each run of it came from. */
export interface Traced {
  text: string;
  spans: Span[];
}

/** Puts text of tabtour's own around traced text. */
export function surround({ text, spans }: Traced, before: string, after: string): Traced {
  return {
    text: before + text + after,
    spans: spans.map((span) => ({ ...span, start: span.start + before.length })),
  };
}

/** Takes out the text between two offsets. */
export function cut({ text, spans }: Traced, from: number, to: number): Traced {
  const before = spans.filter(({ start }) => start < from);
  const after = spans.filter(({ start }) => start > to);
  const across = spans.findLast(({ start }) => start <= to);
  if (across)
    after.unshift({ ...across, start: to, offset: across.offset + (across.copied ? to - across.start : 0) });
  return {
    text: text.slice(0, from) + text.slice(to),
    spans: [...before, ...after.map((span) => ({ ...span, start: span.start - (to - from) }))],
  };
}
