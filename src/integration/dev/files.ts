import { assetsOfAll, markdownOfAll } from '../../output/releases/files.ts';
import { buildSearchIndex, searchFolderOf, type IndexFiles } from '../../output/search/search-index.ts';
import { Cache } from '../../pipeline/cache/cache.ts';
import type { Release, Releases } from '../../pipeline/releases.ts';

type MaybeFile = Uint8Array | string | undefined;

/** Gives a file that a build would write beside the pages. It is made when it is asked for, and may turn out not to exist. */
export type FindFile = (
  releases: Releases,
  path: string,
) => (() => MaybeFile | Promise<MaybeFile>) | undefined;

export function createFileFinder(): FindFile {
  const cache = new Cache<IndexFiles>();
  const indexes = new WeakMap<Release, Promise<Map<string, Uint8Array>>>();
  let last: Promise<unknown> | undefined;

  const indexOf = (release: Release): Promise<Map<string, Uint8Array>> => {
    // Pagefind has one service for the process, so one index is finished before the next begins.
    const index =
      indexes.get(release) ??
      Promise.all([release.content.renderAll(), last]).then(() => buildSearchIndex([release], cache));
    if (!indexes.has(release)) last = index.catch(() => undefined);
    indexes.set(release, index);
    return index;
  };

  return (releases, path) => {
    const searched = releases.all.find((release) => path.startsWith(`${searchFolderOf(release)}/`));
    if (searched?.project.options.search) return async () => (await indexOf(searched)).get(path);
    const isMarkdown = /\.md(?:\.json)?$|llms\.txt$/.test(path);
    return (
      assetsOfAll(releases).get(path) ??
      (isMarkdown ? async () => (await markdownOfAll(releases)).get(path)?.() : undefined)
    );
  };
}
