import { createRequire } from 'node:module';
import { externalize } from '../vite/externalize.ts';
import { viteId, type VitePlugin } from '../vite/virtual-modules.ts';
import { astroFileAt, astroImport, needsVite } from './needs-vite.ts';

const astroFile = /\/node_modules\/(?:astro|@astrojs\/[\w-]+)\/dist\/.*\.js$/;
/** Astro's Actions import these, in a hundred modules. */
const largeLibrary = /^(?:zod|devalue)(?:\/|$)/;
/**
 * Two of Astro's Vite plugins. Its dev app takes a constant and a function from them, and would load half of its
 * modules through them.
 */
const loadedByNode =
  /\/node_modules\/astro\/dist\/(?:manifest\/serialized|vite-plugin-astro-server\/index)\.js$/;

/**
 * Lets the dev server show its first page sooner. Vite would transform Astro's own modules, though Node has loaded
 * many of them already, so those that need nothing from Vite are left to Node. This relies on how the files in
 * astro 7.5.1's dist/ import each other, starting from dist/vite-plugin-app/createAstroServerApp.js.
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
      filter: { id: [astroImport, largeLibrary] },
      async handler(id, importer = '') {
        if (this.environment.name === 'client' || !astroFile.test(importer)) return undefined;
        if (largeLibrary.test(id)) {
          const library = await this.resolve(id, importer);
          return library && !library.external ? externalize(library.id) : library;
        }
        const file = astroFileAt(id, importer);
        if (!file || !astroFile.test(viteId(file))) return undefined;
        return needsVite(file) ? viteId(file) : externalize(file);
      },
    },
    load: {
      filter: { id: loadedByNode },
      handler(id) {
        const names = Object.keys(createRequire(id)(id) as object).filter((name) => name !== 'default');
        const path = JSON.stringify(id);
        return `import { createRequire } from 'node:module';\nexport const { ${names.join()} } = createRequire(${path})(${path});`;
      },
    },
  };
}
