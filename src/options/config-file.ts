import { existsSync, readFileSync, statSync } from 'node:fs';
import { registerHooks, type ResolveHookSync } from 'node:module';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { messageOf, UsageError } from '../diagnostics/failures.ts';
import { resolveOptions } from './resolve.ts';
import type { Options } from './schema.ts';

export const configNames = ['tabtour.config.mjs', 'tabtour.config.ts'];

export function findConfigFile(folder: string): string | undefined {
  return configNames.map((name) => join(folder, name)).find((file) => existsSync(file));
}

export async function readConfigFile(file: string): Promise<Options> {
  const name = basename(file);
  let exported: unknown;
  try {
    exported = await importDefault(file);
  } catch (thrown) {
    throw new UsageError(`${name}: could not be loaded: ${messageOf(thrown)}`);
  }
  if (exported === undefined) throw new UsageError(`${name}: expected \`export default { … }\``);
  return resolveOptions(exported, join(file, '..'), name);
}

async function importDefault(file: string): Promise<unknown> {
  // Node keeps a module for good, so the dev server needs a new address to see an edit.
  const url = `${pathToFileURL(file).href}?saved=${statSync(file).mtimeMs}`;
  const hooks = file.endsWith('.ts') ? registerHooks({ resolve: resolveBySyntax }) : undefined;
  try {
    return ((await import(/* @vite-ignore */ url)) as { default?: unknown }).default;
  } finally {
    hooks?.deregister();
  }
}

/**
 * Node takes a `.ts` file for CommonJS where package.json says so, as `npm init` writes it. One that has
 * `import` or `export` statements is an ES module all the same.
 */
const resolveBySyntax: ResolveHookSync = (specifier, context, nextResolve) => {
  const resolved = nextResolve(specifier, context);
  const url = new URL(resolved.url);
  if (url.protocol !== 'file:' || !url.pathname.endsWith('.ts')) return resolved;
  const isModule = /^\s*(?:import|export)\s+(?!type\b)/m.test(readFileSync(url, 'utf8'));
  return isModule ? { ...resolved, format: 'module-typescript' } : resolved;
};
