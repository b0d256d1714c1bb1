import { isThemeModule } from '../../../plugins/components/names.ts';
import { decodePath, encodePath } from '../../address.ts';
import { relativePath } from '../../files/paths.ts';
import { replaceInProse } from '../code-map.ts';
import type { Line } from '../lines.ts';
import type { Preprocessor, SnippetReader } from '../reader.ts';
import { mappedPaths, pathMappingOf } from './tsconfig.ts';

/** The path of an `import` or `export … from`, without a loader before it or a query after it. */
export const importedPath =
  /(?<=^(?:import\s[^"']*|(?:export\s[^"']*|\}\s*)from\s*)["'](?:!*raw-loader!)?)(?!!|raw-loader!)[^"'?]+/g;
const imagePath = /(?<=!\[[^\]]{0,500}\]\()[@~#$][^\s()]+/g;
/** What a bundler tries after a path that names no file. */
const endings = [
  '',
  ...['.ts', '.js', '.mjs', '.tsx', '.jsx', '.json'].flatMap((each) => [each, `/index${each}`]),
];

/** Writes imports and images that use the `paths` of `tsconfig.json` as relative paths, which every later step knows. */
export const pathAliases: Preprocessor = {
  applies: (text) => /^(?:import|export)\s|\]\([@~#$]/m.test(text),
  run(lines, reader) {
    const withImports = replaceInProse(lines, importedPath, ([path], at) => follow(path, at, reader), reader);
    const imageAt = ([url]: RegExpExecArray, at: Line): string | undefined => {
      const path = follow(decodePath(url), at, reader);
      return path && encodePath(path);
    };
    return replaceInProse(withImports, imagePath, imageAt, reader);
  },
};

function follow(specifier: string, at: Line, reader: SnippetReader): string | undefined {
  if (/^[./]/.test(specifier) || isThemeModule(specifier)) return undefined;
  const mapping = pathMappingOf(reader.project);
  for (const fault of mapping.diagnostics)
    if (!reader.diagnostics.includes(fault)) reader.diagnostics.push(fault);

  // TypeScript names a `.ts` file by the `.js` that it will become.
  const exists = (path: string): boolean =>
    endings.some((ending) => reader.find(path + ending)) ||
    reader.find(path.replace(/\.js$/, '.ts')) !== undefined;
  const target = mappedPaths(specifier, mapping).find(exists);
  return target && `./${relativePath(reader.folderOf(at), target)}`;
}
