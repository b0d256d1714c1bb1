import { on } from './dom.ts';

let status: HTMLElement | undefined;

export async function copy(text: string, button: HTMLElement): Promise<void> {
  status ??= document.body.appendChild(
    Object.assign(document.createElement('div'), { className: 'tt-unseen', role: 'status' }),
  );
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    // Pages served over plain HTTP have no clipboard, so the reader copies by hand.
    prompt(button.title || button.textContent, text);
    return;
  }
  const live = status;
  live.textContent = button.dataset.done ?? '';
  button.classList.add('tt-done');
  setTimeout(() => {
    live.textContent = '';
    button.classList.remove('tt-done');
  }, 1600);
}

// A block with prompts, output or removed lines has the text to copy on its button.
on(
  'click',
  '.tt-copy',
  (button) =>
    void copy(button.dataset.code ?? button.parentElement?.querySelector('pre')?.textContent ?? '', button),
);

on('click', '.tt-copy-link', (button) => {
  const tab = button.parentElement?.querySelector<HTMLElement>('[aria-selected=true]');
  const family = button.closest<HTMLElement>('.tt-tabs')?.dataset.family;
  const url = new URL(location.href);
  if (family) url.searchParams.set(family, tab?.dataset.tab ?? '');
  url.hash = tab?.getAttribute('aria-controls') ?? '';
  void copy(url.href, button);
});

// Beside a link to the playground, the button says where in that address the program stands.
on('click', '.tt-copy-program', (button) => {
  const { code, range = '' } = button.dataset;
  const address = button.nextElementSibling?.getAttribute('href') ?? '';
  void copy(code ?? decodeURIComponent(address.slice(...range.split(' ').map(Number))), button);
});
