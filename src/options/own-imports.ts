import { createRequire, registerHooks } from 'node:module';
import { isAbsolute, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { BundleError } from 'rolldown';
import type { Place } from '../diagnostics/diagnostic.ts';

const packageFolder = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;

export interface Imports {
  /** The files of the user's own. */
  own: string[];
  /** The folders of the installed packages. */
  packages: string[];
  /** The first place at which one of the user's files cannot be parsed. */
  syntaxError?: Place;
}

/** What these modules import, directly or through other files of the user's own. They are themselves included. */
export async function importsOf(modules: string[]): Promise<Imports> {
  const found = new Set(modules);
  const syntaxError = await followImports(found);
  const files = [...found];
  return {
    own: files.filter((file) => !isInstalled(file)),
    packages: files.flatMap((file) => packageFolder.exec(file)?.[0] ?? []),
    syntaxError,
  };
}

/** Adds to `found` what its files import, and gives the first syntax error. */
async function followImports(found: Set<string>): Promise<Place | undefined> {
  const input = [...found].filter((file) => !isInstalled(file));
  if (input.length === 0) return undefined;
  const { build } = await import('rolldown');
  const bundling = build({
    input,
    write: false,
    platform: 'node',
    logLevel: 'silent',
    tsconfig: false,
    plugins: [
      {
        name: 'tabtour:own-imports',
        async resolveId(id, importer, options) {
          // A linked tabtour or Astro lies outside node_modules, and must not be loaded twice.
          const resolved = /^(?:tabtour|astro)(?:\/|$)/.test(id)
            ? null
            : await this.resolve(id, importer, options);
          if (!resolved || !isAbsolute(resolved.id)) return false;
          found.add(resolved.id);
          return isInstalled(resolved.id) ? false : resolved;
        },
      },
    ],
  });
  try {
    await bundling;
    return undefined;
  } catch (thrown) {
    // A file with a mistake in it has still been found.
    const { id, loc } = (thrown as BundleError).errors?.[0] ?? {};
    const file = loc?.file ?? id;
    return file && loc ? { file: resolve(file), line: loc.line, column: loc.column + 1 } : undefined;
  }
}

export function isInstalled(file: string): boolean {
  return packageFolder.test(file);
}

const editable = new Set<string>();
let generation = 0;

/** Makes the next import of these files read them again. Node would keep each module for good. */
export function forgetModules(files: string[]): void {
  if (generation++ === 0) {
    registerHooks({
      resolve(specifier, context, nextResolve) {
        const resolved = nextResolve(specifier, context);
        const url = new URL(resolved.url);
        if (url.protocol !== 'file:' || !editable.has(fileURLToPath(url))) return resolved;
        url.searchParams.set('generation', String(generation));
        return { ...resolved, url: url.href };
      },
    });
  }
  const { cache } = createRequire(import.meta.url);
  for (const file of files) {
    editable.add(file);
    delete cache[file];
  }
}
