import { withClass } from '../dom.ts';
import { load, save } from '../storage.ts';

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

export function visitKey(family: string): string {
  return `visit:${family}`;
}

/** The version of this visit, the reader's choice, and the earlier ones that groups which lack it fall back on. */
export function savedVersions(family: string, read = load): string[] {
  return [
    read(visitKey(family)) ?? '',
    read(versionKey(family)) ?? '',
    ...(read(`earlier:${family}`)?.split(' ') ?? []),
  ];
}

/** Lets the versions that a link asked for hold on the pages that follow. The saved choice stays as it is. */
export function holdForVisit(): void {
  for (const [family, asked] of visiting) {
    const slug = asked.toLowerCase();
    // An address has other parameters too.
    const offering = `[data-family="${CSS.escape(family)}"][data-versions~="${CSS.escape(slug)}"]`;
    if (document.querySelector(offering)) save(visitKey(family), slug);
  }
}

/** A choice of the reader's own replaces what a link asked for. */
export function endVisit(family: string): void {
  if (load(visitKey(family))) save(visitKey(family), '');
}

const mostEarlier = 10;

/** Groups with other labels may share a key, so choosing Linux in one must not forget Kotlin in another. */
export function saveVersion({ family = '', versions = '' }: DOMStringMap, slug: string): void {
  const before = savedVersions(family).slice(1).filter(Boolean);
  const lacks = (offered: string | undefined, wanted: string): boolean =>
    !offered?.split(' ').includes(wanted);
  const isStillNeeded =
    before.some((each) => lacks(versions, each)) ||
    withClass('tt-tabs').some(({ dataset }) => dataset.family === family && lacks(dataset.versions, slug));
  if (isStillNeeded) save(`earlier:${family}`, [...new Set(before)].slice(0, mostEarlier).join(' '));
  save(versionKey(family), slug);
  endVisit(family);
}

/**
 * The version that an element of a family should show. A group that is synced by a key lists only its own versions,
 * and keeps its `current` one if it lacks the chosen one.
 */
export function versionFor(dataset: DOMStringMap, current?: string): string | undefined {
  const { family = '' } = dataset;
  const visited = visiting.get(family)?.toLowerCase();
  const [held, saved, ...earlier] = savedVersions(family);
  return firstOffered(dataset, [
    visited,
    visited && current,
    held,
    held && current,
    saved,
    current,
    ...earlier,
  ]);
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
