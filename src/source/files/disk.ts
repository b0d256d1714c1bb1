import {
  closeSync,
  openSync,
  readdirSync,
  readFileSync,
  readSync,
  realpathSync,
  statSync,
  type Dirent,
  type Stats,
} from 'node:fs';
import type { FileKind, Files } from './files.ts';

/** The files as they are saved. */
export const disk: Files = {
  realPath: (path) => unlessMissing(() => realpathSync.native(path)),
  stat(path) {
    const stats = unlessMissing(() => statSync(path, { throwIfNoEntry: false }));
    return (
      stats && { kind: kindOf(stats), size: stats.size, stamp: `${stats.ino} ${stats.size} ${stats.ctimeMs}` }
    );
  },
  list: (folder) =>
    readdirSync(folder, { withFileTypes: true }).map((entry) => ({ name: entry.name, kind: kindOf(entry) })),
  read: (file, length) => (length === undefined ? readFileSync(file) : readStart(file, length)),
};

/** A path can lead nowhere in many ways: through a file, round a loop of links, or by a name that is too long. */
function unlessMissing<Result>(look: () => Result): Result | undefined {
  try {
    return look();
  } catch {
    return undefined;
  }
}

function kindOf(entry: Dirent | Stats): FileKind {
  if (entry.isSymbolicLink()) return 'link';
  if (entry.isDirectory()) return 'folder';
  return entry.isFile() ? 'file' : 'other';
}

function readStart(file: string, length: number): Buffer {
  const start = Buffer.alloc(length);
  const descriptor = openSync(file, 'r');
  try {
    return start.subarray(0, readSync(descriptor, start));
  } finally {
    closeSync(descriptor);
  }
}
