import { setImmediate } from 'node:timers/promises';
import { createExpander } from '../../source/expand.ts';
import { isFile } from '../../source/files/files.ts';
import type { SourcePage } from '../../source/pages/page.ts';
import type { Project } from '../../source/project.ts';
import type { LoggedFiles } from './logged-files.ts';

/** The other files that each page takes text from, or looks for. */
export class PageUses {
  readonly #files: LoggedFiles;
  /** By the page's file. */
  readonly #uses = new Map<string, Set<string>>();

  constructor(files: LoggedFiles) {
    this.#files = files;
  }

  of(page: SourcePage): ReadonlySet<string> | undefined {
    return this.#uses.get(page.file);
  }

  /** Those that exist. */
  filesOf(page: SourcePage): string[] {
    return [...(this.of(page) ?? [])].filter((file) => isFile(this.#files, file));
  }

  /** Runs work that expands a page, and notes what it uses. */
  recording<Result>(page: SourcePage, expand: () => Result): Result {
    const used = new Set<string>();
    this.#uses.set(page.file, used);
    return this.#files.logging(used, expand);
  }

  isUsed(file: string): boolean {
    return this.#uses.values().some((used) => used.has(file));
  }

  /** Drops what is known of a page that has changed. */
  forget(page: SourcePage): void {
    this.#uses.delete(page.file);
  }

  /** Expands each page whose uses are not known. That takes seconds in a large site, so other work gets its turns. */
  async complete(project: Project): Promise<void> {
    const expand = createExpander(project);
    for (const page of project.pages) {
      if (this.of(page)) continue;
      this.recording(page, () => expand(page));
      await setImmediate();
    }
  }
}
