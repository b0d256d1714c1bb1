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
 * The version that an element of a family should show. Junk in the address or in storage is passed over.
 * A group that is synced by a key lists only its own versions, and keeps its `current` one if it lacks the chosen one.
 */
export function versionFor(dataset: DOMStringMap, current?: string): string | undefined {
  const { family = '', versions = '' } = dataset;
  const wishes = [
    visiting.get(family)?.toLowerCase(),
    visiting.has(family) && current,
    load(versionKey(family)),
    current,
    dataset.detect !== undefined && system,
    dataset.default,
  ];
  return wishes.find(
    (wish): wish is string => typeof wish === 'string' && versions.split(' ').includes(wish),
  );
}
