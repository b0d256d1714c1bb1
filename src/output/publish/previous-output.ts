import { linkSync, lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The site that the last build left, which the new one replaces when it is whole. */
export class PreviousOutput {
  readonly #folder: string;
  #canLink = true;

  constructor(folder: string) {
    this.#folder = folder;
  }

  /** Gives nothing unless there is a plain file at that path. */
  read(path: string): Buffer | undefined {
    const file = join(this.#folder, path);
    try {
      return lstatSync(file, { throwIfNoEntry: false })?.isFile() ? readFileSync(file) : undefined;
    } catch {
      return undefined;
    }
  }

  /**
   * Gives the new output a hard link to the file at `path`, if that holds `content`, and says whether it did. A link
   * is quicker than writing a file and deleting its twin.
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
