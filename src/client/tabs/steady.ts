import { all, root } from '../dom.ts';

let padded: HTMLElement | undefined;

/** Runs a change that alters the heights of groups, and keeps one element where it is on the screen. */
export function keepSteady(anchor: HTMLElement | undefined, change: () => void): void {
  if (!anchor) return change();
  const top = (): number => anchor.getBoundingClientRect().top;
  const before = top();
  const settle = (): number => {
    scrollBy({ top: top() - before, behavior: 'instant' });
    return top() - before;
  };

  root.style.minHeight = '';
  if (padded) padded.style.marginTop = '';
  change();

  // Near either end the page cannot scroll far enough, so it is given the room until the next change.
  const short = settle();
  if (short >= 1) {
    root.style.minHeight = `${Math.ceil(scrollY + short + innerHeight)}px`;
    settle();
  } else if (short <= -1) {
    padded = anchor;
    // The first try may vanish into the margin of the element above.
    for (let tries = 0; tries < 4 && before - top() >= 0.5; tries++) {
      anchor.style.marginTop = `${parseFloat(getComputedStyle(anchor).marginTop) + before - top()}px`;
    }
  }
}

/** The block that the reader is most likely at: the first that starts on the screen, or one that fills it. */
export function readingPlace(): HTMLElement | undefined {
  if (scrollY === 0) return undefined;
  const edge = Math.max(0, document.querySelector('.tt-header')?.getBoundingClientRect().bottom ?? 0);
  const blocks = all(
    ':is(p,li,tr,pre,h1,h2,h3,h4,h5,h6,.tt-tabs):not([data-tab] *,.tt-only *)',
    document.querySelector('main') ?? document,
  );
  let above: HTMLElement | undefined;
  for (const block of blocks) {
    const { top, height } = block.getBoundingClientRect();
    if (height && top >= edge) return top < innerHeight ? block : above;
    if (height) above = block;
  }
  return above;
}
