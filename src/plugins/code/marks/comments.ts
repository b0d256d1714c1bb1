/** Part of a line. */
export interface Span {
  start: number;
  end: number;
}

/** Instructions to tabtour that stand together in a comment. Its span is what to remove: the comment, if it holds no more. */
export interface Instruction extends Span {
  text: string;
  isWholeComment: boolean;
}

/** What opens a comment, and what closes it. Those that are also operators count only after a space. */
const commentForms: [open: RegExp, close: RegExp][] = [
  [/\{\/\*\s*$/, /^\s*\*\/\}/],
  [/(?<=^\s*)\{\s*\/\*\s*$/, /^\s*\*\/\s*\}/],
  [/\/\*+\s*$/, /^\s*\*\//],
  [/<!--\s*$/, /^\s*-->/],
  [/\(\*\s*$/, /^\s*\*\)/],
  [/(?:\/{2,3}|#|(?<!\S)(?:--|;{1,3}|%{1,2}|['!]|rem\b))\s*$/i, /^\s*$/],
];
const commentOpener = /\/\/|\/\*|<!--|\(\*|#|(?<!\S)(?:--|[;%]|['!]\s|rem\s)|^\s*\*/i;
/** In Markdown the other forms are text, or belong to an example inside the example. */
const markdownOpener = /<!--|\{\s*\/\*/;
const markdownLanguages = new Set(['md', 'markdown', 'mdx']);
const stringLiteral = /"(?:\\.|[^"\\])*"|(?<!\w)'(?:\\.|[^'\\])*'(?!\w)|`[^`]*`/g;
/** No comment with instructions is looked for in a longer line, which is data or minified code. */
const longestLine = 2000;

/** The matches of `pattern` that lie in a line's comment. It judges by the text alone, since `check` loads no grammar. */
export function findInComments(line: string, pattern: RegExp, language: string): Instruction[] {
  if (line.length > longestLine) return [];
  const opener = markdownLanguages.has(language) ? markdownOpener : commentOpener;
  return [...line.matchAll(pattern)].flatMap(({ 0: text, index }) => {
    const outsideStrings = line.replace(stringLiteral, (literal) => '\0'.repeat(literal.length));
    if (outsideStrings[index] === '\0' || !opener.test(outsideStrings.slice(0, index))) return [];
    const before = line.slice(0, index);
    const after = line.slice(index + text.length);
    const [open, close] = commentForms.find((form) => form[0].test(before) && form[1].test(after)) ?? [];
    const kept = open ? before.replace(open, '') : before;
    const end = index + text.length + (close?.exec(after)?.[0].length ?? 0);
    return { text, start: kept.trimEnd().length || kept.length, end, isWholeComment: open !== undefined };
  });
}

/** A line without some of its parts, which may overlap. */
export function without(line: string, spans: Span[]): string {
  let kept = '';
  let offset = 0;
  for (const { start, end } of spans.toSorted((a, b) => a.start - b.start)) {
    kept += line.slice(offset, Math.max(offset, start));
    offset = Math.max(offset, end);
  }
  return kept + line.slice(offset);
}
