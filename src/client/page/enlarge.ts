import { on } from '../dom.ts';

/** An image that is narrower than this is an icon or a badge. */
const narrowest = 200;
const enlargeable = 'img[data-enlarge][tabindex],figure[data-enlarge]';

// Only the browser knows how large an image from another host is. The event does not bubble.
document.addEventListener(
  'load',
  ({ target }) => {
    if (
      target instanceof HTMLImageElement &&
      target.dataset.enlarge &&
      Math.max(target.naturalWidth, target.width) >= narrowest
    )
      target.tabIndex = 0;
  },
  true,
);

function enlarge(original: HTMLElement): void {
  const { width, height } = pictureIn(original).getBoundingClientRect();
  const fit = 0.9 * Math.min(innerWidth / width, innerHeight / height);
  const copy = original.cloneNode(true) as HTMLElement;
  copy.removeAttribute('data-enlarge');
  copy.removeAttribute('tabindex');
  // What already fills the screen is doubled, and scrolls.
  pictureIn(copy).style.width = `${width * (fit > 1.2 ? fit : 2)}px`;

  const close = Object.assign(document.createElement('button'), { ariaLabel: original.dataset.enlarge });
  const dialog = Object.assign(document.createElement('dialog'), {
    className: 'tt-enlarged',
    onclick: () => dialog.close(),
    onclose: () => dialog.remove(),
  });
  dialog.append(close, copy);
  document.body.append(dialog);
  dialog.showModal();
}

function pictureIn(element: HTMLElement): HTMLElement | SVGElement {
  return element.querySelector('svg') ?? element;
}

on('click', enlargeable, (original) => {
  // Selecting a diagram's words ends in a click too.
  if (!getSelection()?.toString()) enlarge(original);
});
on('keydown', enlargeable, (original, event) => {
  if (event.key !== 'Enter') return;
  // The same press would otherwise go on to the button that closes it.
  event.preventDefault();
  enlarge(original);
});
