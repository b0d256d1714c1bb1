import { posix } from 'node:path';
import type { LayoutNavigation } from '../../source/layouts/navigation.ts';
import { splitNumberPrefix } from '../../source/pages/file-names.ts';
import { titleOfName } from '../../source/pages/titles/title.ts';
import { givenTitleOf, isHidden, placingOf, visibilityOf } from '../entries.ts';
import type { Entry, NavNode } from '../model.ts';
import { nameOf, sortSiblings, type Sibling } from '../order.ts';
import { isInChapter, nestChapters } from './chapters.ts';
import { readingOrder } from './tree.ts';

export interface FolderRules extends Pick<
  LayoutNavigation,
  'mixesFoldersWithPages' | 'ordersFoldersByPages'
> {
  /** For a translation: each page's place in the whole tour, which replaces the order keys. */
  ranks?: Map<Entry, number>;
}

type Placed = Sibling & { node: NavNode };

/** The sidebar that a tour's folders make. The folders that all its pages share are no groups. */
export function treeOfFolders(entries: Entry[], rules: FolderRules): NavNode[] {
  const root = sharedFolder(entries);
  const tree = listFolder(root, entries, rules, true);
  return cutsAcrossFolders(entries, tree) ? flatTree(entries, rules) : tree;
}

/** The sidebar of a tour whose folders mean nothing. */
export function flatTree(entries: Entry[], rules: FolderRules): NavNode[] {
  const index = indexOf(sharedFolder(entries), entries);
  const pages = entries
    .filter((entry) => !isHidden(entry))
    .map((entry) => placePage(entry, rules, entry === index ? -Infinity : undefined));
  return nestChapters(sortSiblings(pages).map(({ node }) => node));
}

/** A folder's pages and subfolders, with no group around them. `entries` are all the pages below it. */
export function contentsOfFolder(path: string, entries: Entry[], rules: FolderRules): NavNode[] {
  return listFolder(path, entries, rules, true);
}

/** A folder as a group, led by its own page. `entries` are all the pages below it. */
export function groupOfFolder(path: string, entries: Entry[], rules: FolderRules): NavNode {
  const index = indexOf(path, entries);
  const entry = index && !isHidden(index) ? index : undefined;
  const isNamed =
    index && visibilityOf(index).isListed && (placingOf(index).label ?? givenTitleOf(index)) !== undefined;
  const others = entries.filter((other) => other !== index);
  const children = listFolder(path, others, rules, false);
  // Index pages made from one template share a title, which would not tell a group from the one around it.
  for (const child of children) {
    if (child.entry?.shown.isIndex && child.entry.title === index?.title && !placingOf(child.entry).label)
      child.label ??= titleOfFolder(posix.dirname(child.entry.path));
  }
  return {
    entry,
    label: isNamed ? (entry ? undefined : index.title) : titleOfFolder(path),
    children,
  };
}

/** A folder's own page: `index`, or else `README`. */
export function indexOf(path: string, entries: Entry[]): Entry | undefined {
  return entries.find((entry) => entry.shown.isIndex && foldersOf(entry).join('/') === path);
}

function listFolder(path: string, entries: Entry[], rules: FolderRules, isTop: boolean): NavNode[] {
  const depth = path ? path.split('/').length : 0;
  const subfolderOf = (entry: Entry): string | undefined =>
    isTop && isInChapter(entry) ? undefined : foldersOf(entry)[depth];
  const index = isTop ? indexOf(path, entries) : undefined;
  const numbersWholeTour = hasDistinctNums(entries);

  const siblings = [...Map.groupBy(entries, subfolderOf)].flatMap(([name, inside]): Placed[] => {
    if (name === undefined) {
      const pages = inside.filter((entry) => !isHidden(entry));
      return pages.map((entry) => placePage(entry, rules, entry === index ? -Infinity : undefined));
    }
    const folder = posix.join(path, name);
    const node = groupOfFolder(folder, inside, rules);
    if (!node.entry && node.children.length === 0) return [];
    const order = folderOrder(folder, inside, rules, numbersWholeTour);
    return [{ name: name.replace(/^_/, ''), isFolder: node.children.length > 0, order, node }];
  });
  return nestChapters(sortSiblings(siblings, rules.mixesFoldersWithPages).map(({ node }) => node));
}

function placePage(entry: Entry, { ranks }: FolderRules, defaultOrder?: number): Placed {
  const { order, next } = placingOf(entry);
  return {
    name: nameOf(entry),
    order: ranks?.get(entry) ?? order ?? defaultOrder,
    next,
    node: { entry, children: [] },
  };
}

/** A folder stands where its own page says, or else where its first page does if `num` counts across folders. */
function folderOrder(
  path: string,
  entries: Entry[],
  rules: FolderRules,
  numbersWholeTour: boolean,
): Sibling['order'] {
  const least = (numbers: number[]): number | undefined => numbers.sort((a, b) => a - b)[0];
  const { ranks } = rules;
  if (ranks) return least(entries.flatMap((entry) => ranks.get(entry) ?? []));
  if (rules.ordersFoldersByPages)
    return least(entries.map((entry) => placingOf(entry).order).filter((order) => typeof order === 'number'));
  const index = indexOf(path, entries);
  const given = index && placingOf(index).order;
  return given ?? (numbersWholeTour ? least(numsOf(entries)) : undefined);
}

/** Whether `num` gives every page a place, in an order that goes in and out of folders. That order then wins. */
function cutsAcrossFolders(entries: Entry[], tree: NavNode[]): boolean {
  if (numsOf(entries).length < entries.length || !hasDistinctNums(entries)) return false;
  if (entries.some((entry) => entry.shown.isIndex && foldersOf(entry).length > 0)) return false;
  const nums = numsOf(readingOrder(tree));
  return nums.some((num, at) => num < (nums[at - 1] ?? num));
}

function numsOf(entries: Entry[]): number[] {
  return entries.flatMap((entry) => placingOf(entry).num ?? []);
}

function hasDistinctNums(entries: Entry[]): boolean {
  const nums = numsOf(entries);
  return new Set(nums).size === nums.length;
}

/** A collection's folder has an underscore before its name. */
function titleOfFolder(path: string): string {
  return titleOfName(splitNumberPrefix(posix.basename(path).replace(/^_/, '')).name);
}

function foldersOf({ path }: Entry): string[] {
  return path.split('/').slice(0, -1);
}

function sharedFolder(entries: Entry[]): string {
  const [first = [], ...others] = entries.map(foldersOf);
  const differs = first.findIndex((name, depth) => others.some((other) => other[depth] !== name));
  return (differs < 0 ? first : first.slice(0, differs)).join('/');
}
