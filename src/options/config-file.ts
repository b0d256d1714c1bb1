import { existsSync, statSync } from 'node:fs';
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
    // Node keeps a module for good, so the dev server needs a new address to see an edit.
    const url = `${pathToFileURL(file).href}?saved=${statSync(file).mtimeMs}`;
    exported = ((await import(/* @vite-ignore */ url)) as { default?: unknown }).default;
  } catch (thrown) {
    throw new UsageError(`${name}: could not be loaded: ${messageOf(thrown)}`);
  }
  if (exported === undefined) throw new UsageError(`${name}: expected \`export default { … }\``);
  return resolveOptions(exported, join(file, '..'), name);
}
