import { dsvFormat } from 'd3-dsv';
import { join } from 'node:path';
import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import { readText } from '../files/decode.ts';
import { withoutExtension } from '../files/file-types.ts';
import { isFolder, type Files } from '../files/files.ts';
import { scan } from '../files/scan.ts';
import { isRecord } from '../front-matter/as-typed.ts';
import { parseYaml } from '../front-matter/yaml.ts';

/** Reads a `_data` folder into the value of `site.data`. */
export function readData(
  files: Files,
  root: string,
  folder: string,
  diagnostics: Diagnostic[],
): Record<string, unknown> {
  const data = Object.create(null) as Record<string, unknown>;
  if (!isFolder(files, join(root, folder))) return data;
  const prefix = `${folder.replace(/^\.?\/|\/$/g, '')}/`;
  const wanted = (path: string): boolean =>
    prefix.startsWith(`${path}/`) || (path.startsWith(prefix) && !path.includes('/.'));

  for (const { path, file } of scan(files, root, wanted, diagnostics)) {
    const format = /\.(ya?ml|json|csv|tsv)$/i.exec(path)?.[1]?.toLowerCase();
    if (!format) continue;
    const source = readText(files, file);
    if (source.fault) diagnostics.push(source.fault);

    const names = withoutExtension(path.slice(prefix.length)).split('/').map(keyOf);
    const last = names.pop() ?? '';
    const parent = names.reduce((above, name) => {
      const child = above[name];
      return isRecord(child) ? child : (above[name] = Object.create(null) as Record<string, unknown>);
    }, data);

    if (format === 'csv' || format === 'tsv') {
      const rows = dsvFormat(format === 'csv' ? ',' : '\t').parse(source.text);
      parent[last] = rows.filter((row) => Object.values(row).some((cell) => cell.trim()));
    } else {
      const yaml = parseYaml(source, '1.1');
      diagnostics.push(...yaml.diagnostics);
      parent[last] = yaml.value;
    }
  }
  return data;
}

function keyOf(name: string): string {
  return name
    .replace(/[^\w\s-]+/g, '')
    .trim()
    .replace(/\s+/g, '_');
}
