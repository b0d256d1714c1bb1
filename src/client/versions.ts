import { load } from './storage.ts';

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

/**
 * The version that an element of a family should show. A group that is synced by a key lists only its own versions,
 * and keeps its `current` one if it lacks the chosen one.
 */
export function versionFor(dataset: DOMStringMap, current?: string): string | undefined {
  const { family = '' } = dataset;
  const visited = visiting.get(family)?.toLowerCase();
  return firstOffered(dataset, [visited, visited && current, load(versionKey(family)), current]);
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
