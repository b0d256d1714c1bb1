import { on, root } from '../dom.ts';

/** What `changes.ts` gives. It is loaded when a reader first compares two releases. */
interface Changes {
  togglePage(): Promise<void>;
  comparePage(release: string): Promise<void>;
  compareReleases(): Promise<void>;
  followAddress(): Promise<void>;
}

function withChanges(use: (changes: Changes) => Promise<void>): void {
  import(/* @vite-ignore */ `${root.dataset.tabtourBase}_tabtour/changes.js`).then(use).catch(() => {
    const tools = document.querySelector<HTMLElement>('.tt-release-tools');
    tools?.querySelector('[role=status]')?.replaceChildren(tools.dataset.failed ?? '');
  });
}

// The reader keeps their place in another release.
on('click', '.tt-releases a, .tt-release-notice a:first-child', (link: HTMLAnchorElement) => {
  const section = document.querySelector<HTMLAnchorElement>('.tt-contents [aria-current]');
  if (!link.matches('[href$="#tt-not-in-release"]')) link.hash = (section ?? location).hash;
});

on('click', '.tt-release-tools button', () => withChanges((changes) => changes.togglePage()));
on('click', '[data-compare-with]', (link, event) => {
  if (event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  withChanges((changes) => changes.comparePage(link.dataset.compareWith ?? ''));
});
on('change', '.tt-release-tools select', (select: HTMLSelectElement) =>
  withChanges((changes) => changes.comparePage(select.value)),
);
on('change', '.tt-release-pair', () => withChanges((changes) => changes.compareReleases()));

if (/[?&]release-(?:from|with)=/.test(location.search))
  addEventListener('DOMContentLoaded', () => withChanges((changes) => changes.followAddress()));
