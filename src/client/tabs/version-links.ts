import { copy } from '../copy.ts';
import { all, on, root, withClass } from '../dom.ts';
import { load } from '../storage.ts';
import { savedVersions, versionFor, visiting, visitKey } from './versions.ts';

/**
 * The page's address with the versions that it shows. One that the reader has not chosen is named only if the header
 * shows it, and is no guess at their system: whoever opens the link has their own.
 */
function addressWithVersions(): URL {
  const url = new URL(location.href);
  const inHeader = withClass('tt-switch');
  for (const element of all('[data-family]')) {
    const { family = '', detect } = element.dataset;
    const chosen = [visiting.get(family)?.toLowerCase(), ...savedVersions(family)].find(Boolean);
    const shown = versionFor(element.dataset);
    if (shown && (shown === chosen || (inHeader.includes(element) && detect === undefined)))
      url.searchParams.set(family, shown);
  }
  return url;
}

function updateHeadingLink(link: HTMLAnchorElement): void {
  link.search = addressWithVersions().search;
}

// These come before the browser's menu, which can copy the link too.
on('pointerover', '.tt-anchor', updateHeadingLink);
on('focusin', '.tt-anchor', updateHeadingLink);

function opensElsewhere(event: MouseEvent): boolean {
  return event.type !== 'click' || event.ctrlKey || event.metaKey || event.shiftKey;
}

on('click', '.tt-anchor', (link: HTMLAnchorElement, event) => {
  updateHeadingLink(link);
  if (opensElsewhere(event)) return;
  // With the same query in the address, the browser scrolls to the heading and does not load the page again.
  history.replaceState(history.state, '', addressWithVersions());
  void copy(link.href, link);
});

/** A new tab starts a visit of its own, so a link that opens one names this visit's versions for a moment. */
function passVisitOn(link: HTMLAnchorElement, event: MouseEvent): void {
  const isOwn = link.href.startsWith(location.origin + (root.dataset.tabtourBase ?? '/'));
  if (!isOwn || !opensElsewhere(event)) return;
  const written = link.getAttribute('href') ?? '';
  const url = new URL(link.href);
  for (const { dataset } of all('[data-family]')) {
    const { family = '' } = dataset;
    const held = load(visitKey(family));
    if (held && !url.searchParams.has(family)) url.searchParams.set(family, held);
  }
  link.href = url.href;
  setTimeout(() => (link.href = written));
}

for (const type of ['click', 'auxclick', 'contextmenu'] as const) on(type, 'a[href]:not(svg a)', passVisitOn);
