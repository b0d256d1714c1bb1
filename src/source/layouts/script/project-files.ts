import { readText } from '../../files/decode.ts';
import type { FileKind, Files, FolderEntry } from '../../files/files.ts';
import { isWithin, relativePath } from '../../files/paths.ts';

/** The files below one folder, and a record of those that were asked for. To it, no other file exists. */
export class ProjectFiles {
  readonly #files: Files;
  readonly #root: string;
  /** The state of each path when it was asked for. */
  readonly #seen = new Map<string, string>();

  constructor(files: Files, root: string) {
    this.#files = files;
    this.#root = root;
  }

  get paths(): string[] {
    return [...this.#seen.keys()];
  }

  /** Whether `files` would give every answer that was given so far. */
  agreesWith(files: Files): boolean {
    return [...this.#seen].every(([path, state]) => stateOf(files, path) === state);
  }

  /** Whether a path lies outside, or is a link that leads there. */
  isOutside(path: string): boolean {
    // The disk is asked only about paths inside: on Windows, one such as //host/a would open a connection.
    if (!isWithin(this.#root, path)) return true;
    if (!this.#seen.has(path)) this.#seen.set(path, stateOf(this.#files, path));
    return !isWithin(this.#root, this.#files.realPath(path) ?? path);
  }

  kindOf(path: string): FileKind | undefined {
    return this.isOutside(path) ? undefined : this.#files.stat(path)?.kind;
  }

  /** A file's text, or nothing if there is no such file. */
  read(file: string): string | undefined {
    if (this.kindOf(file) !== 'file') return undefined;
    const { text, fault } = readText(this.#files, file);
    if (fault) throw new Error(`${relativePath(this.#root, file)}: ${fault.message}`);
    return text;
  }

  /** What a folder holds, in the order of the names, or nothing if there is no such folder. */
  list(folder: string): FolderEntry[] | undefined {
    if (this.kindOf(folder) !== 'folder') return undefined;
    return this.#files.list(folder).sort((a, b) => (a.name < b.name ? -1 : 1));
  }
}

function stateOf(files: Files, path: string): string {
  return files.stat(path)?.stamp ?? '';
}
