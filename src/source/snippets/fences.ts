import { containerPrefix, indentOf, isBlank, type Line } from './lines.ts';

/** A fenced block, by the indexes of its first and last line. */
export interface Fence {
  start: number;
  end: number;
  /** What stands before the opening fence, and what follows it. */
  prefix: string;
  info: string;
  isClosed: boolean;
}

export interface CodeMap {
  fences: Fence[];
  /** Whether a line is Markdown to be read, and no part of a code block or a comment of several lines. */
  isProse: (index: number) => boolean;
}

const verbatim = [
  { opening: /^<!--/, closing: /-->/ },
  { opening: /^\{\/\*/, closing: /\*\/\}/ },
  { opening: /^<pre[\s>]/i, closing: /<\/pre>/i },
];
/** Lines below which indentation is nesting, and does not make code. */
const container = /^\s*(?:[-+*:]\s|\d+[.)]\s|===|!!!|\?\?\?|:::|<|\{%|\[\^)/;

/**
 * Tells code from prose, line by line. The Markdown parser cannot: snippets are spliced in before it runs,
 * and may open or close the blocks around them. `indentsFreely` is for MDX, which has no indented code.
 */
export function mapCode(lines: readonly Line[], indentsFreely: boolean): CodeMap {
  const fences: Fence[] = [];
  const inCode = new Uint8Array(lines.length);
  /** The last lines of prose that are each indented further than the one before. */
  const outline: string[] = [];

  for (let index = 0; index < lines.length; index++) {
    const line = lines[index];
    if (!line || isBlank(line)) continue;
    const indent = widthOf(indentOf(line.text));
    while (outline.length > 0 && widthOf(indentOf(outline.at(-1) ?? '')) >= indent) outline.pop();
    const above = outline.at(-1) ?? '';
    if (!indentsFreely && indent - widthOf(indentOf(above)) >= 4 && !container.test(above)) {
      inCode[index] = 1;
      continue;
    }
    outline.push(line.text);

    const fence = fenceAt(lines, index);
    if (fence) fences.push(fence);
    const end = fence?.end ?? endOfVerbatim(lines, index);
    if (end === undefined) continue;
    inCode.fill(1, index, end + 1);
    index = end;
  }
  return { fences, isProse: (index) => inCode[index] === 0 };
}

function fenceAt(lines: readonly Line[], start: number): Fence | undefined {
  const opening = lines[start]?.text ?? '';
  const prefix = containerPrefix(opening);
  const [, marks, info = ''] = /^(`{3,}(?=[^`]*$)|~{3,})(.*)$/.exec(opening.slice(prefix.length)) ?? [];
  if (!marks) return undefined;

  const isQuoted = prefix.includes('>');
  const closing = isQuoted ? /^([ \t>]*)(`+|~+)\s*$/ : /^([ \t]*)(`+|~+)\s*$/;
  for (let end = start + 1; end < lines.length; end++) {
    const text = lines[end]?.text ?? '';
    if (isQuoted && !/^\s*>/.test(text)) return { start, end: end - 1, prefix, info, isClosed: false };
    const [, indent = '', run = ''] = closing.exec(text) ?? [];
    if (run.startsWith(marks) && widthOf(indent) < widthOf(prefix) + 4)
      return { start, end, prefix, info, isClosed: true };
  }
  return { start, end: lines.length - 1, prefix, info, isClosed: false };
}

function endOfVerbatim(lines: readonly Line[], start: number): number | undefined {
  const text = lines[start]?.text.trimStart() ?? '';
  const kind = verbatim.find(({ opening }) => opening.test(text));
  if (!kind || kind.closing.test(text)) return undefined;
  let end = start + 1;
  while (end < lines.length - 1 && !kind.closing.test(lines[end]?.text ?? '')) end++;
  return end;
}

function widthOf(indent: string): number {
  return indent.replaceAll('\t', '    ').length;
}

/** Whether an offset of a line lies between backticks. */
export function isInCodeSpan(text: string, offset: number): boolean {
  for (const { index, 0: span } of text.matchAll(/(?<!`)(`+)(?!`).*?(?<!`)\1(?!`)/g)) {
    if (offset < index + span.length) return offset > index;
  }
  return false;
}

/** Replaces each fence for which `replace` gives lines. */
export function replaceFences(
  lines: readonly Line[],
  { fences }: CodeMap,
  replace: (fence: Fence, opening: Line, body: Line[]) => Line[] | undefined,
): Line[] {
  const parts: Line[][] = [];
  let next = 0;
  for (const fence of fences) {
    const opening = lines[fence.start];
    const replaced =
      opening && fence.isClosed && replace(fence, opening, lines.slice(fence.start + 1, fence.end));
    if (!replaced) continue;
    parts.push(lines.slice(next, fence.start), replaced);
    next = fence.end + 1;
  }
  return [...parts.flat(), ...lines.slice(next)];
}
