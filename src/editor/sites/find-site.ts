import { dirname, join } from 'node:path';
import { configNames } from '../../options/config-file.ts';
import { upwardsFrom } from '../../options/installed-packages.ts';
import { defaultContent } from '../../options/resolve.ts';
import { findFile, isFolder, type Files } from '../../source/files/files.ts';
import { isWithin, relativePath } from '../../source/files/paths.ts';
import { generatorsOf } from '../../source/layouts/choose.ts';

/**
 * The folder of the site that a file may belong to: the nearest with tabtour's configuration, or else the outermost
 * that a generator would be run in. The search ends at `root`.
 */
export function findSiteFolder(files: Files, file: string, root: string): string | undefined {
  const folders = upwardsFrom(dirname(file)).filter((folder) => isWithin(root, folder));
  const isProject = (folder: string): boolean =>
    generatorsOf(files, folder).length > 0 || isFolder(files, join(folder, defaultContent));
  return folders.find((folder) => findFile(files, folder, configNames)) ?? folders.findLast(isProject);
}

/**
 * The folder, of those that the editor has open, that holds a file. A configuration is code, so none is looked for
 * beside a file from elsewhere, or in an installed package.
 */
export function findRoot(roots: string[], file: string): string | undefined {
  return roots.find(
    (root) => isWithin(root, file) && !relativePath(root, file).split('/').includes('node_modules'),
  );
}
