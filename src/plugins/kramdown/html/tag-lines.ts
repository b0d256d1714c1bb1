import type { Root } from 'mdast';
import { lineStartsOf, pointAt } from '../../../diagnostics/diagnostic.ts';
import type { VFileMessage } from '../../report.ts';
import { walk } from '../../tree/walk.ts';

// To Jekyll a tab's content starts straight after its tag, so a fence, list or heading may start there, and the
// end tag may follow a closing fence. The parser gets a line break at each such place.

const prefix = /^[ \t>]*/;
const tag = String.raw`\{%(?:(?!%\}).)*%\}`;
const blockStart = String.raw`\x60{3,}[^\x60]*$|~~~|#{1,6} |[-*+] |\d+\. |> |\|`;
const tagsBeforeBlock = new RegExp(
  String.raw`^[ \t>]*(?:${tag}[ \t]*)*?(?=\{%-?\s*(?:tab|altDetails)\s)${tag}[ \t]*(?=${blockStart})`,
);
const fenceStart = /^[ \t>]*(?:(?:[-*+]|\d+\.) +)?(`{3,}(?!.*`)|~{3,})/;
const fenceEnd = /^[ \t>]*(`{3,}|~{3,})[ \t]*(?=$|\{%-?\s*end(?:tab|altDetails)\b)/;
const eitherCase = /%\}[ \t]*(?:[`~#*+>|-]|\d+\.)|[`~]{3}[ \t]*\{%/;

interface Insertion {
  /** Where it goes in the text as written. */
  offset: number;
  text: string;
}

/** Parses text in which blocks share lines with tab tags. The nodes' positions are those of the text as written. */
export function parseWithTagLines(text: string, parse: (text: string) => Root): Root {
  const insertions = eitherCase.test(text) ? findInsertions(text) : [];
  if (insertions.length === 0) return parse(text);

  const pieces = insertions.map(({ offset, text: added }, index) => {
    return text.slice(insertions[index - 1]?.offset ?? 0, offset) + added;
  });
  const lineStarts = lineStartsOf(text);
  let tree: Root;
  try {
    tree = parse(pieces.join('') + text.slice(insertions.at(-1)?.offset));
  } catch (thrown) {
    const addedLines = insertions.map(({ offset }, index) => pointAt(lineStarts, offset).line + index + 1);
    throw withLinesAsWritten(thrown, addedLines);
  }

  const asWritten = (parsed = 0): number => {
    let offset = parsed;
    for (const insertion of insertions) {
      if (offset <= insertion.offset) break;
      offset = Math.max(insertion.offset, offset - insertion.text.length);
    }
    return offset;
  };
  walk(tree, (node) => {
    if (!node.position) return;
    const { start, end } = node.position;
    node.position = {
      start: pointAt(lineStarts, asWritten(start.offset)),
      end: pointAt(lineStarts, asWritten(end.offset)),
    };
  });
  return tree;
}

/** MDX's errors name lines, also in their text. */
function withLinesAsWritten(thrown: unknown, addedLines: number[]): unknown {
  const asWritten = (line: number): number => line - addedLines.filter((added) => added <= line).length;
  const message = thrown as Partial<VFileMessage>;
  message.line &&= asWritten(message.line);
  message.reason &&= message.reason.replace(/(?<=[(-])\d+(?=:\d)/g, (line) =>
    String(asWritten(Number(line))),
  );
  return thrown;
}

function findInsertions(text: string): Insertion[] {
  const insertions: Insertion[] = [];
  const lines = text.split('\n');
  let offset = 0;
  /** The fence that is open, in which tags are only text. */
  let fence: string | undefined;
  for (const [index, line] of lines.entries()) {
    let cut = 0;
    if (fence) {
      const end = fenceEnd.exec(line);
      if (end?.[1]?.startsWith(fence)) {
        fence = undefined;
        cut = end[0].length;
      }
    } else {
      cut = tagsBeforeBlock.exec(line)?.[0].length ?? 0;
      fence = fenceStart.exec(line.slice(cut))?.[1];
    }
    if (cut > 0 && cut < line.length)
      insertions.push({ offset: offset + cut, text: `\n${sharedPrefix(line, lines[index + 1])}` });
    offset += line.length + 1;
  }
  return insertions;
}

/** The indentation of the list item or quote that both lines are in. A tag's own indentation means nothing. */
function sharedPrefix(line: string, next = line): string {
  const own = prefix.exec(line)?.[0] ?? '';
  let length = 0;
  while (length < own.length && own[length] === next[length]) length++;
  return own.slice(0, length);
}
