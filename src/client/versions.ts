import { withClass } from './dom.ts';
import { load, save } from './storage.ts';

/** Versions that this page shows in spite of the saved choice: from its address, a link, or find-in-page. */
export const visiting = new Map<string, string>(new URLSearchParams(location.search));

const agent = navigator.userAgent;
const system = /Android|iPhone|iPad|CrOS/.test(agent)
  ? 'other'
  : /Windows/.test(agent)
    ? 'windows'
    : /Mac/.test(agent)
      ? 'macos'
      : /Linux/.test(agent)
        ? 'linux'
        : 'other';

export function versionKey(family: string): string {
  return `version:${family}`;
}

/** The reader's choice, and then the earlier ones that groups which lack it fall back on. */
export function savedVersions(family: string, read = load): string[] {
  return [read(versionKey(family)) ?? '', ...(read(`earlier:${family}`)?.split(' ') ?? [])];
}

const mostEarlier = 10;

/** Groups with other labels may share a key, so choosing Linux in one must not forget Kotlin in another. */
export function saveVersion({ family = '', versions = '' }: DOMStringMap, slug: string): void {
  const before = savedVersions(family).filter(Boolean);
  const lacks = (offered: string | undefined, wanted: string): boolean =>
    !offered?.split(' ').includes(wanted);
  const isStillNeeded =
    before.some((each) => lacks(versions, each)) ||
    withClass('tt-tabs').some(({ dataset }) => dataset.family === family && lacks(dataset.versions, slug));
  if (isStillNeeded) save(`earlier:${family}`, [...new Set(before)].slice(0, mostEarlier).join(' '));
  save(versionKey(family), slug);
}

/**
 * The version that an element of a family should show. A group that is synced by a key lists only its own versions,
 * and keeps its `current` one if it lacks the chosen one.
 */
export function versionFor(dataset: DOMStringMap, current?: string): string | undefined {
  const { family = '' } = dataset;
  const visited = visiting.get(family)?.toLowerCase();
  const [saved, ...earlier] = savedVersions(family);
  return firstOffered(dataset, [visited, visited && current, saved, current, ...earlier]);
}

/** The first wish that is one of the family's versions, or else its default. So junk in storage is passed over. */
export function firstOffered(
  dataset: DOMStringMap,
  wishes: (string | null | undefined)[],
): string | undefined {
  const offered = dataset.versions?.split(' ');
  return [...wishes, dataset.detect === undefined ? '' : system, dataset.default].find(
    (wish): wish is string => !!wish && !!offered?.includes(wish),
  );
}
