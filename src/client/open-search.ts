import { on, root } from './dom.ts';

function openSearch(event: Event): void {
  const dialog = document.querySelector<HTMLDialogElement>('.tt-search');
  if (!dialog || dialog.open) return;
  event.preventDefault();
  dialog.showModal();
  dialog.querySelector('input')?.select();
  import(/* @vite-ignore */ `${root.dataset.tabtourBase}_tabtour/search.js`).catch(() => {
    const status = dialog.querySelector<HTMLElement>('[role=status]');
    if (status) status.textContent = status.dataset.failed ?? '';
  });
}

on('click', '.tt-search-button', (_, event) => openSearch(event));
on('keydown', 'html', (_, event) => {
  const isTyping = (event.target as Element).matches(
    'input:not([type=radio]),textarea,select,[contenteditable]',
  );
  if (event.ctrlKey || event.metaKey ? event.key === 'k' : event.key === '/' && !isTyping) openSearch(event);
});
