import type { Node } from 'mdast';
import type { Finding } from '../diagnostics/diagnostic.ts';

/** A line and column of the Markdown that was parsed. */
export interface Point {
  line: number;
  column: number;
}

export type Problem = Point & Finding;

export type Report = (at: Pick<Node, 'position'>, finding: Finding) => void;

export function pointOf(node: Pick<Node, 'position'>): Point {
  const { line = 1, column = 1 } = node.position?.start ?? {};
  return { line, column };
}

export function reportInto(problems: Problem[]): Report {
  return (at, finding) => problems.push({ ...pointOf(at), ...finding });
}

/** The position of a character within a node whose value is its source text. */
export function positionWithin(node: Node & { value: string }, index: number): Node['position'] {
  const { line, column } = pointOf(node);
  const above = node.value.slice(0, index).split('\n');
  const start = {
    line: line + above.length - 1,
    column: column + (above.at(-1)?.length ?? 0),
    offset: (node.position?.start.offset ?? 0) + index,
  };
  return { start, end: start };
}

/** A message names another line as `{line:7}`, since only the caller knows what that line is in the author's file. */
export function withLines(message: string, lineInFile: (line: number) => number): string {
  return message.replace(/\{line:(\d+)\}/g, (_, line: string) => String(lineInFile(Number(line))));
}
