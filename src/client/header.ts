import { root, set, withClass } from './dom.ts';

/** With many versions or links the header has several rows, and what scrolls under it must know how many. */
function measureHeader(): void {
  const height = withClass('tt-header')[0]?.offsetHeight ?? 0;
  // A header that would cover much of the screen scrolls away with the page.
  const isTall = height > Math.max(100, innerHeight / 5);
  set(root, 'data-tall-header', isTall && '');
  root.style.setProperty('--tt-header-offset', `${isTall ? 0 : height}px`);
}

new MutationObserver((_, parsing) => {
  const [header] = withClass('tt-header');
  if (!header) return;
  parsing.disconnect();
  new ResizeObserver(measureHeader).observe(header);
}).observe(root, { childList: true, subtree: true });
