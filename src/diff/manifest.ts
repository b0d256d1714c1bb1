import type { Text } from '../text/en.ts';
import type { TargetOf } from './blocks.ts';

/** What a comparison needs to know of one release, in one language. */
export interface Manifest {
  /** In reading order. */
  pages: ManifestPage[];
  /** What the addresses in its pages stand for: a page's id, or a hash of an image. */
  targets: Record<string, string>;
}

export interface ManifestPage {
  /** The same for one page in every release, wherever it has moved. */
  id: string;
  title: string;
  href: string;
  /** The sidebar's groups that it lies in. */
  groups: string[];
  summary: string;
  /** Pages with one hash are the same. Pages with two may still differ only in their source. */
  hash: string;
}

/** What the browser loads first, to compare any two releases. */
export interface ReleaseIndex {
  /** Newest first. `manifest` is an address. */
  releases: { name: string; label: string; manifest: string }[];
  text: Text;
}

/** One page in two releases. */
export interface PagePair {
  before?: ManifestPage;
  after?: ManifestPage;
}

export function targetFinder(targets: Manifest['targets']): TargetOf {
  return (href) =>
    href.replace(/^[^?#]+/, (path) => (Object.hasOwn(targets, path) ? String(targets[path]) : path));
}

/** The pages that may differ between two releases, in reading order. A removed one follows the page that it followed. */
export function differingPages(older: Manifest, newer: Manifest): PagePair[] {
  const before = new Map(older.pages.map((page) => [page.id, page]));
  const kept = new Set(newer.pages.map(({ id }) => id));
  const removedAfter = new Map<string | undefined, PagePair[]>();
  let previous: string | undefined;
  for (const page of older.pages) {
    if (kept.has(page.id)) previous = page.id;
    else removedAfter.set(previous, [...(removedAfter.get(previous) ?? []), { before: page }]);
  }
  const pairs = newer.pages.flatMap((after): PagePair[] => [
    { before: before.get(after.id), after },
    ...(removedAfter.get(after.id) ?? []),
  ]);
  return [...(removedAfter.get(undefined) ?? []), ...pairs].filter(
    (pair) => pair.before?.hash !== pair.after?.hash,
  );
}
