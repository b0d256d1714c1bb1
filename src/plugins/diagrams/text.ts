import type { Element } from 'hast';
import { s } from 'hastscript';

export const fontSize = 12;
export const lineHeight = 16;
/** Longer lines are wrapped, or one message would push its participants far apart. */
const widestLine = 240;

/** An estimate, and on the wide side, since the reader's font is not known. */
export function widthOf(lines: string[]): number {
  const ems = (character: string): number => {
    if (/[\u1100-\u115F\u2600-\u27BF\u2E80-\u{10FFFF}mwMW@%]/u.test(character)) return 1;
    if (/[ijltfrI\s.,:;'"!|()[\]/-]/.test(character)) return 0.38;
    return /\p{Lu}/u.test(character) ? 0.72 : 0.62;
  };
  const widths = lines.map((line) => [...line].reduce((sum, character) => sum + ems(character), 0));
  return Math.ceil(Math.max(0, ...widths) * fontSize);
}

export function wrap(lines: string[], widest = widestLine): string[] {
  return lines.flatMap((line) => {
    const wrapped: string[] = [];
    for (const word of line.split(' ')) {
      const longer = `${wrapped.at(-1)} ${word}`;
      if (wrapped.length > 0 && widthOf([longer]) <= widest) wrapped[wrapped.length - 1] = longer;
      else wrapped.push(word);
    }
    return wrapped;
  });
}

/** Lines of text below `top`. They have an edge in the background's colour, so that they are clear of any line behind. */
export function drawText(
  lines: string[],
  x: number,
  top: number,
  anchor: 'start' | 'middle',
  isOnLines = false,
): Element {
  const className = isOnLines ? ['tt-diagram-clear'] : undefined;
  const spans = lines.map((line, index) =>
    s('tspan', { x, y: top + index * lineHeight + fontSize }, `${line} `),
  );
  return s('text', { className, fontSize, textAnchor: anchor, fill: 'var(--_text)' }, spans);
}
