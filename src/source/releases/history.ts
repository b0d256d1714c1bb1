import { basename } from 'node:path';
import { placeAt, warning, type Diagnostic } from '../../diagnostics/diagnostic.ts';
import { UsageError } from '../../diagnostics/failures.ts';
import { nearest } from '../../diagnostics/nearest.ts';
import type { ReleaseSettings, TagSettings } from '../../options/release-schema.ts';
import { readText } from '../files/decode.ts';
import { disk } from '../files/disk.ts';
import type { Files } from '../files/files.ts';
import { filesOfCommit } from '../files/git/commit.ts';
import { GitObjects } from '../files/git/objects.ts';
import { Repository } from '../files/git/repository.ts';
import { releasesOfTags } from './tags.ts';

const fetchAll = 'Run `git fetch --tags --unshallow`, or give actions/checkout `fetch-depth: 0`.';

/** A project's past, as far as its releases need it. git is first run when one of them does. */
export class History {
  readonly #folder: string;
  readonly #configFile: string | undefined;
  #objects: GitObjects | undefined;

  constructor(folder: string, configFile: string | undefined) {
    this.#folder = folder;
    this.#configFile = configFile;
  }

  /** The working content as `next`, and then the releases that the tags make. Without such a tag there are none. */
  releasesOf({ tags: pattern, keep }: TagSettings, diagnostics: Diagnostic[]): ReleaseSettings[] {
    const { repository } = this.#open();
    const found = releasesOfTags(repository.tags(pattern), pattern, keep);
    const none = `no tag that matches '${pattern}' is a version such as v1.2.0`;
    if (found.length === keep || !repository.isShallow) {
      const hint =
        'Tag a release, or run `git fetch --tags`. Until then the site shows the working content alone.';
      if (found.length === 0) this.#warn(none, hint, diagnostics);
    } else if (found.length === 0) this.#refuse(`${none}, and this clone is shallow. ${fetchAll}`);
    else
      this.#warn(
        `this clone is shallow, and may lack tags: it has ${found.length} of the ${keep} releases to keep`,
        fetchAll,
        diagnostics,
      );
    return found.length > 0 ? [{ name: 'next', unreleased: true }, ...found] : [];
  }

  /** The files of a tag, a branch or a commit, and an id that changes whenever they do. */
  commitOf(release: string, revision: string): { id: string; files: Files } {
    const objects = this.#open();
    const { repository } = objects;
    const id = repository.treeOf(revision);
    if (id) return { id, files: filesOfCommit(objects, id) };

    const missing = `release '${release}': git has no tag or branch '${revision}'`;
    if (repository.isShallow) return this.#refuse(`${missing}, and this clone is shallow. ${fetchAll}`);
    const guess = nearest(revision, repository.tags());
    return this.#refuse(
      `${missing}. ${guess ? `Did you mean '${guess}'? If not, run` : 'Correct the name, or run'} \`git fetch --tags\`.`,
    );
  }

  #open(): GitObjects {
    return (this.#objects ??= new GitObjects(new Repository(this.#folder)));
  }

  #refuse(reason: string): never {
    throw new UsageError(
      `${this.#configFile ? basename(this.#configFile) : 'tabtour'}: option 'releases': ${reason}`,
    );
  }

  #warn(message: string, hint: string, diagnostics: Diagnostic[]): void {
    const file = this.#configFile ?? this.#folder;
    const { text } = readText(disk, file);
    diagnostics.push({
      ...placeAt(file, text, Math.max(0, text.indexOf('releases'))),
      ...warning('releases', message, hint),
    });
  }
}
