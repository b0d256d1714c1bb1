/** Words that come before a release, in order. Any other word, such as a commit's hash, comes after them. */
const previews = ['alpha', 'a', 'beta', 'b', 'milestone', 'm', 'cr', 'rc', 'snapshot'];
const meansRelease = /^(?:final|ga|release)$/;

/** Orders two versions of a library: 2.9.0 is below 2.10.0-M1, which is below 2.10.0-RC1 and 2.10.0. */
export function compareReleases(first: string, second: string): number {
  const [left, right] = [partsOf(first), partsOf(second)];
  for (let index = 0; index < Math.max(left.length, right.length); index++) {
    const [a, b] = [left[index] ?? '0', right[index] ?? '0'];
    const order = rankOf(a) - rankOf(b) || a.localeCompare(b, 'en', { numeric: true });
    if (order !== 0) return order;
  }
  return 0;
}

function partsOf(release: string): string[] {
  // 1.0.0-RC1 and 1.0-RC1 are one version, so zeros before a word do not count.
  const parts =
    release
      .toLowerCase()
      .replace(/(?:\.0)+(?=[-.]?[a-z])/, '')
      .match(/\d+|[a-z]+/g) ?? [];
  return parts.filter((part) => !meansRelease.test(part));
}

function rankOf(part: string): number {
  if (/^\d/.test(part)) return previews.length + 1;
  return previews.includes(part) ? previews.indexOf(part) : previews.length;
}

/** `group:name:type[:classifier]`, the version in use, and the rest of a line of `dependency:tree -Dverbose`. */
const treeLine = /^[ |+\\-]+\(?([^\s:]+:[^\s:]+:[^\s:]+(?::[^\s:]+)?):([^\s:]+):[a-z]+(.*)/;

/**
 * The artifacts of which Maven took a lower version than one that was asked for, each with the highest.
 * Maven takes the version nearest to the project; sbt takes the highest, and Scala libraries count on that.
 */
export function findEvictions(tree: string): Map<string, string> {
  const taken = new Map<string, string>();
  const highest = new Map<string, string>();
  for (const line of tree.split(/\r?\n/)) {
    const [, artifact, release, remarks = ''] = treeLine.exec(line) ?? [];
    if (!artifact || !release) continue;
    if (!remarks.includes('omitted for')) taken.set(artifact, release);
    const overridden = /version managed from (\d[^\s;)]*)/.exec(remarks)?.[1];
    const asked = [release, overridden ?? release, highest.get(artifact) ?? release];
    highest.set(artifact, asked.sort(compareReleases).at(-1) ?? release);
  }
  return new Map(
    [...highest].filter(
      ([artifact, release]) => compareReleases(release, taken.get(artifact) ?? release) > 0,
    ),
  );
}
