import { builtinModules } from 'node:module';
import { pathToFileURL } from 'node:url';
import type { VitePlugin } from './virtual-modules.ts';

/** To Node this is the same as `file:///`. It tells these addresses from those that Astro gives Vite to transform. */
const mark = 'file://localhost/';

/** What a Vite plugin's `resolveId` answers to have Node load a file as it is. It needs `nodeInDev` beside it. */
export function leaveToNode(file: string): { id: string; external: true } {
  return { id: pathToFileURL(file).href.replace('file:///', mark), external: true };
}

/** Vite's dev server heeds that answer only for built-in modules, so this lists those addresses as such. */
export function nodeInDev(): VitePlugin {
  return {
    name: 'tabtour:node-in-dev',
    apply: 'serve',
    configEnvironment: {
      order: 'post',
      handler(name, options) {
        if (name === 'client') return;
        const builtins = options.resolve?.builtins ?? [...builtinModules, /^node:|^bun(?::|$)/];
        options.resolve = { ...options.resolve, builtins: [...builtins, new RegExp(`^${mark}`)] };
      },
    },
  };
}
