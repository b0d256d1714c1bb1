import { all, on, root } from '../dom.ts';
import { visiting } from '../tabs/versions.ts';

let retry = '';

function loadSearch(): void {
  import(/* @vite-ignore */ `${root.dataset.tabtourBase}_tabtour/search.js${retry}`).catch(() => {
    // A browser does not ask again for a module whose address has failed.
    retry += '?';
    for (const status of all('.tt-search [role=status]')) status.textContent = status.dataset.failed ?? '';
  });
}

function openSearch(_: Element, event: Event): void {
  for (const dialog of all<HTMLDialogElement>('.tt-search')) {
    event.preventDefault();
    dialog.showModal();
    loadSearch();
  }
}

on('click', '.tt-search-button', openSearch);
on('input', '.tt-search', loadSearch);
on('keydown', '*', (target, event) => {
  const shortcut = event.ctrlKey || event.metaKey ? 'k' : !target.matches(':read-write,select') && '/';
  if (event.key === shortcut) openSearch(target, event);
});

// The reader has come by a hit whose match is yet to be shown.
if (visiting.has('highlight')) loadSearch();
