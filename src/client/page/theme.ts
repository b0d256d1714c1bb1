import { all, on, root, set } from '../dom.ts';
import { load, onSavedElsewhere, save } from '../storage.ts';

function showTheme(): void {
  const theme = ['light', 'dark'].find((name) => name === load('theme'));
  set(root, 'data-theme', theme);
  for (const menu of all<HTMLSelectElement>('.tt-theme select')) menu.value = theme ?? 'system';
}

showTheme();
addEventListener('DOMContentLoaded', showTheme);
onSavedElsewhere(showTheme);

let isUsedByPointer = false;
on('pointerdown', '.tt-theme', () => (isUsedByPointer = true));
on('keydown', '.tt-theme', () => (isUsedByPointer = false));
on('change', '.tt-theme select', (menu: HTMLSelectElement) => {
  save('theme', menu.value);
  showTheme();
  // The next arrow key is for reading on, and must not pick another theme.
  if (isUsedByPointer) menu.blur();
});
