import type { Span } from './positions.ts';

/** Patterns for what must stand before and after a text. */
export interface Delimiters {
  before: string;
  after: string;
}

/** Neither a part of a longer word nor of a longer path. */
export const wholeWord: Delimiters = {
  before: String.raw`^|[^\p{L}\p{N}_./-]`,
  after: String.raw`$|[^\p{L}\p{N}_./-]|[.-](?![\p{L}\p{N}])|/>`,
};

/** Each place where `wanted` stands in a text, or in a part of it. */
export function findText(text: string, wanted: string, { before, after }: Delimiters, within?: Span): Span[] {
  const { start = 0, end = text.length } = within ?? {};
  const literal = wanted.replace(/[\\^$.*+?()[\]{}|]/g, String.raw`\$&`);
  const matches = text.slice(start, end).matchAll(new RegExp(`(?<=${before})${literal}(?=${after})`, 'gu'));
  return Array.from(matches, ({ index }) => ({ start: start + index, end: start + index + wanted.length }));
}

/** What a message has in quotes, in order. */
export function quotedIn(message: string): string[] {
  return Array.from(message.matchAll(/(?<=^|\s)'(.+?)'(?=$|[\s,;:.?])/g), ([, quoted = '']) => quoted);
}
