import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { componentFolder, viteId, type VitePlugin } from './virtual-modules.ts';

/** Has Vite compile tabtour's components, and leave the code that they import to Node. */
export function ownModules(): VitePlugin {
  return {
    name: 'tabtour:own-modules',
    enforce: 'pre',
    // Node cannot load the .astro files that `tabtour/components` leads to.
    config: () => ({ resolve: { noExternal: ['tabtour'] } }),
    resolveId: {
      filter: { id: /^\.\.?\/.*\.[jt]s$/ },
      // Once bundled, that code would look for its libraries in the site's root, and might find other versions.
      handler(id, importer = '') {
        const { mode, config } = this.environment;
        const isOurs = importer.startsWith(`${viteId(componentFolder)}/`) && importer.endsWith('.astro');
        if (!isOurs || mode !== 'build' || config.consumer !== 'server') return undefined;
        return { id: pathToFileURL(join(dirname(importer), id)).href, external: true };
      },
    },
  };
}
