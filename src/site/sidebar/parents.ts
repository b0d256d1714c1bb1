import { warning, type Diagnostic } from '../../diagnostics/diagnostic.ts';
import { nearest } from '../../diagnostics/nearest.ts';
import { placeOfKey } from '../../source/pages/page.ts';
import { titleOfName } from '../../source/pages/titles/title.ts';
import { givenTitleOf, isHidden, placingOf } from '../entries.ts';
import type { Entry, NavNode, Site } from '../model.ts';
import { compareOrder } from '../order.ts';

/** The title by which a `parent` key refers to a page. */
function titleOf(entry: Entry): string {
  return (entry.original ?? entry).title;
}

/** Whether any page names another as its `parent`. */
export function hasParents(entries: Entry[]): boolean {
  const titles = new Set<string | undefined>(entries.map(titleOf));
  return entries.some((entry) => titles.has(placingOf(entry).parent));
}

/**
 * The sidebar that the just-the-docs theme makes: pages under the `parent` that they name, by `nav_order` and then
 * by title, with a group for each collection. A page without a title, or below an excluded one, is left out.
 */
export function treeOfParents(entries: Entry[], diagnostics: Site['diagnostics']): NavNode[] {
  const sorted = entries.toSorted(
    (a, b) => compareOrder(placingOf(a).order, placingOf(b).order) || compareOrder(titleOf(a), titleOf(b)),
  );
  const collections = Map.groupBy(sorted, (entry) => (entry.original ?? entry).shown.collection);
  const groups = [...collections]
    .sort(([a = ''], [b = '']) => compareOrder(a, b))
    .map(([name, pages]) => ({ name, children: nest(pages, diagnostics) }))
    .filter(({ children }) => children.length > 0);
  return groups.flatMap(({ name, children }) =>
    name === undefined || groups.length === 1
      ? children
      : { label: titleOfName(name), children, isOpen: true },
  );
}

function nest(entries: Entry[], diagnostics: Site['diagnostics']): NavNode[] {
  const byTitle = Map.groupBy(entries, titleOf);
  const parents = new Map<Entry, Entry>();
  const isBelow = (entry: Entry | undefined, ancestor: Entry): boolean =>
    entry !== undefined && (entry === ancestor || isBelow(parents.get(entry), ancestor));

  for (const entry of entries) {
    const { parent: title, grandParent } = placingOf(entry);
    if (title === undefined) continue;
    const candidates = (byTitle.get(title) ?? []).filter((other) => !isBelow(other, entry));
    const parent = candidates.find((other) => placingOf(other).parent === grandParent) ?? candidates[0];
    if (parent) parents.set(entry, parent);
    else if (!entry.original) diagnostics.push(unknownParent(entry, title, [...byTitle.keys()]));
  }

  const isShown = (entry: Entry): boolean => !isHidden(entry) && givenTitleOf(entry) !== undefined;
  const children = Map.groupBy(entries.filter(isShown), (entry) => parents.get(entry));
  const nodesBelow = (parent: Entry | undefined): NavNode[] =>
    (children.get(parent) ?? []).map((entry) => ({ entry, children: nodesBelow(entry) }));
  return nodesBelow(undefined);
}

function unknownParent({ shown }: Entry, title: string, titles: string[]): Diagnostic {
  const place = placeOfKey(shown, 'parent');
  if (titles.includes(title)) {
    const message = `parent names '${title}', which is this page or one below it`;
    return { ...place, ...warning('unknown-parent', message, 'Name another page, or remove the key.') };
  }
  const guess = nearest(title, titles);
  const hint = guess ? `Did you mean '${guess}'?` : 'Write the title of the page that it belongs under.';
  return {
    ...place,
    ...warning('unknown-parent', `parent names '${title}', which is no page's title`, hint),
  };
}
