import type { ImportDeclaration } from 'estree';
import { dirname, posix } from 'node:path';
import { relativePath } from '../../files/paths.ts';
import { standIn, type Line } from '../lines.ts';
import type { SnippetReader } from '../reader.ts';

/** Each import among some lines, and a statement of its own for each name that it declares. */
function importsOf(lines: Line[], reader: SnippetReader): { written: Line[]; names: [string, Line][] }[] {
  if (!lines.some(({ text }) => text.startsWith('import '))) return [];
  return reader.mapCode(lines).leaves.flatMap((node) => {
    const statement = node.type === 'mdxjsEsm' ? node.data?.estree?.body[0] : undefined;
    const written = node.position ? lines.slice(node.position.start.line - 1, node.position.end.line) : [];
    const [line] = written;
    if (statement?.type !== 'ImportDeclaration' || statement.specifiers.length === 0 || !line) return [];
    const path = String(statement.source.value);
    const way = relativePath(dirname(reader.page.file), reader.folderOf(line));
    const from = path.startsWith('.') ? `./${posix.join(way, path)}` : path;
    const names = statement.specifiers.map((each): [string, Line] => [
      each.local.name,
      standIn(line, `import ${clauseOf(each)} from '${from}';`),
    ]);
    return { written, names };
  });
}

function clauseOf(specifier: ImportDeclaration['specifiers'][number]): string {
  const { name } = specifier.local;
  if (specifier.type === 'ImportDefaultSpecifier') return name;
  if (specifier.type === 'ImportNamespaceSpecifier') return `* as ${name}`;
  const imported =
    specifier.imported.type === 'Identifier' ? specifier.imported.name : specifier.imported.raw;
  return imported === name ? `{ ${name} }` : `{ ${imported} as ${name} }`;
}

/** Takes a partial's imports out, since they would be text inside a list or a tab, and blank lines at its ends. */
export function withoutImports(lines: Line[], reader: SnippetReader, hoisted: Map<string, Line>): Line[] {
  const dropped = new Set<Line>();
  for (const { written, names } of importsOf(lines, reader)) {
    for (const line of written) dropped.add(line);
    for (const [name, line] of names) hoisted.set(name, line);
  }
  const kept = lines.filter((line) => !dropped.has(line));
  const hasText = ({ text }: Line): boolean => text.trim() !== '';
  return kept.slice(Math.max(0, kept.findIndex(hasText)), kept.findLastIndex(hasText) + 1);
}

/** The partials' imports that the page does not have already. A name may be declared only once. */
export function missingImports(page: Line[], hoisted: Map<string, Line>, reader: SnippetReader): Line[] {
  if (hoisted.size === 0) return [];
  const declared = new Set(importsOf(page, reader).flatMap(({ names }) => names.map(([name]) => name)));
  return [...hoisted].flatMap(([name, line]) => (declared.has(name) ? [] : [line, standIn(line, '')]));
}
