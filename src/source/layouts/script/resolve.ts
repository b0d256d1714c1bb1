import { dirname, isAbsolute, join, resolve } from 'node:path';
import { z } from 'zod';
import { parseSettings } from '../settings-file.ts';
import type { ProjectFiles } from './project-files.ts';

/** Where an import leads. Nothing that is installed is read, so a package has only its name. */
export type Resolved = { file: string } | { package: string } | { outside: string } | { missing: string };

const extensions = ['.js', '.ts', '.mjs', '.mts', '.cjs', '.cts', '.jsx', '.tsx', '.json'];

const tsconfigSchema = z.object({
  compilerOptions: z.object({
    baseUrl: z.string().default('.'),
    paths: z.record(z.string(), z.array(z.string())),
  }),
});

/** Finds what `importer` imports, as the generators' own loaders do: with or without an extension, or by an alias. */
export function resolveImport(files: ProjectFiles, specifier: string, importer: string): Resolved {
  const installed = /(?:^|[\\/])node_modules[\\/](.+)/.exec(specifier)?.[1];
  if (installed) return { package: installed };
  if (!/^\.\.?(?:[\\/]|$)/.test(specifier) && !isAbsolute(specifier)) {
    const file = aliasedPaths(files, specifier, dirname(importer))
      .map((path) => findModule(files, path))
      .find(Boolean);
    return file ? { file } : { package: specifier };
  }
  const path = resolve(dirname(importer), specifier.replace(/\?\w*$/, ''));
  const file = findModule(files, path);
  if (file) return { file };
  return files.isOutside(path) ? { outside: path } : { missing: path };
}

function findModule(files: ProjectFiles, path: string): string | undefined {
  return [
    path,
    // TypeScript's files import each other by the names that they will be compiled to.
    path.replace(/\.([cm]?)js(x?)$/, '.$1ts$2'),
    ...extensions.map((extension) => path + extension),
    ...extensions.map((extension) => join(path, `index${extension}`)),
  ].find((file) => files.kindOf(file) === 'file');
}

/** What the `paths` of the nearest tsconfig.json make of a name. */
function aliasedPaths(files: ProjectFiles, specifier: string, folder: string): string[] {
  const file = join(folder, 'tsconfig.json');
  const text = files.read(file);
  if (text === undefined) {
    const parent = dirname(folder);
    return parent === folder || files.kindOf(parent) === undefined
      ? []
      : aliasedPaths(files, specifier, parent);
  }
  const { value } = parseSettings({ file, text }, '1.2');
  const { baseUrl = '.', paths = {} } = tsconfigSchema.safeParse(value).data?.compilerOptions ?? {};
  return Object.entries(paths).flatMap(([pattern, targets]) => {
    const [start = '', end] = pattern.split('*');
    const matches =
      end === undefined ? specifier === start : specifier.startsWith(start) && specifier.endsWith(end);
    const middle = specifier.slice(start.length, specifier.length - (end?.length ?? 0));
    return matches ? targets.map((target) => resolve(folder, baseUrl, target.split('*').join(middle))) : [];
  });
}
