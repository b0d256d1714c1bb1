import { createRequire } from 'node:module';
import { posix } from 'node:path';
import type { VitePlugin } from '../virtual-modules.ts';

const astroFile = /\/node_modules\/(?:astro|@astrojs\/[\w-]+)\/dist\/.*\.js$/;
/**
 * Two of Astro's Vite plugins, which Node has loaded already. Its dev app takes a constant and a function from
 * them, and with those a third of all the modules that it has Vite load.
 */
const loadedByNode =
  /\/node_modules\/astro\/dist\/(?:manifest\/serialized|vite-plugin-astro-server\/index)\.js$/;

/**
 * Most of Vite's work here is on Astro's own modules, some 350 of them in dev. Shortening it brings the dev server's
 * first page from 5.6 s to 4.4 s. The paths were checked against Astro 7.5.1.
 */
export function viteShortcuts(): VitePlugin {
  return {
    name: 'tabtour:shortcuts',
    configEnvironment: {
      order: 'post',
      handler(name, options) {
        // The dev server would load them one after another, and bundle for the browser a toolbar that is off.
        if (name !== 'client') options.dev = { ...options.dev, preTransformRequests: true };
        else if (options.optimizeDeps) options.optimizeDeps.include = [];
      },
    },
    resolveId: {
      order: 'pre',
      filter: { id: /^\.\.?\/.*\.js$/ },
      // They name each other exactly, so no other plugin needs to be asked.
      handler(id, importer = '') {
        const isExact = this.environment.name !== 'client' && astroFile.test(importer);
        return isExact ? posix.join(importer, '..', id) : undefined;
      },
    },
    load: {
      filter: { id: loadedByNode },
      handler(id) {
        if (this.environment.mode !== 'dev') return undefined;
        const names = Object.keys(createRequire(id)(id) as object).filter((name) => name !== 'default');
        const path = JSON.stringify(id);
        return `import { createRequire } from 'node:module';\nexport const { ${names.join()} } = createRequire(${path})(${path});`;
      },
    },
  };
}
