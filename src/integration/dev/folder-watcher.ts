import { readdirSync, watch, type Dirent, type FSWatcher } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { disk } from '../../source/files/disk.ts';
import { isFolder } from '../../source/files/files.ts';
import { isWithin, relativePath } from '../../source/files/paths.ts';
import { buildRecordName } from '../../source/files/scan.ts';

/** Hidden files, editors' backups and installed packages. */
const ignored = /(?:^|\/)(?:\.|node_modules(?:\/|$))|~$/;

/**
 * Tells of changes to some files, and to all that lies below some folders, whether they exist yet or not.
 *
 * The system watches a folder itself, not its path. Vite's watcher (chokidar, in vite 8.4.4) therefore hears no more
 * of one that is deleted and made again at once, as by `git checkout`. This one can be renewed.
 */
export class FolderWatcher {
  readonly #onChange: (path: string) => void;
  readonly #watchers = new Map<string, FSWatcher | undefined>();
  readonly #trees = new Set<string>();
  /** The single files, and the folders on the way to them and to the trees. */
  readonly #paths = new Set<string>();
  #isStale = false;

  constructor(onChange: (path: string) => void) {
    this.#onChange = onChange;
  }

  /** Whether a folder or link has come or gone, after which the watcher must be cleared and given its paths again. */
  get isStale(): boolean {
    return this.#isStale;
  }

  covers(path: string): boolean {
    const isIn = (tree: string): boolean => isWithin(tree, path) && !ignored.test(relativePath(tree, path));
    return this.#paths.has(path) || [...this.#trees].some(isIn);
  }

  addFile(path: string): void {
    if (this.#paths.has(path)) return;
    this.#addPath(path);
    const target = disk.realPath(path);
    if (target) this.#addPath(target);
  }

  /** Links are followed as far as they stay `within` that folder. */
  addTree(tree: string, within: string): void {
    if (this.#trees.has(tree)) return;
    this.#trees.add(tree);
    this.#addPath(tree);
    const folders = [tree];
    for (const folder of folders) {
      // It is watched before it is listed, so that no folder can appear in it unnoticed.
      this.#watch(folder);
      const entries = entriesOf(folder);
      if (folder !== tree && entries.some(({ name }) => name === buildRecordName)) continue;
      for (const entry of entries.filter(({ name }) => !ignored.test(name))) {
        const path = join(folder, entry.name);
        if (entry.isDirectory()) folders.push(path);
        else if (entry.isSymbolicLink()) this.#addLink(path, within);
      }
    }
  }

  clear(): void {
    for (const watcher of this.#watchers.values()) watcher?.close();
    for (const collection of [this.#watchers, this.#trees, this.#paths]) collection.clear();
    this.#isStale = false;
  }

  #addLink(link: string, within: string): void {
    const target = disk.realPath(link);
    if (!target || !isWithin(within, target)) return;
    if (isFolder(disk, target)) this.addTree(target, within);
    else this.#addPath(target);
  }

  /** Watches the nearest folder above `path` that exists. */
  #addPath(path: string): void {
    this.#paths.add(path);
    const parent = dirname(path);
    this.#watch(parent);
    if (!this.#watchers.get(parent) && parent !== path) this.#addPath(parent);
  }

  #watch(folder: string): void {
    if (this.#watchers.has(folder)) return;
    const folderChanged = (path: string): void => {
      this.#isStale = true;
      this.#onChange(path);
    };
    const listener = (event: string, name: string | null): void => {
      const path = join(folder, name ?? '');
      const cameOrWent = event === 'rename';
      // A folder that is deleted or moved reports that under its own name.
      if (cameOrWent && name === basename(folder)) folderChanged(folder);
      if (!this.covers(path)) return;
      if (cameOrWent && (this.#watchers.has(path) || isFolderOrLink(path))) folderChanged(path);
      else this.#onChange(path);
    };
    try {
      const watcher = watch(folder, { persistent: false }, listener);
      // Windows reports a deleted folder as an error.
      this.#watchers.set(
        folder,
        watcher.on('error', () => folderChanged(folder)),
      );
    } catch (thrown) {
      this.#watchers.set(folder, undefined);
      const { code = '', message } = thrown as NodeJS.ErrnoException;
      if (['ENOSPC', 'EMFILE'].includes(code)) console.error(`warning: changes will be missed: ${message}`);
    }
  }
}

function isFolderOrLink(path: string): boolean {
  const target = disk.realPath(path);
  return target !== undefined && (target !== path || isFolder(disk, path));
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    // It has just been deleted, or may not be read.
    return [];
  }
}
