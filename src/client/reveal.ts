import { hashTarget, on } from './dom.ts';
import { picked, showAll, comparing } from './groups.ts';
import { visiting } from './versions.ts';

/** Opens every panel and `<details>` around an element, without touching the saved choice. */
function reveal(element: HTMLElement): void {
  let changed = false;
  for (let at: HTMLElement | null = element; at; at = at.parentElement) {
    if (at instanceof HTMLDetailsElement) at.open = true;
    const group = at.parentElement;
    const slug = at.dataset.tab;
    if (!group || !slug || !at.hidden) continue;
    if (group.dataset.family) visiting.set(group.dataset.family, slug);
    else picked.set(group, slug);
    // A third version is hidden even while two are compared.
    if (group.hasAttribute('data-comparing')) comparing.set(group, false);
    changed = true;
  }
  if (changed) showAll();
}

/** Returns the element that the address points at, if it is there. */
export function revealHash(): HTMLElement | null {
  const target = hashTarget();
  if (target) reveal(target);
  return target;
}

on('beforematch', '.tt-panel', reveal);
addEventListener('hashchange', () => revealHash()?.scrollIntoView());
