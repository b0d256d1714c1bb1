import { dirname, join, resolve } from 'node:path';
import { warning, type Diagnostic } from '../../../diagnostics/diagnostic.ts';
import { evaluate } from '../../../plugins/components/constants.ts';
import { readText } from '../../files/decode.ts';
import { findFile, isFile } from '../../files/files.ts';
import { isRecord } from '../../front-matter/as-typed.ts';
import type { Project } from '../../project.ts';

/** What a project's `tsconfig.json` says of imports. */
export interface PathMapping {
  paths: Record<string, unknown>;
  /** The folder of the file that has the `paths`. They start there, unless there is a `baseUrl`. */
  folder: string;
  baseUrl?: string;
  diagnostics: Diagnostic[];
}

const names = ['tsconfig.json', 'jsconfig.json'];

const mappings = new WeakMap<Project, PathMapping>();

export function pathMappingOf(project: Project): PathMapping {
  const mapping = mappings.get(project) ?? readPathMapping(project);
  mappings.set(project, mapping);
  return mapping;
}

/** Reads the project's `tsconfig.json`, or the one beside tabtour's configuration, and those that it extends. */
function readPathMapping({ files, folder, configFile, dependencies }: Project): PathMapping {
  const mapping: PathMapping = { paths: {}, folder, diagnostics: [] };
  const seen = new Set<string>();

  function read(file: string): void {
    if (seen.has(file)) return;
    seen.add(file);
    dependencies.add(file);
    // Its JSON may have comments and trailing commas, as JavaScript may.
    const config = evaluate(readText(files, file).text.trim() || '{}', new Map());
    if (!isRecord(config)) {
      const message = 'this file is not valid JSON, so its paths are not followed';
      mapping.diagnostics.push({
        file,
        line: 1,
        column: 1,
        ...warning('generator-config', message, 'Correct it.'),
      });
      return;
    }
    // A package's own settings have no paths into this project.
    for (const parent of [config.extends].flat()) {
      if (typeof parent !== 'string' || !parent.startsWith('.')) continue;
      const path = resolve(dirname(file), parent.endsWith('.json') ? parent : `${parent}.json`);
      if (isFile(files, path)) read(path);
    }
    const { baseUrl, paths } = isRecord(config.compilerOptions) ? config.compilerOptions : {};
    if (typeof baseUrl === 'string') mapping.baseUrl = resolve(dirname(file), baseUrl);
    if (isRecord(paths)) Object.assign(mapping, { paths, folder: dirname(file) });
  }

  const own = findFile(files, folder, names) ?? (configFile && findFile(files, dirname(configFile), names));
  if (own) read(own);
  else dependencies.add(join(folder, 'tsconfig.json'));
  return mapping;
}

/** The paths that a specifier may mean, best first. As in TypeScript, the pattern with the longest start wins. */
export function mappedPaths(specifier: string, { paths, folder, baseUrl }: PathMapping): string[] {
  const matches = Object.entries(paths).flatMap(([pattern, targets]) => {
    const [start = '', end] = pattern.split('*');
    const fits =
      end === undefined ? specifier === start : specifier.startsWith(start) && specifier.endsWith(end);
    return fits
      ? { start, star: specifier.slice(start.length, specifier.length - (end ?? '').length), targets }
      : [];
  });
  const [best] = matches.sort((a, b) => b.start.length - a.start.length);
  const targets = [best?.targets].flat().filter((target) => typeof target === 'string');
  return [
    ...targets.map((target) =>
      resolve(
        baseUrl ?? folder,
        target.replace('*', () => best?.star ?? ''),
      ),
    ),
    ...(baseUrl ? [resolve(baseUrl, specifier)] : []),
  ];
}
