import type { ReleaseSettings } from '../../options/release-schema.ts';

/** A version after any name, such as `v2.0.3` or `kiln@2.0`. One with a suffix such as `-rc.1` is no release yet. */
const finalVersion = /^\D*(\d+(?:\.\d+)*)(?:\+.*)?$/;

/** The highest tag of each of the last `keep` minor versions, newest first. */
export function releasesOfTags(tags: string[], pattern: string, keep: number): ReleaseSettings[] {
  // A name may hold digits, as in `log4j-*`.
  const namePart = /^[^*?[]*[^*?[\d.](?=[\d.]*(?:[*?[]|$))/.exec(pattern)?.[0] ?? '';
  const versions = tags.flatMap((tag) => {
    const version = finalVersion.exec(tag.slice(namePart.length))?.[1];
    return version ? { tag, version } : [];
  });
  versions.sort((a, b) => b.version.localeCompare(a.version, 'en', { numeric: true }));

  const highest = new Map<string, string>();
  for (const { tag, version } of versions) {
    const [major, minor = '0'] = version.split('.');
    if (!highest.has(`${major}.${minor}`)) highest.set(`${major}.${minor}`, tag);
  }
  return Array.from(highest, ([name, tag]) => ({ name, git: `refs/tags/${tag}`, unreleased: false })).slice(
    0,
    keep,
  );
}
