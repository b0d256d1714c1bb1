import { posix } from 'node:path';
import type { ReleaseIndex } from '../../diff/manifest.ts';
import type { Release, Releases } from '../../pipeline/releases.ts';
import { assetFolder } from '../../site/view/branding.ts';
import { encodePath } from '../../source/address.ts';
import type { Asset } from '../assets.ts';
import { browserScript } from '../scripts.ts';
import { describeRelease, manifestOf } from './manifest.ts';

export function indexPathOf(locale: string): string {
  return posix.join(assetFolder, locale, 'releases.json');
}

/** What the browser loads to compare two releases, by its paths in the output. */
export function indexFilesOf(releases: Releases): Map<string, Asset> {
  const files = new Map<string, Asset>();
  if (!releases.areSeveral) return files;
  const { project, site } = releases.latest;
  files.set(`${assetFolder}/changes.js`, () => browserScript('changes'));

  for (const { folder: locale, text } of site.locales.values()) {
    const pathOf = ({ name }: Release): string => posix.join(assetFolder, locale, 'releases', `${name}.json`);
    const index: ReleaseIndex = {
      releases: releases.all.map((release) => ({
        name: release.name,
        label: release.label,
        manifest: project.base + encodePath(pathOf(release)),
      })),
      text,
    };
    files.set(indexPathOf(locale), () => JSON.stringify(index));
    for (const release of releases.all)
      files.set(pathOf(release), async () =>
        JSON.stringify(manifestOf(await describeRelease(releases, release, locale))),
      );
  }
  return files;
}
