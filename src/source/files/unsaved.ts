import { basename, dirname, join } from 'node:path';
import type { Files, FolderEntry } from './files.ts';
import { isWithin, relativePath } from './paths.ts';

/** A file as it would be once saved. */
export interface UnsavedFile {
  bytes: Buffer;
  stamp: string;
}

/** What differs from the saved files, by real path. A file that would be gone is `removed`. */
export type Unsaved = ReadonlyMap<string, UnsavedFile | 'removed'>;

let lastStamp = 0;

export function unsavedFile(content: string | Buffer): UnsavedFile {
  return { bytes: Buffer.from(content), stamp: `unsaved ${++lastStamp}` };
}

/** The files as an editor shows them. An unsaved file need not exist yet, and nor need its folder. */
export function withUnsaved(saved: Files, unsaved: Unsaved): Files {
  const presentBelow = (folder: string): string[] =>
    [...unsaved.keys()].filter((file) => unsaved.get(file) !== 'removed' && isWithin(folder, file));

  const files: Files = {
    realPath: (path) => (files.stat(path) ? eventualPath(saved, path) : undefined),
    stat(path) {
      const real = eventualPath(saved, path);
      const file = unsaved.get(real);
      if (file === 'removed') return undefined;
      if (file) return { kind: 'file', size: file.bytes.length, stamp: file.stamp };
      const stats = saved.stat(path);
      if (stats || presentBelow(real).length === 0) return stats;
      return { kind: 'folder', size: 0, stamp: 'unsaved' };
    },
    list(folder) {
      const real = eventualPath(saved, folder);
      const added = presentBelow(real).map((file) => entryLeadingTo(file, real));
      const isNew = added.length > 0 && !saved.stat(folder);
      const kept = (isNew ? [] : saved.list(folder)).filter(
        ({ name }) => unsaved.get(join(real, name)) !== 'removed',
      );
      return [...new Map([...added, ...kept].map((entry) => [entry.name, entry])).values()];
    },
    read(path, length) {
      const file = unsaved.get(eventualPath(saved, path));
      if (file === 'removed') throw new Error(`there is no file ${path}`);
      return file ? file.bytes.subarray(0, length) : saved.read(path, length);
    },
  };
  return files;
}

/** The real path that a file has, or will have once it is saved. */
export function eventualPath(files: Files, path: string): string {
  const real = files.realPath(path);
  if (real !== undefined || dirname(path) === path) return real ?? path;
  return join(eventualPath(files, dirname(path)), basename(path));
}

function entryLeadingTo(file: string, folder: string): FolderEntry {
  const [name = '', ...below] = relativePath(folder, file).split('/');
  return { name, kind: below.length > 0 ? 'folder' : 'file' };
}
