import { builtinModules } from 'node:module';
import { pathToFileURL } from 'node:url';

/** What a Vite plugin's `resolveId` answers to have Node load a file as it is. */
export function leaveToNode(file: string): { id: string; external: true } {
  return { id: pathToFileURL(file).href, external: true };
}

/** Vite's dev server heeds that answer only for built-in modules, so the files' `addresses` are listed as such. */
export function countAsBuiltIn(
  environment: { resolve?: { builtins?: (string | RegExp)[] } },
  addresses: RegExp,
): void {
  const builtins = environment.resolve?.builtins ?? [...builtinModules, /^node:|^bun(?::|$)/];
  environment.resolve = { ...environment.resolve, builtins: [...builtins, addresses] };
}
