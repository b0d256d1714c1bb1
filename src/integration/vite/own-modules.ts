import { dirname, join } from 'node:path';
import { externalize } from './externalize.ts';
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
      // The dev server would take a second to transform it.
      handler(id, importer = '') {
        const isOurs = importer.startsWith(`${viteId(componentFolder)}/`) && importer.endsWith('.astro');
        if (!isOurs || this.environment.config.consumer !== 'server') return undefined;
        return externalize(join(dirname(importer), id));
      },
    },
  };
}
