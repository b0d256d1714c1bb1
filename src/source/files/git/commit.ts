import { dirname, join, resolve } from 'node:path';
import { isMarkdown } from '../file-types.ts';
import type { Files } from '../files.ts';
import { isWithin, relativePath } from '../paths.ts';
import { withLfsContent } from './lfs.ts';
import type { GitEntry, GitObjects } from './objects.ts';

/** As on Linux. It ends a loop of links. */
const mostLinks = 40;

/** The files as they are in one commit, at the paths that a checkout of it would give them. */
export function filesOfCommit(objects: GitObjects, treeId: string): Files {
  const { root } = objects.repository;
  /** The Markdown in the folders that have been listed. Whoever reads one page will read them all. */
  const pages: string[] = [];

  function find(path: string, linksLeft = mostLinks): { real: string; entry: GitEntry } | undefined {
    if (!isWithin(root, path) || linksLeft === 0) return undefined;
    const names = relativePath(root, path).split('/').filter(Boolean);
    let real = root;
    let entry: GitEntry | undefined = { id: treeId, kind: 'folder', size: 0 };
    for (const [index, name] of names.entries()) {
      entry = entry.kind === 'folder' ? objects.tree(entry.id).get(name) : undefined;
      // A submodule's files are in another repository.
      if (!entry || entry.kind === 'submodule') return undefined;
      real = join(real, name);
      if (entry.kind !== 'link') continue;
      const target = resolve(dirname(real), objects.blob(entry.id).toString());
      return find(join(target, ...names.slice(index + 1)), linksLeft - 1);
    }
    return { real, entry };
  }

  function entryAt(path: string, kind: GitEntry['kind']): GitEntry {
    const entry = find(path)?.entry;
    if (entry?.kind !== kind) throw new Error(`the commit has no ${kind} ${relativePath(root, path)}`);
    return entry;
  }

  return {
    realPath: (path) => find(path)?.real,
    stat(path) {
      const entry = find(path)?.entry;
      return (
        entry && { kind: entry.kind === 'folder' ? 'folder' : 'file', size: entry.size, stamp: entry.id }
      );
    },
    list: (folder) =>
      Array.from(objects.tree(entryAt(folder, 'folder').id, true), ([name, { id, kind }]) => {
        if (kind === 'file' && isMarkdown(name)) pages.push(id);
        // So it is reported as a link that leads nowhere, and not passed over.
        return { name, kind: kind === 'submodule' ? 'link' : kind };
      }),
    read: (file, length) =>
      withLfsContent(objects.blob(entryAt(file, 'file').id, pages), objects.repository).subarray(0, length),
  };
}
