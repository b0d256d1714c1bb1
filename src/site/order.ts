import { posix } from 'node:path';
import { withoutExtension } from '../source/files/file-types.ts';
import { splitNumberPrefix } from '../source/pages/file-names.ts';
import type { Entry } from './model.ts';

const byName = new Intl.Collator('en', { numeric: true }).compare;

/** The name by which `next-page` and `prerequisite-knowledge` refer to a page. */
export function nameOf(entry: Entry): string {
  return withoutExtension(posix.basename(entry.shown.path));
}

export function cleanName(written: string): string {
  return posix.basename(written.normalize('NFC')).replace(/\.(?:html|mdx?|markdown)$/i, '');
}

/** A page or a folder, among those beside it. */
export interface Sibling {
  /** Its file's or folder's name. */
  name: string;
  order?: number | string;
  isFolder?: boolean;
  /** The name of the page that it says comes next. */
  next?: string;
}

/** Numbers come first, then text, then what has no order. */
export function compareOrder(a: Sibling['order'], b: Sibling['order']): number {
  if (typeof a === 'number' && typeof b === 'number') return a - b;
  if (typeof a === 'string' && typeof b === 'string') return byName(a, b);
  const kinds = ['number', 'string', 'undefined'];
  return kinds.indexOf(typeof a) - kinds.indexOf(typeof b);
}

/** Sorts by the order keys. The rest come last: along their `next-page` chains, by number prefix, then by name. */
export function sortSiblings<Item extends Sibling>(siblings: Item[], mixesFolders = false): Item[] {
  const folderRank = ({ isFolder }: Item): number => Number(!mixesFolders && Boolean(isFolder));
  const sorted = siblings.toSorted(
    (a, b) =>
      compareOrder(splitNumberPrefix(a.name).position, splitNumberPrefix(b.name).position) ||
      folderRank(a) - folderRank(b) ||
      byName(a.name, b.name),
  );
  const named = new Map(sorted.map((item) => [item.name, item]));
  const next = (item: Item): Item | undefined => named.get(cleanName(item.next ?? ''));
  const pointedAt = new Set(sorted.map(next));

  const chained = new Set<Item>();
  for (const start of [...sorted.filter((item) => !pointedAt.has(item)), ...sorted]) {
    for (let at: Item | undefined = start; at && !chained.has(at); at = next(at)) chained.add(at);
  }
  return [...chained].sort((a, b) => compareOrder(a.order, b.order));
}

/**
 * A translation keeps its own order if every page has its own `num`, and otherwise takes the original's.
 * A page that the chosen order does not place follows the page that it follows in the other.
 */
export function orderTranslation(entries: Entry[]): Entry[] {
  const inOriginalOrder = entries
    .filter((entry) => entry.original)
    .sort((a, b) => (a.original?.index ?? 0) - (b.original?.index ?? 0));
  const own = entries.filter((entry) => entry.own);
  const nums = new Set(own.map((entry) => entry.own?.meta.num));
  const num = (entry: Entry): number => entry.own?.meta.num ?? Number.MAX_SAFE_INTEGER;
  const inOwnOrder = own.sort((a, b) => num(a) - num(b));
  const isNumbered = nums.size === own.length && !nums.has(undefined);
  // Numbers that only repeat the original's may count within a folder, and say nothing about the whole tour.
  const isRenumbered = own.some((entry) => entry.own?.meta.num !== entry.original?.shown.meta.num);
  return isNumbered && isRenumbered ? merge(inOwnOrder, inOriginalOrder) : merge(inOriginalOrder, inOwnOrder);
}

function merge(leading: Entry[], other: Entry[]): Entry[] {
  const followers = new Map<Entry | undefined, Entry[]>([undefined, ...leading].map((entry) => [entry, []]));
  let previous: Entry | undefined;
  for (const entry of other) {
    if (followers.has(entry)) previous = entry;
    else followers.get(previous)?.push(entry);
  }
  return [...followers].flatMap(([entry, after]) => (entry ? [entry, ...after] : after));
}
