import { builtinModules } from 'node:module';
import { pathToFileURL } from 'node:url';
import type { VitePlugin } from './virtual-modules.ts';

/** To Node this is the same as `file:///`. It tells these addresses from those that Astro gives Vite to transform. */
const externalPrefix = 'file://localhost/';

/** What a Vite plugin's `resolveId` answers to have Node load a file as it is. It needs `externalsInDev` beside it. */
export function externalize(file: string): { id: string; external: true } {
  return { id: pathToFileURL(file).href.replace('file:///', externalPrefix), external: true };
}

/**
 * Vite's dev server heeds that answer only for built-in modules, so this lists those addresses as such (vite 8.4.4,
 * `fetchModule` in dist/node/chunks/node.js).
 */
export function externalsInDev(): VitePlugin {
  return {
    name: 'tabtour:externals-in-dev',
    apply: 'serve',
    configEnvironment: {
      order: 'post',
      handler(name, options) {
        if (name === 'client') return;
        const builtins = options.resolve?.builtins ?? [...builtinModules, /^node:|^bun(?::|$)/];
        options.resolve = { ...options.resolve, builtins: [...builtins, new RegExp(`^${externalPrefix}`)] };
      },
    },
  };
}
