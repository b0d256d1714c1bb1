import type { NavItem } from '../view/view.ts';

/** Every page holds a whole sidebar of up to this many lines. Beyond it, output would grow with pages squared. */
const wholeSidebar = 200;
/** In a larger sidebar, a list longer than this is cut into ranges. */
const wholeList = 60;
const rangeLength = 20;

export interface TrimmedSidebar {
  items: NavItem[];
  /** The current page's item, after the groups around it. Empty if it is not listed. */
  trail: NavItem[];
}

interface Outline {
  items: NavItem[];
  isLarge: boolean;
  trails: Map<string, NavItem[]>;
}

const outlines = new WeakMap<NavItem[], Outline>();
const standIns = new WeakMap<NavItem, NavItem>();

/**
 * The part of a sidebar that one page shows. In a large one, each group that the page is not in becomes a link to
 * its first page, where it is open. So every page is still a few links away, without scripts.
 */
export function trimSidebar(all: NavItem[], current: string): TrimmedSidebar {
  let outline = outlines.get(all);
  if (!outline) outlines.set(all, (outline = outlineOf(all)));
  const trail = outline.trails.get(current) ?? [];
  if (!outline.isLarge) return { items: outline.items, trail };

  const trimmedTrail: NavItem[] = [];
  const trim = (items: NavItem[], depth: number): NavItem[] =>
    items.map((item) => {
      if (item !== trail[depth]) return standInFor(item);
      const open = { ...item };
      trimmedTrail.push(open);
      open.children = trim(item.children, depth + 1);
      return open;
    });
  return { items: trim(outline.items, 0), trail: trimmedTrail };
}

function outlineOf(all: NavItem[]): Outline {
  const isLarge = countLines(all) > wholeSidebar;
  const items = isLarge ? withRanges(all) : all;
  const trails = new Map<string, NavItem[]>();
  const visit = (item: NavItem, above: NavItem[]): void => {
    const trail = [...above, item];
    if (item.href !== undefined && !trails.has(item.href)) trails.set(item.href, trail);
    for (const child of item.children) visit(child, trail);
  };
  for (const item of items) visit(item, []);
  return { items, isLarge, trails };
}

function countLines(items: NavItem[]): number {
  return items.reduce((count, { children }) => count + 1 + countLines(children), 0);
}

function withRanges(items: NavItem[]): NavItem[] {
  const inner = items.map((item) => ({ ...item, children: withRanges(item.children) }));
  return inner.length > wholeList ? rangesOf(inner) : inner;
}

/** Groups named like the volumes of an encyclopedia, with groups inside them if they are still long. */
function rangesOf(items: NavItem[]): NavItem[] {
  if (items.length <= rangeLength) return items;
  let length = rangeLength;
  while (length * rangeLength < items.length) length *= rangeLength;
  return Array.from({ length: Math.ceil(items.length / length) }, (_, index) => {
    const range = items.slice(index * length, (index + 1) * length);
    const [first, last] = [range[0], range.at(-1)];
    return first && first === last
      ? first
      : { title: `${first?.title} – ${last?.title}`, children: rangesOf(range) };
  });
}

/** A group as one link. One that has only links to other sites has no page to open it on, so it stays whole. */
function standInFor(item: NavItem): NavItem {
  if (item.children.length === 0) return item;
  let standIn = standIns.get(item);
  if (!standIn) {
    const href = firstPageOf(item);
    standIns.set(item, (standIn = href ? { ...item, href, children: [], isTrimmed: true } : item));
  }
  return standIn;
}

function firstPageOf({ href, children, isLink }: NavItem): string | undefined {
  if (href !== undefined && !isLink) return href;
  return children.values().map(firstPageOf).find(Boolean);
}
