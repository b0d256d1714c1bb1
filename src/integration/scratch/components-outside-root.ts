import { existsSync } from 'node:fs';
import type { VitePlugin } from '../vite/virtual-modules.ts';

/**
 * Lets a component anywhere on the disk have a `<style>` or a `<script>`. Astro looks for those below its root,
 * unless the component's path starts as the root's does, or with `/@fs`. A site in /home and a scratch folder in
 * /tmp have nothing in common. So this calls the `load` hook of Astro's own plugin with `/@fs` (astro 7.5.1, whose
 * @astrojs/vite-plugin-astro has it in dist/internal/vite-plugin-astro/index.js).
 */
export function componentsOutsideRoot(): VitePlugin {
  return {
    name: 'tabtour:components-outside-root',
    load: {
      order: 'pre',
      filter: { id: /^\/.*\.astro\?(?:.*&)?astro&/ },
      handler(id, options) {
        const load = this.environment.plugins.find(({ name }) => name === 'astro:build')?.load;
        const isOnDisk = existsSync(id.slice(0, id.lastIndexOf('?')));
        return isOnDisk && typeof load === 'object'
          ? load.handler.call(this, `/@fs${id}`, options)
          : undefined;
      },
    },
  };
}
