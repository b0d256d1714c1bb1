import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import { installedFolder, packagesAround } from '../../options/installed-packages.ts';
import { ownCodeOf } from '../../options/resolve.ts';
import type { Project } from '../../source/project.ts';
import { viteId, type VitePlugin } from '../vite/virtual-modules.ts';

export function linkPackage(root: string, name: string, folder: string): void {
  const path = join(root, 'node_modules', name);
  mkdirSync(dirname(path), { recursive: true });
  if (!existsSync(path)) symlinkSync(folder, path, 'junction');
}

/**
 * Makes the author's packages the scratch project's own. Astro and Vite look in the root to tell a package of
 * components, which they compile, from one that Node must load, such as CommonJS.
 */
export function linkProjectPackages(root: string, { root: content, options }: Project): VitePlugin[] {
  const packages = packagesAround([content, ...ownCodeOf(options).map(dirname)]);
  // Pages use the tabtour and the Astro that are running, whichever the project has installed.
  for (const name of ['tabtour', 'astro']) packages.delete(name);
  for (const [name, folder] of packages) linkPackage(root, name, folder);
  const dependencies = Object.fromEntries([...packages.keys()].map((name) => [name, '*']));
  writeFileSync(join(root, 'package.json'), JSON.stringify({ type: 'module', dependencies }));

  const serving: VitePlugin = {
    name: 'tabtour:packages',
    // The dev server has to give out a package's fonts and images.
    configResolved: ({ server }) => void server.fs.allow.push(...[...packages.values()].map(viteId)),
  };
  return packages.size > 0 ? [serving, keepVersionsApart(root, packages)] : [];
}

/**
 * A build loads what it has not bundled from the root, so Astro would get the author's version of a library
 * that both use. Any other version gets a name of its own there.
 */
function keepVersionsApart(root: string, packages: Map<string, string>): VitePlugin {
  return {
    name: 'tabtour:versions',
    enforce: 'pre',
    resolveId: {
      filter: { id: /^[@\w]/ },
      async handler(id, importer, options) {
        const name = /^(?:@[^/]+\/)?[^/]+/.exec(id)?.[0] ?? id;
        if (this.environment.mode !== 'build' || !packages.has(name) || !importer || !isAbsolute(importer))
          return undefined;
        const own = installedFolder(name, dirname(importer));
        if (!own || own === packages.get(name)) return undefined;
        const resolved = await this.resolve(id, importer, { ...options, skipSelf: true });
        if (!resolved?.external) return resolved;
        const alias = `${name}-${createHash('sha256').update(own).digest('hex').slice(0, 8)}`;
        linkPackage(root, alias, own);
        return { ...resolved, id: resolved.id.replace(name, alias) };
      },
    },
  };
}
