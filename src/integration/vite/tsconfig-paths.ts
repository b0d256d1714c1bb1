import { isWithin } from '../../source/files/paths.ts';
import type { Project } from '../../source/project.ts';
import { mappedPaths, pathMappingOf } from '../../source/snippets/imports/tsconfig.ts';
import { viteId, type VitePlugin } from './virtual-modules.ts';

/** Follows the project's `tsconfig.json` for what its own components import. Vite's root is not the project. */
export function tsconfigPaths(current: () => Project): VitePlugin {
  return {
    name: 'tabtour:tsconfig-paths',
    enforce: 'pre',
    resolveId: {
      // Neither a path nor a virtual module.
      filter: { id: /^[^./\0][^:]*$/ },
      async handler(id, importer = '', options) {
        const project = current();
        const mapping = pathMappingOf(project);
        const isOwn = [project.folder, mapping.folder].some((folder) => isWithin(folder, importer));
        if (!isOwn || importer.includes('/node_modules/')) return undefined;
        for (const path of mappedPaths(id, mapping)) {
          const resolved = await this.resolve(viteId(path), importer, options);
          if (resolved) return resolved;
        }
        return undefined;
      },
    },
  };
}
