import { maskScala } from './scan.ts';

const indentation = '  ';

/** A printed value as mdoc lays it out: an element a line where it is wider than `width`, and cut at `height` lines. */
export function fitValue(lead: string, value: string, size: { width: number; height: number }): string[] {
  const [first = '', ...rest] = value.includes('\n') ? value.split('\n') : linesOf(value, size.width);
  const lines = [lead + first, ...rest];
  return lines.length > size.height ? [...lines.slice(0, Math.max(1, size.height)), '…'] : lines;
}

function linesOf(value: string, width: number): string[] {
  const parts = value.length > width ? takeApart(value) : undefined;
  if (!parts) return [value];
  const elements = parts.elements.flatMap((element, index) => {
    const comma = index < parts.elements.length - 1 ? ',' : '';
    return (linesOf(element, width - indentation.length).join('\n') + comma).split('\n');
  });
  return [parts.opening, ...elements.map((line) => indentation + line), ')'];
}

/** `List(1, 2)` as `List(` and its elements. Nothing, unless the text ends with such a list. */
function takeApart(value: string): { opening: string; elements: string[] } | undefined {
  const masked = maskScala(value);
  let opening = '';
  let elements: string[] = [];
  let start = 0;
  let depth = 0;
  for (const { 0: mark, index } of masked.matchAll(/[()]|, /g)) {
    if (mark === '(' && ++depth === 1) {
      [opening, elements, start] = [value.slice(0, index + 1), [], index + 1];
    } else if (mark !== '(' && depth === 1) {
      elements.push(value.slice(start, index));
      start = index + mark.length;
    }
    if (mark === ')') depth--;
  }
  const isWhole = depth === 0 && start === value.length && elements.some(Boolean);
  return isWhole ? { opening, elements } : undefined;
}
