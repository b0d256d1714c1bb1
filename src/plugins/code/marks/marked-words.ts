import type { FenceOption } from '../fences/fence-options.ts';
import type { Span } from './comments.ts';

export function findText(line: string, text: string): Span[] {
  const spans: Span[] = [];
  if (!text) return spans;
  for (let start = line.indexOf(text); start >= 0; start = line.indexOf(text, start + text.length))
    spans.push({ start, end: start + text.length });
  return spans;
}

/**
 * What `"text"` or `/pattern/` matches in each line. Expressive Code reads slashes as a regular expression and Shiki
 * as plain text, so the text is tried when the expression finds nothing.
 */
export function findWords(lines: string[], { kind, value }: FenceOption): Span[][] {
  if (kind !== 'pattern') return lines.map((line) => findText(line, value));
  const pattern = compile(value);
  const matches = pattern ? lines.map((line) => findPattern(line, pattern)) : [];
  if (matches.some((spans) => spans.length > 0)) return matches;
  return lines.map((line) => findText(line, value.replace(/\\(.)/g, '$1')));
}

function compile(source: string): RegExp | undefined {
  try {
    return new RegExp(source, 'gd');
  } catch {
    return undefined;
  }
}

/** A pattern with groups marks only those. */
function findPattern(line: string, pattern: RegExp): Span[] {
  return [...line.matchAll(pattern)]
    .flatMap(({ indices = [] }) => {
      const matched = indices.filter((range) => range !== undefined);
      return matched.length > 1 ? matched.slice(1) : matched;
    })
    .map(([start, end]) => ({ start, end }))
    .filter(({ start, end }) => start < end);
}
