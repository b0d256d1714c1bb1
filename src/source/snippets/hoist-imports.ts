import { dirname, posix } from 'node:path';
import { relativePath } from '../files/paths.ts';
import { standIn, type Line } from './lines.ts';
import type { SnippetReader } from './reader.ts';

const importStatement = /^import\s+(?:(\w+)\s*,?\s*)?(?:\{([^}]*)\}\s*)?from\s+["']([^"']+)["'];?\s*$/;

/** The statements that start at each line, as one import for each name that they declare. */
function* importsOf(
  lines: Line[],
  reader: SnippetReader,
): Generator<{ start: number; end: number; names: Map<string, Line> }> {
  const { isProse } = reader.mapCode(lines);
  for (const [start, line] of lines.entries()) {
    if (!isProse(start) || !line.text.startsWith('import ')) continue;
    const rest = lines.slice(start, start + 50);
    const length = rest.findIndex(({ text }) => /["']/.test(text)) + 1;
    const match = importStatement.exec(
      rest
        .slice(0, length)
        .map(({ text }) => text)
        .join(' '),
    );
    if (!match) continue;
    const [, whole, parts = '', written = ''] = match;
    const way = relativePath(dirname(reader.page.file), reader.folderOf(line));
    const from = written.startsWith('.') ? `./${posix.join(way, written)}` : written;
    const names = new Map<string, Line>();
    if (whole) names.set(whole, standIn(line, `import ${whole} from '${from}';`));
    for (const part of parts.split(',').flatMap((each) => each.trim() || []))
      names.set(part.replace(/.*\s/, ''), standIn(line, `import { ${part} } from '${from}';`));
    yield { start, end: start + length, names };
  }
}

/** Takes a partial's imports out, since they would be text inside a list or a tab, and blank lines at its ends. */
export function withoutImports(lines: Line[], reader: SnippetReader, hoisted: Map<string, Line>): Line[] {
  const dropped = new Set<Line>();
  for (const { start, end, names } of importsOf(lines, reader)) {
    for (const line of lines.slice(start, end)) dropped.add(line);
    for (const [name, line] of names) hoisted.set(name, line);
  }
  const kept = lines.filter((line) => !dropped.has(line));
  const hasText = ({ text }: Line): boolean => text.trim() !== '';
  return kept.slice(Math.max(0, kept.findIndex(hasText)), kept.findLastIndex(hasText) + 1);
}

/** The partials' imports that the page does not have already. A name may be declared only once. */
export function missingImports(page: Line[], hoisted: Map<string, Line>, reader: SnippetReader): Line[] {
  if (hoisted.size === 0) return [];
  const declared = new Set([...importsOf(page, reader)].flatMap(({ names }) => [...names.keys()]));
  return [...hoisted].flatMap(([name, line]) => (declared.has(name) ? [] : [line, standIn(line, '')]));
}
