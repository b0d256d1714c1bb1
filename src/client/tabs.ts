import './choose.ts';
import './copy.ts';
import { isOnScreen, lineUp } from './compare.ts';
import { all, root, set, withClass } from './dom.ts';
import { findParts } from './group-parts.ts';
import { showControls, showGroup } from './groups.ts';
import { revealHash } from './reveal.ts';

const complete = new WeakSet<HTMLElement>();
let revealed: HTMLElement | null = null;
/** Before the first frame the stylesheets may be missing, so nothing can be measured. */
let isDrawn = false;
requestAnimationFrame(() => (isDrawn = true));

/** Until the parser has moved past a node, more of it may come. */
function isParsed(node: Node | null): boolean {
  return node ? !!node.nextSibling || isParsed(node.parentNode) : document.readyState !== 'loading';
}

function showNewGroups(): void {
  const groups = withClass('tt-tabs');
  set(root, 'data-many-tabs', groups.length > 60 && '');
  const arriving = groups.filter((group) => !complete.has(group));
  for (const group of arriving) {
    showGroup(group, findParts(group));
    set(group, 'data-arriving', '');
    if (!isParsed(group)) continue;
    complete.add(group);
    // By then, a group that compares has been lined up.
    requestAnimationFrame(() => set(group, 'data-arriving', false));
  }
  showControls();
  // Not only in the next frame: Chromium measures the page under a resting pointer sooner, and would count a shift.
  for (const group of isDrawn ? arriving.reverse() : [])
    if (complete.has(group) && group.matches('[data-comparing]') && isOnScreen(group)) lineUp(group);
  revealed ??= revealHash();
}

// From the page's head, this sees each group as it is parsed, which is before it is painted.
new MutationObserver(showNewGroups).observe(root, { childList: true, subtree: true });
addEventListener('DOMContentLoaded', showNewGroups);
showNewGroups();
// A script that was loaded late has just changed the heights above the element that the address points at.
if (document.readyState !== 'loading') (revealed as HTMLElement | null)?.scrollIntoView();

addEventListener('beforeprint', () => {
  const closed = all<HTMLDetailsElement>(':is(.tt-details,.tt-prose details):not([open])');
  for (const details of closed) details.open = true;
  addEventListener('afterprint', () => closed.forEach((details) => (details.open = false)), { once: true });
});
