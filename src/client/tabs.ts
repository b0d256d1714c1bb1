import './tabs/choose.ts';
import './copy.ts';
import './tabs/version-links.ts';
import { all, root, set, withClass } from './dom.ts';
import { isOnScreen, lineUp } from './tabs/compare.ts';
import { findParts } from './tabs/group-parts.ts';
import { showControls, showGroup } from './tabs/groups.ts';
import { revealHash } from './tabs/reveal.ts';
import { holdForVisit } from './tabs/versions.ts';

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
  if (isDrawn) lineUpNow(arriving.filter((group) => complete.has(group)));
  revealed ??= revealHash();
}

/** The next frame is too late: Chromium measures the page under a resting pointer sooner, and would count a shift. */
function lineUpNow(groups: HTMLElement[]): void {
  // A nested group comes first, since its height moves the lines below it.
  for (const group of groups.toReversed())
    if (group.matches('[data-comparing]') && isOnScreen(group)) lineUp(group);
}

// From the page's head, this sees each group as it is parsed, which is before it is painted.
new MutationObserver(showNewGroups).observe(root, { childList: true, subtree: true });
addEventListener('DOMContentLoaded', showNewGroups);
showNewGroups();
if (document.readyState === 'loading') addEventListener('DOMContentLoaded', holdForVisit);
else {
  holdForVisit();
  // A script that was loaded late has just changed the heights above the element that the address points at.
  (revealed as HTMLElement | null)?.scrollIntoView();
}

addEventListener('beforeprint', () => {
  const closed = all<HTMLDetailsElement>(':is(.tt-details,.tt-prose details):not([open])');
  for (const details of closed) details.open = true;
  addEventListener('afterprint', () => closed.forEach((details) => (details.open = false)), { once: true });
});
