import type { Node, Root } from 'mdast';
import type { Plugin } from 'unified';
import type { VFile } from 'vfile';
import type { Range, UnplacedDiagnostic } from '../diagnostics/diagnostic.ts';

/** A line and column of the Markdown that was parsed. */
export interface Point {
  line: number;
  column: number;
}

/** A diagnostic in the parsed Markdown, which has yet to be traced to the author's file. */
export type PageDiagnostic = Range & UnplacedDiagnostic;

export type Report = (at: Pick<Node, 'position'>, diagnostic: UnplacedDiagnostic) => void;

export type VFileMessage = VFile['messages'][number];

const source = 'tabtour';

export function pointOf(node: Pick<Node, 'position'>): Point {
  const { line = 1, column = 1 } = node.position?.start ?? {};
  return { line, column };
}

export function rangeOf(node: Pick<Node, 'position'>): Range {
  const end = node.position?.end;
  return { ...pointOf(node), endLine: end?.line, endColumn: end?.column };
}

/** Reports as every unified plugin does: in the file's messages. */
export function reportTo(file: VFile): Report {
  return (at, { severity, code, message, hint }) => {
    const added = file.message(message, { place: at.position, ruleId: code, source });
    added.fatal = severity === 'error';
    added.note = hint;
  };
}

/** One of a file's messages, whether it is tabtour's or a plugin's of the user's. */
export function diagnosticOf(message: VFileMessage): PageDiagnostic {
  const isOwn = message.source === source;
  const origin = [message.source, message.ruleId].filter(Boolean).join(':');
  const end = message.place && 'end' in message.place ? message.place.end : undefined;
  return {
    line: message.line ?? 1,
    column: message.column ?? 1,
    endLine: end?.line,
    endColumn: end?.column,
    severity: message.fatal ? 'error' : 'warning',
    code: (isOwn && message.ruleId) || 'plugin',
    message: isOwn || !origin ? message.reason : `${message.reason} (${origin})`,
    hint: message.note ?? undefined,
  };
}

/** Ends the run at the first error, since the plugins after it expect a sound tree. */
export const remarkStopOnErrors: Plugin<[], Root> = () => (_, file) => {
  const fatal = file.messages.find((message) => message.fatal && message.source === source);
  if (fatal) throw fatal;
};

/** The position of `length` characters within a node whose value is its source text. */
export function positionWithin(node: Node & { value: string }, index: number, length = 0): Node['position'] {
  return { start: pointWithin(node, index), end: pointWithin(node, index + length) };
}

function pointWithin(node: Node & { value: string }, index: number): Point & { offset: number } {
  const { line, column } = pointOf(node);
  const above = node.value.slice(0, index).split('\n');
  return {
    line: line + above.length - 1,
    column: (above.length > 1 ? 1 : column) + (above.at(-1)?.length ?? 0),
    offset: (node.position?.start.offset ?? 0) + index,
  };
}

/** A message names another line as `{line:7}`, since only the caller knows what that line is in the author's file. */
export function withLines(message: string, lineInFile: (line: number) => number): string {
  return message.replace(/\{line:(\d+)\}/g, (_, line: string) => String(lineInFile(Number(line))));
}
