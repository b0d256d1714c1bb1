import { posix } from 'node:path';
import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import { isFolder, type Files } from '../files/files.ts';
import { relativePath } from '../files/paths.ts';
import { scan, type FoundFile } from '../files/scan.ts';
import type { Layout } from './layout.ts';

/**
 * The files of the content folder and of the layout's mounts, each under the path that the layout gives it. Links
 * are followed only into the `readable` folders.
 */
export function findContentFiles(
  files: Files,
  layout: Layout,
  readable: string[],
  diagnostics: Diagnostic[],
): FoundFile[] {
  const { contentRoot, mounts = [], otherFolders = [] } = layout;
  const readApart = [...otherFolders, ...mounts.map(({ folder }) => folder)];
  const skipped = new Set(readApart.map((folder) => relativePath(contentRoot, folder)));
  const isContent = (path: string): boolean => !skipped.has(path) && layout.wanted(path);
  const ofLinks: Diagnostic[] = [];
  const own = scan(files, contentRoot, isContent, ofLinks, readable);
  diagnostics.push(...ofLinks.filter(({ file }) => !layout.excludes?.(relativePath(contentRoot, file))));

  const mounted = mounts.flatMap((mount) => {
    const real = files.realPath(mount.folder);
    if (!real || !isFolder(files, real)) return [];
    const mountedPath = (path: string): string => posix.join(mount.path, path);
    const found = scan(files, real, (path) => layout.wanted(mountedPath(path)), diagnostics, readable);
    return found.map(({ path, file }) => ({ path: mountedPath(path), file, overrides: mount.overrides }));
  });

  const byPath = new Map<string, FoundFile>();
  const all: (FoundFile & { overrides?: boolean })[] = [...own, ...mounted];
  for (const found of all) {
    // An exclusion names a file as it is on the disk.
    const path = layout.pathOf && !layout.excludes?.(found.path) ? layout.pathOf(found.path) : found.path;
    // A name that says more, such as `a.en.md`, wins over the plain `a.md`.
    if (found.overrides || path !== found.path || !byPath.has(path))
      byPath.set(path, { path, file: found.file });
  }
  return [...byPath.values()];
}

/** Where a file really lies, from the content folder, whatever path the layout gives it. */
export function ownPathOf(contentRoot: string, { file }: FoundFile): string {
  return relativePath(contentRoot, file).normalize('NFC');
}
