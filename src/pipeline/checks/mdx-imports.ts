import { existsSync, statSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { error } from '../../diagnostics/diagnostic.ts';
import type { ImportFact } from '../../plugins/mdx/javascript.ts';
import type { PageDiagnostic } from '../../plugins/report.ts';

/** What Vite tries after a path that names no file. */
const extensions = ['', '.mjs', '.js', '.mts', '.ts', '.jsx', '.tsx', '.json'];

/**
 * Finds the imports of an MDX page that lead nowhere, without running it. With `hasAliases`, a name that is not a
 * path may mean anything, and is left to Vite.
 */
export function checkImports(imports: ImportFact[], page: string, hasAliases: boolean): PageDiagnostic[] {
  const folder = dirname(page);
  return imports.flatMap(({ specifier, line, column }) => {
    const [path = ''] = specifier.split('?');
    const isRelative = path.startsWith('.');
    // Astro's MDX also looks beside the page for a name without `./`.
    if (isFile(resolve(folder, path))) return [];
    if (!isRelative && (hasAliases || isProvided(path) || isInstalled(path, folder))) return [];
    const hint = isRelative
      ? 'Correct the path, or add the file.'
      : 'Install the package, or write a path that starts with ./ or ../.';
    return {
      line,
      column,
      ...error('mdx-import', `the import '${specifier}' leads to no file or package`, hint),
    };
  });
}

function isFile(path: string): boolean {
  // TypeScript names a `.ts` file by the `.js` that it will become.
  const stems = [path, join(path, 'index'), path.replace(/\.m?jsx?$/, '')];
  return stems.some((stem) =>
    extensions.some((extension) => existsSync(stem + extension) && statSync(stem + extension).isFile()),
  );
}

function isProvided(name: string): boolean {
  return isBuiltin(name) || /^(?:[a-z]+:|#|(?:astro|tabtour)(?:\/|$))/.test(name);
}

function isInstalled(specifier: string, folder: string): boolean {
  const name = /^(?:@[^/]+\/)?[^/]+/.exec(specifier)?.[0] ?? specifier;
  if (existsSync(join(folder, 'node_modules', name))) return true;
  return dirname(folder) !== folder && isInstalled(specifier, dirname(folder));
}
