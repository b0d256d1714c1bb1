import { closeSync, linkSync, lstatSync, openSync, readSync } from 'node:fs';
import { join } from 'node:path';

/** The site that the last build left, which the new one replaces when it is whole. */
export class PreviousOutput {
  readonly #folder: string;
  #canLink = true;
  /** Every file is read into this, and not into fresh memory. docs/performance.md gives the gain. */
  #buffer = Buffer.alloc(0);

  constructor(folder: string) {
    this.#folder = folder;
  }

  /** Gives nothing unless there is a plain file at that path. The bytes last only until the next call. */
  read(path: string): Buffer | undefined {
    const file = join(this.#folder, path);
    let descriptor: number | undefined;
    try {
      const stats = lstatSync(file, { throwIfNoEntry: false });
      if (!stats?.isFile()) return undefined;
      if (stats.size > this.#buffer.length) this.#buffer = Buffer.allocUnsafe(stats.size);
      descriptor = openSync(file, 'r');
      const isWhole = readSync(descriptor, this.#buffer, 0, stats.size, 0) === stats.size;
      return isWhole ? this.#buffer.subarray(0, stats.size) : undefined;
    } catch {
      return undefined;
    } finally {
      if (descriptor !== undefined) closeSync(descriptor);
    }
  }

  /**
   * Gives the new output a hard link to the file at `path`, if that holds `content`, and says whether it did. A link
   * is quicker than writing a file and deleting its twin: docs/performance.md gives the gain.
   */
  linkInto(folder: string, path: string, content: Uint8Array | string): boolean {
    const previous = this.#canLink ? this.read(path) : undefined;
    if (!previous?.equals(typeof content === 'string' ? Buffer.from(content) : content)) return false;
    try {
      linkSync(join(this.#folder, path), join(folder, path));
    } catch {
      // The two folders are on different disks, or the disk has no links.
      this.#canLink = false;
    }
    return this.#canLink;
  }
}
