import { setImmediate } from 'node:timers/promises';
import type { Release, Releases } from '../../pipeline/releases.ts';
import { assetsOf, type Asset } from '../assets.ts';
import { markdownFilesOf } from '../markdown-files.ts';
import { indexFilesOf } from './index-files.ts';

/** What a site has once, and takes from its latest release. */
const ofWholeSite = /(?:^|\/)llms\.txt$|^_tabtour\/(?:[\w-]+\.js|csp\.txt)$/;

/** The static files and tabtour's own, by their paths in the output. */
export function assetsOfAll(releases: Releases): Map<string, Asset> {
  const own = releases.all.map((release) => ({ release, files: assetsOf(release.content) }));
  return new Map([...merged(releases, own), ...indexFilesOf(releases)]);
}

/** Each page as Markdown, and `llms.txt`, by their paths in the output. */
export async function markdownOfAll(releases: Releases): Promise<Map<string, Asset>> {
  const own = releases.all.map(async (release) => ({
    release,
    files: await markdownFilesOf(release.content),
  }));
  return merged(releases, await Promise.all(own));
}

/** The content of all those Markdown files. */
export async function makeMarkdownFiles(releases: Releases): Promise<Map<string, Uint8Array | string>> {
  const made = new Map<string, Uint8Array | string>();
  for (const [path, make] of await markdownOfAll(releases)) {
    // This runs while Vite bundles, and must not hold it up.
    await setImmediate();
    made.set(path, await make());
  }
  return made;
}

function merged(
  { latest, routes }: Releases,
  own: { release: Release; files: Map<string, Asset> }[],
): Map<string, Asset> {
  const all = new Map<string, Asset>();
  for (const { release, files } of own) {
    for (const [path, asset] of files) {
      const file = release.mount + path;
      if (release === latest || !(all.has(file) || routes.has(file) || ofWholeSite.test(path)))
        all.set(file, asset);
    }
  }
  return all;
}
