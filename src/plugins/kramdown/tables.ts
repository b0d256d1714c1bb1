import type { Paragraph, Root, RootContent, Table } from 'mdast';
import type { Dialect } from '../dialect.ts';
import { pointOf } from '../report.ts';
import { rewrite, walk } from '../tree/walk.ts';
import type { ParseFragment } from './fragments.ts';

declare module 'mdast' {
  interface TableData {
    /** Set when the first row only stands in for a header that the table lacks. */
    headless?: boolean;
  }
}

const separator = /^[+|: \t]*(?:-[-+|: \t]*|=[=+|: \t]*)$/;
/** `|x| is the size of x`: a pair of bars hugs a word, and prose or nothing follows. */
const startsWithBars = /^\|[^\s|](?:[^|]*[^\s|])?\|(?:\s+[^\s|]|[^|]*$)/;
/** Outside a Jekyll site, a row with no rule under it needs a single bar at each end. `||w||` is a norm. */
const framedRow = /^\|(?!\|\S).*\|\s*$/;
const codeOrPipe = /\\.|(?<!`)(`+)(?!`).*?(?<!`)\1(?!`)|<code\b.*?<\/code>|\|/g;

/**
 * Reads the tables that kramdown allows and GFM does not: with no header, with rows of any length, with a `|`
 * in code, or with rules between rows. Each is written out as a GFM table, and parsed again.
 */
export function readLooseTables(tree: Root, source: string, { flavor }: Dialect, parse: ParseFragment): void {
  rewrite(tree, (children) =>
    children.map((node) => {
      if (node.type !== 'paragraph' && node.type !== 'table') return node;
      const written = source.slice(node.position?.start.offset, node.position?.end.offset);
      if (!written.includes('|')) return node;
      // Lines after the first still have the indentation and marks of the lists and quotes around them.
      const lines = written.split('\n').map((line, index) => (index ? line.replace(/^[\s>]+/, '') : line));
      const isLoose = node.type === 'table' ? losesText(node, lines) : looksLikeTable(lines, flavor);
      return (isLoose && reparse(node, lines, parse)) || node;
    }),
  );
}

function losesText(table: Table, lines: string[]): boolean {
  const columns = table.children[0]?.children.length ?? 0;
  return (
    table.children.some((row) => row.children.length > columns) ||
    lines.some(
      (line, index) => (index > 1 && isSeparator(line)) || (/`|<code/.test(line) && hasPipeInCode(line)),
    )
  );
}

function hasPipeInCode(line: string): boolean {
  return (line.match(codeOrPipe) ?? []).some((found) => found.length > 2 && /(?<!\\)\|/.test(found));
}

/** To kramdown any line with a `|` is a table, which authors of prose do not mean. */
function looksLikeTable(lines: string[], flavor: Dialect['flavor']): boolean {
  const [first = ''] = lines;
  const isRow = flavor === 'kramdown' ? first.startsWith('|') : lines.every((line) => framedRow.test(line));
  const isMarked = (isRow && !startsWithBars.test(first)) || lines.some(isSeparator);
  return (
    isMarked &&
    lines.every((line) => line.match(codeOrPipe)?.includes('|')) &&
    lines.some((line) => !isSeparator(line) && cellsOf(line).length > 0)
  );
}

/** A row of single dashes between spaces is a row of empty values. */
function isSeparator(line: string): boolean {
  return separator.test(line) && /[-=]{2}|[|:]-[|:]/.test(line);
}

function cellsOf(line: string): string[] {
  const marked = line.replace(codeOrPipe, (found) => (found === '|' ? '\n' : found));
  const cells = marked.replace(/^\n|\n\s*$/g, '').split('\n');
  return cells.map((cell) => cell.replace(/(?<!\\)\|/g, '\\|'));
}

function reparse(node: Paragraph | Table, lines: string[], parse: ParseFragment): RootContent | undefined {
  const rows = lines.flatMap((line, index) => (isSeparator(line) ? [] : [{ index, cells: cellsOf(line) }]));
  const rule = lines.find(
    (line, index) => index > (rows[0]?.index ?? 0) && isSeparator(line) && line.includes('-'),
  );
  const headless = rule === undefined || lines[(rows[0]?.index ?? 0) + 1] !== rule;
  if (headless) rows.unshift({ index: 0, cells: [] });

  const columns = rows.reduce((most, { cells }) => Math.max(most, cells.length), 1);
  const rowOf = (cells: string[], filler: string): string =>
    `|${Array.from({ length: columns }, (_, index) => cells[index] ?? filler).join('|')}|`;
  const [head, ...body] = rows.map(({ cells }) => rowOf(cells, ' '));
  const markdown = [head, rowOf(rule?.match(/:?-+:?/g) ?? [], '-'), ...body].join('\n');

  const origin = pointOf(node);
  const [table] = parse(markdown, node.position);
  if (table?.type !== 'table') return undefined;
  for (const [at, row] of table.children.entries()) {
    walk(row, ({ position }) => {
      if (position) position.start.line = position.end.line = origin.line + (rows[at]?.index ?? 0);
    });
  }
  return { ...table, data: { headless }, position: node.position };
}
