import { posix } from 'node:path';
import { withoutExtension } from '../source/scan.ts';
import type { Entry } from './model.ts';

const byName = new Intl.Collator('en', { numeric: true }).compare;

/** The name by which `next-page` and `prerequisite-knowledge` refer to a page. */
export function nameOf(entry: Entry): string {
  return withoutExtension(posix.basename(entry.shown.path));
}

export function cleanName(written: string): string {
  return posix.basename(written.normalize('NFC')).replace(/\.(?:html|mdx?|markdown)$/i, '');
}

/** Orders by `num`. Pages without one come last: along their `next-page` chains, then by path. */
export function orderOriginals(entries: Entry[]): Entry[] {
  const isIndex = (entry: Entry): number => Number(nameOf(entry) === 'index');
  const sorted = entries.toSorted(
    (a, b) =>
      byName(posix.dirname(a.shown.path), posix.dirname(b.shown.path)) ||
      isIndex(b) - isIndex(a) ||
      byName(nameOf(a), nameOf(b)),
  );
  const named = new Map(sorted.map((entry) => [nameOf(entry), entry]));
  const next = (entry: Entry): Entry | undefined => named.get(cleanName(entry.shown.meta.next ?? ''));
  const pointedAt = new Set(sorted.map(next));

  const chained = new Set<Entry>();
  for (const start of [...sorted.filter((entry) => !pointedAt.has(entry)), ...sorted]) {
    for (let at: Entry | undefined = start; at && !chained.has(at); at = next(at)) chained.add(at);
  }
  const num = (entry: Entry): number => entry.shown.meta.num ?? Number.MAX_SAFE_INTEGER;
  return [...chained].sort((a, b) => num(a) - num(b));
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
  return isNumbered ? merge(inOwnOrder, inOriginalOrder) : merge(inOriginalOrder, inOwnOrder);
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
