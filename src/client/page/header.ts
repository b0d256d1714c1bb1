import { root, set, withClass } from '../dom.ts';

/** With many versions or links the header has several rows, and what scrolls under it must know how many. */
function measureHeader(): void {
  const height = withClass('tt-header')[0]?.offsetHeight ?? 0;
  // A header that would cover much of the screen scrolls away with the page.
  const isTall = height > Math.max(100, innerHeight / 5);
  // The browser may have scrolled to a link's target before the first measurement, and would leave it there.
  const target = document.querySelector(':target');
  const wasInPlace = target && isInPlace(target);
  set(root, 'data-tall-header', isTall && '');
  root.style.setProperty('--tt-header-offset', `${isTall ? 0 : height}px`);
  if (wasInPlace) target.scrollIntoView();
}

/** Whether an element stands where scrolling to it would put it. */
function isInPlace(element: Element): boolean {
  const padding = parseFloat(getComputedStyle(root).scrollPaddingTop);
  const margin = parseFloat(getComputedStyle(element).scrollMarginTop);
  return Math.abs(element.getBoundingClientRect().top - padding - margin) < 2;
}

new MutationObserver((_, parsing) => {
  const [header] = withClass('tt-header');
  if (!header) return;
  parsing.disconnect();
  new ResizeObserver(measureHeader).observe(header);
}).observe(root, { childList: true, subtree: true });
