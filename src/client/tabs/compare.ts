import { all } from '../dom.ts';

/** The two panels that each comparing group shows, in the order of its sides. */
const sidesOf = new WeakMap<Element, HTMLElement[]>();

/** What can change size by itself. Whatever holds filler or stretches is left out, or lining up would set itself off. */
const watched = ':is(:scope>:not(.tt-code,.tt-results),img,details):not(:has([data-match]))';

/** The elements of a panel, without those of the groups nested in it. */
function own(selector: string, panel: HTMLElement): HTMLElement[] {
  return all(selector, panel).filter((element) => element.closest('[data-tab]') === panel);
}

/**
 * Shows how two of a group's panels differ, or with no `pair` stops. The build has given each element the numbers
 * of the tabs that lack it (`data-diff`), that have a counterpart (`data-match`) or that have a twin (`data-same`).
 */
export function showComparison(group: HTMLElement, panels: HTMLElement[], pair: number[]): void {
  for (const [index, panel] of panels.entries()) {
    const side = pair.indexOf(index);
    const other = side < 0 ? -1 : pair[1 - side];
    for (const [name, className] of Object.entries({ diff: 'differs', match: 'matched', same: 'same' })) {
      for (const element of own(`[data-${name}]`, panel))
        element.classList.toggle(`tt-${className}`, element.matches(`[data-${name}~="${other}"]`));
    }
    if (side >= 0) {
      interleave(panel, side);
      measureIndents(panel);
    }

    for (const block of all(watched, panel)) {
      resizes.unobserve(block);
      if (side >= 0) resizes.observe(block);
    }
  }
  for (const note of all(':scope>.tt-bar>[data-pairs]', group))
    note.hidden = !note.matches(`[data-pairs~="${pair.toSorted((a, b) => a - b).join('-')}"]`);
  sidesOf.set(
    group,
    pair.flatMap((index) => panels[index] ?? []),
  );
  // The observer below is in time for the paint, but Chromium 156 counts what it moves as a layout shift.
  if (pair.length > 0) requestAnimationFrame(() => isOnScreen(group) && lineUp(group));
}

export function isOnScreen(element: Element): boolean {
  const { top, bottom } = element.getBoundingClientRect();
  return top < innerHeight && bottom > 0;
}

/** On a narrow screen the blocks and lines of both panels are one flex column. This gives each its place there. */
function interleave(panel: HTMLElement, side: number): void {
  // The places before the first are the labels'.
  let matches = 1;
  for (const part of all(':scope>:not(.tt-label),:scope>.tt-code>*,:scope>.tt-code>pre>code>*', panel)) {
    // What one side alone has comes before the next match, and the first side comes before the second.
    const step = part.matches('.tt-matched') ? 2 * matches++ + 1 : 2 * matches;
    // A copy button stands at the start of its block, where it does not part two lines. The first joins the label.
    if (part.matches('.tt-label+*>.tt-copy')) part.style.order = String(side);
    else if (part.matches('.tt-copy')) part.style.order = part.parentElement?.style.order ?? '';
    else part.style.order = String(2 * step + side);
  }
}

/** A line that wraps goes on below its own start, which the stylesheet cannot find. */
function measureIndents(panel: HTMLElement): void {
  for (const line of all('.tt-code>pre>code>span', panel)) {
    const indent = line.textContent.replaceAll('\t', '    ').search(/\S/);
    if (indent > 0) line.style.setProperty('--tt-indent', `${indent}ch`);
  }
}

/** Puts filler above whichever of two matching lines or blocks stands higher. */
export function lineUp(group: Element): void {
  const sides = sidesOf.get(group)?.map((panel) => own('.tt-matched', panel)) ?? [];
  for (const element of sides.flat()) element.style.removeProperty('--tt-filler');
  // All is measured before anything moves, which takes one layout.
  const [firstTops = [], secondTops = []] = sides.map((side) =>
    side.map((element) => element.getBoundingClientRect().top),
  );
  let madeUp = 0;
  for (const [row, top] of firstTops.entries()) {
    const gap = top - (secondTops[row] ?? top) - madeUp;
    if (Math.abs(gap) < 0.5) continue;
    madeUp += gap;
    sides[gap > 0 ? 1 : 0]?.[row]?.style.setProperty('--tt-filler', `${Math.abs(gap)}px`);
  }
}

/** Lines wrap anew when the width changes, and prose changes height as images load. This runs before the paint. */
const resizes = new ResizeObserver((entries) => {
  const groups = all('[data-comparing]').filter((group) =>
    entries.some(({ target }) => group.contains(target)),
  );
  // A nested group comes first, since its height moves the lines below it.
  groups.reverse().forEach(lineUp);
});
