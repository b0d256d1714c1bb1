import { all, root, set } from './dom.ts';
import { load } from './storage.ts';
import { versionFor } from './versions.ts';

/** What the reader has picked in groups that have no family. */
export const picked = new WeakMap<HTMLElement, string>();
/** Where a group differs from the site-wide Compare. */
export const comparing = new Map<HTMLElement, boolean>();

export function comparesAll(): boolean {
  return load('compare') === 'on';
}

export function tabsOf(group: HTMLElement): HTMLElement[] {
  return all(':scope > .tt-bar [role=tab]', group);
}

export function pickersOf(group: HTMLElement): HTMLSelectElement[] {
  return all(':scope > .tt-bar select', group);
}

export function pairKey({ dataset }: HTMLElement): string {
  return `pair:${dataset.family ?? `#${dataset.tabs}`}`;
}

/** Makes a group's markup show the reader's choices. */
export function showGroup(group: HTMLElement): void {
  const { family, only } = group.dataset;
  const version = family ? versionFor(group) : picked.get(group);
  if (only) {
    set(group, 'data-other', version !== only && '');
    for (const note of all(':scope > * > .tt-label [data-not-for]', group))
      note.hidden = note.dataset.notFor !== version;
  }

  const tabs = tabsOf(group);
  const slugs = tabs.map((tab) => tab.dataset.tab ?? '');
  const selected = [version, group.dataset.default, ...slugs].find((slug) => slug && slugs.includes(slug));
  if (!selected) return;
  for (const tab of tabs) {
    set(tab, 'aria-selected', String(tab.dataset.tab === selected));
    set(tab, 'tabindex', tab.dataset.tab === selected ? '0' : '-1');
  }

  const pair = (comparing.get(group) ?? comparesAll()) ? pairFor(group, slugs, selected) : undefined;
  const marksMayChange = pair ?? group.hasAttribute('data-comparing');
  set(group, 'data-comparing', pair && '');
  for (const button of all(':scope > .tt-bar > .tt-compare', group))
    set(button, 'aria-pressed', String(!!pair));
  if (pair) for (const [side, picker] of pickersOf(group).entries()) picker.value = pair[side] ?? '';

  for (const [index, panel] of all(':scope > .tt-panel', group).entries()) {
    const side = pair?.indexOf(slugs[index] ?? '') ?? -1;
    const isShown = pair ? side >= 0 : slugs[index] === selected;
    set(panel, 'role', 'tabpanel');
    set(panel, 'aria-labelledby', tabs[index]?.id);
    set(panel, 'tabindex', isShown && '0');
    set(panel, 'hidden', !isShown && 'until-found');
    // A panel that waits to be found keeps an empty box, which screen readers would announce.
    set(panel, 'aria-hidden', !isShown && 'true');
    set(panel, 'data-side', side >= 0 && String(side));
    if (marksMayChange) markDifferences(panel, side < 0 ? -1 : slugs.indexOf(pair?.[1 - side] ?? ''));
  }
}

/** The pair that the reader picked, or else the selected version and its neighbour. */
function pairFor(group: HTMLElement, slugs: string[], selected: string): string[] {
  const saved = [...new Set(load(pairKey(group))?.split(' '))].filter((slug) => slugs.includes(slug));
  const first = Math.max(0, slugs.indexOf(selected) - 1);
  return saved.length === 2 ? saved : slugs.slice(first, first + 2);
}

function markDifferences(panel: HTMLElement, against: number): void {
  for (const span of all('[data-diff]', panel)) {
    if (span.closest('[data-tab]') === panel)
      span.classList.toggle('tt-differs', span.matches(`[data-diff~="${against}"]`));
  }
}

/** Brings what lies outside the groups into step with them: the header's controls and the contents list. */
export function showControls(): void {
  set(root, 'data-tabs-ready', '');
  set(root, 'data-compare', comparesAll() && '');
  for (const button of all('.tt-compare-all')) set(button, 'aria-pressed', String(comparesAll()));
  for (const control of all('.tt-switch')) {
    for (const input of all<HTMLInputElement>('input', control))
      input.checked = input.value === versionFor(control);
  }
  for (const item of all('[data-shown-with]')) {
    const target = document.getElementById(item.dataset.shownWith ?? '');
    item.hidden = !target || !!target.closest('[hidden]');
  }
}

export function showAll(): void {
  for (const group of all('.tt-tabs')) showGroup(group);
  showControls();
}
