import { posix } from 'node:path';
import { slugOf } from '../options/families.ts';
import type { Entry, NavNode, Route, Tour } from './model.ts';
import { readingOrder } from './sidebar/tree.ts';

/** A run of a tour's pages whose differences get a page of their own, if the tour has too many for one. */
export interface Chapter {
  address: string;
  title: string;
  entries: Entry[];
}

export type DifferencesRoute = Extract<Route, { kind: 'differences' }>;

/** How many pages that are in no group make a chapter. */
const loosePages = 15;

/**
 * The addresses that a tour's differences may need: `differences.html`, and one for each chapter. Which of them are
 * written is known only once the pages have been rendered. `isShared` tells that another tour has an address.
 */
export function differencesRoutes(
  tour: Tour,
  isFree: (address: string) => boolean,
  isShared: (address: string) => boolean,
): DifferencesRoute[] {
  if (tour.isLeftover || tour.entries.length === 0) return [];
  const usual = posix.join(commonFolder(tour.entries), 'differences');
  const name = isShared(`${usual}.html`) ? `${usual}-${slugOf(tour.id) || 'other'}` : usual;
  const chapters = chaptersOf(tour.tree).map((chapter, index) => ({
    ...chapter,
    address: `${name}-${index + 1}.html`,
  }));
  const place = { kind: 'differences', locale: tour.locale, tour } as const;
  if (!isFree(`${name}.html`)) return [];

  const canSplit = chapters.length > 1 && chapters.every(({ address }) => isFree(address));
  if (!canSplit) return [{ ...place, address: `${name}.html`, chapters: [] }];
  return [
    { ...place, address: `${name}.html`, chapters },
    ...chapters.map((chapter) => ({ ...place, address: chapter.address, chapters, chapter })),
  ];
}

function commonFolder(entries: Entry[]): string {
  let folder = entries[0]?.address.replace(/[^/]*$/, '') ?? '/';
  while (folder !== '/' && !entries.every(({ address }) => address.startsWith(folder)))
    folder = folder.replace(/[^/]*\/$/, '');
  return folder;
}

/** Each group at the top of the sidebar, and each run of pages between them. */
function chaptersOf(tree: NavNode[]): Omit<Chapter, 'address'>[] {
  const runs: NavNode[][] = [];
  for (const node of tree) {
    const last = runs.at(-1);
    const joins =
      last && last.length < loosePages && [node, ...last].every(({ children }) => children.length === 0);
    if (joins) last.push(node);
    else runs.push([node]);
  }
  const nameOf = (node: NavNode | undefined): string => node?.label ?? node?.entry?.title ?? '';
  return runs.map((run) => ({
    title: run.length === 1 ? nameOf(run[0]) : `${nameOf(run[0])} – ${nameOf(run.at(-1))}`,
    entries: readingOrder(run),
  }));
}
