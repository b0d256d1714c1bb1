// The dev server reloads the page at each save. The browser keeps no tab across that, and loses the scroll position
// too once an error has stood in the page's place.
import { all, on } from '../dom.ts';
import { keep, kept } from './across-reloads.ts';

interface Place {
  scrollY: number;
  /** Only the groups that the author has used, so that an edit to another's default tab shows. */
  groups: Record<string, { tab?: string; isComparing: boolean }>;
  /** The summaries of the `<details>` that are open. */
  opened: string[];
}

const earlier = kept('place') as Place | undefined;
const used = new Set<HTMLElement>();
let isRestored = false;

/** Whether an error or "not found" stands in the page's place. */
function isStandIn(): boolean {
  return document.querySelector('.tt-diagnostics,.tt-missing') !== null;
}

/** Each group by its id, with a number for those that share one. */
function groupsByKey(): [string, HTMLElement][] {
  const byId = Map.groupBy(all('.tt-tabs'), (group) => group.dataset.tabs);
  return [...byId].flatMap(([id, groups]) =>
    groups.map((group, index): [string, HTMLElement] => [`${id} ${index}`, group]),
  );
}

function controlsOf(group: HTMLElement, selector: string): HTMLElement[] {
  return all(`:scope > .tt-bar ${selector}`, group);
}

function summaryOf(details: HTMLElement): string {
  return details.querySelector('summary')?.textContent ?? '';
}

function savePlace(): void {
  if (!isRestored || isStandIn()) return;
  const place: Place = { scrollY, groups: {}, opened: all('.tt-prose details[open]').map(summaryOf) };
  for (const [key, group] of groupsByKey().filter(([, each]) => used.has(each))) {
    // A family's version is stored already.
    const [selected] = group.dataset.family ? [] : controlsOf(group, '[aria-selected=true]');
    place.groups[key] = { tab: selected?.dataset.tab, isComparing: group.hasAttribute('data-comparing') };
  }
  keep('place', place);
}

/** It uses the controls as the author did, since the tabs' own script shares nothing with this one. */
function restoreGroup(group: HTMLElement, { tab, isComparing }: Place['groups'][string]): void {
  used.add(group);
  const control = controlsOf(group, '[role=tab]').find(({ dataset }) => dataset.tab === tab);
  control?.click();
  control?.blur();
  if (group.hasAttribute('data-comparing') !== isComparing) controlsOf(group, '.tt-compare')[0]?.click();
}

function restorePlace(): void {
  isRestored = true;
  const place = isStandIn() ? undefined : earlier;
  if (!place) return;
  for (const details of all<HTMLDetailsElement>('.tt-prose details'))
    details.open ||= place.opened.includes(summaryOf(details));
  for (const [key, group] of groupsByKey()) {
    const saved = place.groups[key];
    if (saved) restoreGroup(group, saved);
  }

  const scroll = (): void => scrollTo({ top: place.scrollY, behavior: 'instant' });
  scroll();
  // The page may still grow as it loads. Once the author has moved, it is theirs.
  addEventListener('load', scroll);
  for (const type of ['wheel', 'touchstart', 'keydown', 'pointerdown'])
    addEventListener(type, () => removeEventListener('load', scroll), { once: true, passive: true });
}

if (earlier) {
  // The browser would go back to where the error's page was scrolled.
  history.scrollRestoration = 'manual';
  addEventListener('load', () => setTimeout(() => (history.scrollRestoration = 'auto')));
}
for (const type of ['click', 'keydown'] as const)
  on(type, '.tt-bar', (bar) => used.add(bar.parentElement ?? bar));
addEventListener('pagehide', savePlace);
// Sooner than DOMContentLoaded, which waits for Vite's scripts while the top of the page is painted.
document.addEventListener('readystatechange', restorePlace, { once: true });
