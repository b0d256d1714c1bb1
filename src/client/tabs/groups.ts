import { all, root, set, setShown, withClass } from '../dom.ts';
import { load } from '../storage.ts';
import { lineUp, showComparison } from './compare.ts';
import { partsOf } from './group-parts.ts';
import { versionFor } from './versions.ts';

/** What the reader has picked in groups that have no family. */
export const picked = new WeakMap<HTMLElement, string>();
/** Where a group differs from the site-wide Compare. */
export const comparing = new Map<HTMLElement, boolean>();

export function comparesAll(): boolean {
  return load('compare') === 'on';
}

/** Whether "Compare all" is on for a family. Its button names the families that it is for, unless it is for all. */
function isComparedWithAll(family = ''): boolean {
  const [button] = comparesAll() ? withClass('tt-compare-all') : [];
  return !!button && (button.dataset.families?.split(' ').includes(family) ?? true);
}

export function pairKey({ dataset }: HTMLElement): string {
  return `pair:${dataset.family ?? `#${dataset.tabs}`}`;
}

/** Makes a group's markup show the reader's choices. */
export function showGroup(group: HTMLElement, parts = partsOf(group)): void {
  const { data, tabs, slugs, panels } = parts;
  const version = data.family ? versionFor(data, parts.selected) : picked.get(group);
  if (data.only) set(group, 'data-other', version !== data.only && '');
  for (const note of parts.notes) note.hidden = note.dataset.notFor !== version;

  const selected = [version, data.default, slugs[0]].find((slug) => slug && slugs.includes(slug));
  if (!selected) return;
  const isComparing = comparing.get(group) ?? ('alwaysComparing' in data || isComparedWithAll(data.family));
  const pair = isComparing ? pairFor(group, slugs, selected) : undefined;
  const pairChanged = parts.pair !== pair?.join();
  if (!pairChanged && parts.selected === selected) return;
  [parts.selected, parts.pair] = [selected, pair?.join()];

  for (const [index, tab] of tabs.entries()) {
    tab.ariaSelected = String(slugs[index] === selected);
    tab.tabIndex = slugs[index] === selected ? 0 : -1;
  }
  for (const [index, panel] of panels.entries()) {
    const side = pair?.indexOf(slugs[index] ?? '') ?? -1;
    const isShown = pair ? side >= 0 : slugs[index] === selected;
    set(panel, 'tabindex', isShown && '0');
    setShown(panel, isShown);
    if (pairChanged) set(panel, 'data-side', side >= 0 && String(side));
  }
  if (!pairChanged) return;
  set(group, 'data-comparing', pair && '');
  showComparison(group, panels, pair?.map((slug) => slugs.indexOf(slug)) ?? []);
  for (const button of parts.compare) button.ariaPressed = String(!!pair);
  for (const [side, picker] of parts.pickers.entries()) picker.value = pair?.[side] ?? '';
}

/** The pair that the reader picked, or else the selected version and its neighbour. */
function pairFor(group: HTMLElement, slugs: string[], selected: string): string[] {
  const saved = [...new Set(load(pairKey(group))?.split(' '))].filter((slug) => slugs.includes(slug));
  const first = Math.max(0, slugs.indexOf(selected) - 1);
  return saved.length === 2 ? saved : slugs.slice(first, first + 2);
}

/** Text for one version shows to that version's readers, and with its label to anyone who is comparing. */
function showVersionText(text: HTMLElement): void {
  const isCompared =
    isComparedWithAll(text.dataset.family) || !!text.closest('[data-comparing],[data-always-comparing]');
  const isChosen = !!text.dataset.version?.split(' ').includes(versionFor(text.dataset) ?? '');
  set(text, 'data-compared', isCompared && '');
  setShown(text, isCompared || isChosen);
}

/** Brings the rest of the page into step with the groups: text for one version, the header and the contents list. */
export function showControls(): void {
  for (const text of withClass('tt-only')) showVersionText(text);
  set(root, 'data-tabs-ready', '');
  set(root, 'data-compare', comparesAll() && withClass('tt-compare-all').length > 0 && '');
  for (const button of withClass('tt-compare-all')) set(button, 'aria-pressed', String(comparesAll()));
  for (const control of withClass('tt-switch')) {
    for (const input of all<HTMLInputElement>('input', control))
      input.checked = input.value === versionFor(control.dataset);
  }
  for (const item of withClass('tt-in-tab')) {
    const target = document.getElementById(item.dataset.shownWith ?? '');
    item.hidden = !target || !!target.closest('[hidden]');
  }
}

/** The groups that the browser is not laying out, on a page with very many. */
const farAway = new Set<EventTarget | null>();
addEventListener(
  'contentvisibilityautostatechange',
  (event) =>
    farAway[(event as ContentVisibilityAutoStateChangeEvent).skipped ? 'add' : 'delete'](event.target),
  true,
);

export function showAll(): void {
  for (const group of withClass('tt-tabs')) showGroup(group);
  showControls();
}

/** Like `showAll`, but groups far from the screen wait until the near ones have been painted. */
export function showNearFirst(): void {
  for (const group of withClass('tt-tabs')) if (!farAway.has(group)) showGroup(group);
  showControls();
  // At once, so that whoever keeps the page steady measures the final heights.
  for (const group of all('[data-comparing]').reverse()) if (!farAway.has(group)) lineUp(group);
  if (farAway.size > 0) requestAnimationFrame(() => setTimeout(showAll));
}
