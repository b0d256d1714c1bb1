import { isAbsolute } from 'node:path';
import { isStylesheet } from '../../source/files/file-types.ts';
import type { VitePlugin } from '../vite/virtual-modules.ts';

/**
 * Lets the dev server give out the images and stylesheets that the author's MDX and components import. It refuses
 * every file outside Astro's root otherwise, and still refuses those that nothing imports. This relies on Vite
 * reading `server.fs.allow` at each request (vite 8.4.4, `isFileLoadingAllowed` in dist/node/chunks/node.js).
 */
export function importedAssets(): VitePlugin {
  return {
    name: 'tabtour:imported-assets',
    apply: 'serve',
    load: {
      order: 'pre',
      // With `?raw`, only the importing code gets the text.
      filter: { id: { exclude: /[?&]raw\b/ } },
      handler(id) {
        const { assetsInclude, server } = this.environment.config;
        const [file = ''] = id.split('?');
        // In the browser's environment, any visitor could ask for a file to be loaded.
        const isImported = this.environment.config.consumer === 'server' && isAbsolute(file);
        const isAsset = isStylesheet(file) || assetsInclude(file);
        if (isImported && isAsset && !server.fs.allow.includes(file)) server.fs.allow.push(file);
      },
    },
  };
}
