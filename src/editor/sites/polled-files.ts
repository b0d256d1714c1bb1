import { disk } from '../../source/files/disk.ts';
import type { Files, FileStats, FolderEntry } from '../../source/files/files.ts';

interface Seen {
  real?: string;
  stats?: FileStats;
  entries?: FolderEntry[];
}

/** What editors keep beside a file while it is open or being saved. */
const scratchName = /^[.#]|~$/;

/**
 * The disk, remembered until `poll` looks again at each path that was asked about. Unlike a watcher, that needs nothing
 * of the editor, follows files wherever they lie, and outlasts a folder that is replaced.
 */
export class PolledFiles implements Files {
  readonly #seen = new Map<string, Seen>();

  realPath(path: string): string | undefined {
    return this.#see(path).real;
  }

  stat(path: string): FileStats | undefined {
    return this.#see(path).stats;
  }

  list(folder: string): FolderEntry[] {
    const seen = this.#see(folder);
    seen.entries ??= disk.list(folder);
    return [...seen.entries];
  }

  read(file: string, length?: number): Buffer {
    this.#see(file);
    return disk.read(file, length);
  }

  /** The paths that have changed since the last look, each as it was asked about and as its real path. */
  poll(): Set<string> {
    const changed = new Set<string>();
    for (const [path, before] of this.#seen) {
      if (disk.stat(path)?.stamp === before.stats?.stamp) continue;
      const now = lookAt(path);
      this.#seen.set(path, now);
      if (before.entries) now.entries = entriesOf(path);
      if (isSameFolder(before, now)) continue;
      for (const name of [path, before.real, now.real]) if (name) changed.add(name);
    }
    return changed;
  }

  #see(path: string): Seen {
    const seen = this.#seen.get(path) ?? lookAt(path);
    this.#seen.set(path, seen);
    return seen;
  }
}

function lookAt(path: string): Seen {
  const stats = disk.stat(path);
  return { stats, real: stats && disk.realPath(path) };
}

function entriesOf(folder: string): FolderEntry[] | undefined {
  try {
    return disk.list(folder);
  } catch {
    return undefined;
  }
}

/** A folder's stamp changes at each save that goes through a temporary file, so its names are compared. */
function isSameFolder(before: Seen, now: Seen): boolean {
  const namesIn = ({ entries = [] }: Seen): string =>
    entries
      .filter(({ name }) => !scratchName.test(name))
      .map(({ name, kind }) => `${kind} ${name}`)
      .sort()
      .join('/');
  const areFolders = before.stats?.kind === 'folder' && now.stats?.kind === 'folder';
  return areFolders && before.real === now.real && namesIn(before) === namesIn(now);
}
