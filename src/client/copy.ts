import { on } from './dom.ts';

let status: HTMLElement | undefined;

/** Safari allows a copy only during the click, so text that is still on its way is handed over as a promise. */
async function write(text: string | Promise<string>): Promise<void> {
  if (typeof text === 'string') return navigator.clipboard.writeText(text);
  if (!window.ClipboardItem) return write(await text);
  const type = 'text/plain';
  return navigator.clipboard.write([
    new ClipboardItem({ [type]: text.then((ready) => new Blob([ready], { type })) }),
  ]);
}

export async function copy(text: string | Promise<string>, button: HTMLElement): Promise<void> {
  const live = (status ??= document.body.appendChild(
    Object.assign(document.createElement('div'), { className: 'tt-unseen', role: 'status' }),
  ));
  const report = (outcome: 'done' | 'failed', duration: number): void => {
    live.textContent = button.dataset[outcome] ?? '';
    button.classList.add(`tt-${outcome}`);
    setTimeout(() => {
      live.textContent = '';
      button.classList.remove(`tt-${outcome}`);
    }, duration);
  };
  try {
    await write(text);
    report('done', 1600);
  } catch {
    await Promise.resolve(text).then(
      // Pages served over plain HTTP have no clipboard, so the reader copies by hand.
      (ready) => prompt(button.title || button.textContent, ready),
      () => report('failed', 5000),
    );
  }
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
