import { createRequire, registerHooks } from 'node:module';
import { isAbsolute } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The files of the user's own that these modules import, themselves included. Installed packages are left out. */
export async function ownImportsOf(modules: string[]): Promise<string[]> {
  const input = modules.filter((file) => !isInstalled(file));
  const found = new Set(input);
  if (input.length === 0) return [];
  const { build } = await import('rolldown');
  await build({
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
          if (!resolved || !isAbsolute(resolved.id) || isInstalled(resolved.id)) return false;
          found.add(resolved.id);
          return resolved;
        },
      },
    ],
    // A file with a mistake in it is still found, and the mistake is reported when it is imported.
  }).catch(() => undefined);
  return [...found];
}

export function isInstalled(file: string): boolean {
  return /[\\/]node_modules[\\/]/.test(file);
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
