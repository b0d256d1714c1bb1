import { readFileSync, statSync } from 'node:fs';
import { registerHooks, type ResolveHookSync } from 'node:module';
import { basename, dirname, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Place } from '../diagnostics/diagnostic.ts';
import { ConfigError, messageOf, UsageError } from '../diagnostics/failures.ts';
import { importsOf } from './own-imports.ts';
import { resolveOptions } from './resolve.ts';
import type { Options } from './schema.ts';

export const configNames = ['tabtour.config.mjs', 'tabtour.config.ts'];

export async function readConfigFile(file: string): Promise<Options> {
  const name = basename(file);
  const top = { file, line: 1, column: 1 };
  let exported: unknown;
  try {
    exported = await importDefault(file);
  } catch (thrown) {
    const place = await placeOfFailure(thrown, file);
    const where = place ? `${relative(dirname(file), place.file)}:${place.line}:${place.column}` : name;
    throw new ConfigError(`${where}: could not be loaded: ${messageOf(thrown)}`, place ?? top);
  }
  if (exported === undefined) throw new ConfigError(`${name}: expected \`export default { … }\``, top);
  try {
    return resolveOptions(exported, dirname(file), name);
  } catch (thrown) {
    throw thrown instanceof UsageError ? new ConfigError(thrown.message, top) : thrown;
  }
}

/** Where in the configuration, or in a file that it imports, loading it failed. */
async function placeOfFailure(thrown: unknown, configFile: string): Promise<Place | undefined> {
  const { own, syntaxError } = await importsOf([configFile]);
  const frames = thrown instanceof Error ? (thrown.stack ?? '').split('\n') : [];
  for (const frame of frames) {
    const file = own.find((each) => frame.includes(pathToFileURL(each).href) || frame.includes(each));
    const [, line, column = 1] = /:(\d+)(?::(\d+))?\)?$/.exec(frame) ?? [];
    if (file && line) return { file, line: Number(line), column: Number(column) };
  }
  // Node does not tell where an ES module failed to parse.
  return thrown instanceof SyntaxError ? syntaxError : undefined;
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
