import { posix } from 'node:path';
import type { VitePlugin } from '../integration/virtual-modules.ts';

const astroFile = /\/node_modules\/(?:astro|@astrojs\/[\w-]+)\/dist\/.*\.js$/;

/** Shortens the wait for the first page, most of which is Vite loading some 350 of Astro's own modules. */
export function quickDevStart(): VitePlugin {
  return {
    name: 'tabtour:dev-start',
    apply: 'serve',
    configEnvironment: {
      order: 'post',
      handler(name, options) {
        // On the server they would load one after another. For the browser, Astro bundles a toolbar that is off.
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
  };
}
