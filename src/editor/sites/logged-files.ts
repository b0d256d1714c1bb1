import type { Files, FileStats, FolderEntry } from '../../source/files/files.ts';
import { eventualPath } from '../../source/files/unsaved.ts';

/** Tells which paths a piece of work asks about. So no list of the kinds of include or settings file is needed. */
export class LoggedFiles implements Files {
  readonly #files: Files;
  #log: Set<string> | undefined;

  constructor(files: Files) {
    this.#files = files;
  }

  /** Adds to `log` the real path of all that `work` asks about before it returns, missing files too. */
  logging<Result>(log: Set<string>, work: () => Result): Result {
    this.#log = log;
    try {
      return work();
    } finally {
      this.#log = undefined;
    }
  }

  realPath(path: string): string | undefined {
    return this.#files.realPath(this.#note(path));
  }

  stat(path: string): FileStats | undefined {
    return this.#files.stat(this.#note(path));
  }

  list(folder: string): FolderEntry[] {
    return this.#files.list(this.#note(folder));
  }

  read(file: string, length?: number): Buffer {
    return this.#files.read(this.#note(file), length);
  }

  #note(path: string): string {
    this.#log?.add(eventualPath(this.#files, path));
    return path;
  }
}
