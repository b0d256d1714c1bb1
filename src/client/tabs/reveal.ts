import { hashTarget, on } from '../dom.ts';
import { picked, showAll, comparing } from './groups.ts';
import { holdForVisit, visiting } from './versions.ts';

/** Opens every panel, text for one version and `<details>` around an element, without touching the saved choice. */
function reveal(element: HTMLElement): void {
  let changed = false;
  for (let at: HTMLElement | null = element; at; at = at.parentElement) {
    if (at instanceof HTMLDetailsElement) at.open = true;
    const slug = at.dataset.tab ?? at.dataset.version?.split(' ')[0];
    // A panel's family is named by its group. Text for one version names its own.
    const owner = at.dataset.tab ? at.parentElement : at;
    if (!owner || !slug || !at.hidden) continue;
    if (owner.dataset.family) visiting.set(owner.dataset.family, slug);
    else picked.set(owner, slug);
    // A third version is hidden even while two are compared.
    if (owner.hasAttribute('data-comparing')) comparing.set(owner, false);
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

on('beforematch', '.tt-panel,.tt-only', reveal);

/** An interleaved panel has no box of its own, so the browser cannot scroll to it. */
function scrollToInterleaved(): void {
  const target = hashTarget();
  if (target?.dataset.side && !target.offsetHeight) target.parentElement?.scrollIntoView();
}

addEventListener('hashchange', () => {
  revealHash()?.scrollIntoView();
  scrollToInterleaved();
  holdForVisit();
});
// The stylesheet may still be on its way, and the first frame waits for it.
addEventListener('DOMContentLoaded', () => requestAnimationFrame(scrollToInterleaved));
