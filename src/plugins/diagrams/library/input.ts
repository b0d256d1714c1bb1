import type { Properties } from 'hast';
import { emphasisTag, decodeEntities, linesOf } from '../labels.ts';

// Everything that is said of "the library" in src/plugins/diagrams was checked against beautiful-mermaid 1.1.3, to which
// the package is pinned. The upstream files that the comments name are in that version's src folder.

/**
 * A diagram, rewritten in the part of Mermaid's language that the library reads correctly. Its parser.ts skips whatever
 * else it meets in silence: it takes `A-->B` for one node, and `A --> B` before `B[Label]` loses the label.
 */
export interface LibraryInput {
  lines: string[];
  /** The lines to try next, if the first are not drawn rightly. */
  fallback?: string[];
  /** The one along which a flowchart or state diagram runs. */
  axis?: 'x' | 'y';
  /** Text that the drawing has to show. */
  labels: string[];
  /** Each has to be drawn. `properties` change its line. */
  edges: { from: string; to: string; properties?: Properties }[];
  /** The nodes, subgraphs, classes or entities, by their ids. */
  boxes: Map<string, BoxSettings>;
  /** The diagram in words, for screen readers. */
  summary: string[];
}

export interface BoxSettings {
  /** The id of the subgraph that it is in. */
  parent?: string;
  /** What changes its shape's colours and line. */
  properties?: Properties;
  /** It is given to the library as a circle. See `makeDiamond`. */
  isDiamond?: boolean;
}

export function axisOf(direction = 'TB'): 'x' | 'y' {
  return direction === 'LR' || direction === 'RL' ? 'x' : 'y';
}

/** The line that sets a subgraph's own direction. Its indentation tells it from the whole diagram's. */
export function innerDirection(direction: string): string {
  return `  direction ${direction}`;
}

/**
 * Once a subgraph has its own direction, `mermaidToElk` in layout-engine.ts cannot route every link across a border.
 * The links matter more.
 */
export function withFallback(lines: string[]): Pick<LibraryInput, 'lines' | 'fallback'> {
  const fallback = lines.filter((line) => !line.startsWith(innerDirection('')));
  return fallback.length < lines.length ? { lines, fallback } : { lines };
}

// The library has no way to escape a character, and ends a label at the first bracket, also inside quotes (parser.ts).
// So such characters pass through it as characters of the Private Use Area.
const escapeOffset = 0xef00;

/** Text to the library, and nothing in the finished drawing. */
export const filler = String.fromCharCode(escapeOffset);

export function escapeText(text: string, characters = /[[\](){}|*~"<>&\\/:$\n]/g): string {
  return text.replace(characters, (each) => String.fromCharCode(escapeOffset + each.charCodeAt(0)));
}

export function unescapeText(text: string): string {
  return text
    .replaceAll(filler, '')
    .replace(/[\uEF01-\uEF7F]/g, (each) => String.fromCharCode(each.charCodeAt(0) - escapeOffset));
}

/** A label in the form in which the library shows it as Mermaid would. */
export function libraryLabel(label: string): string {
  const convert = (part: string): string =>
    emphasisTag.test(part) ? part : escapeText(decodeEntities(part));
  const lines = linesOf(label).map((line) => line.split(emphasisTag).map(convert).join(''));
  return lines.join('<br>') || filler;
}

/** In pixels: how much deeper a loop in a class or ER diagram is made, so that the marks at its ends fit on it. */
export const loopGrowth = 18;
/** The height of the two lines that `padLoopLabel` adds below a label. */
export const loopPadding = 28;

/** The layout keeps room beside a loop only for its label. So the label is made larger, by what the loop will grow. */
export function padLoopLabel(label: string, side: 'left' | 'top'): string {
  return side === 'left' ? label + filler.repeat(6) : [label, filler, filler].join('<br>');
}
