import { hashTarget, on } from '../dom.ts';
import { onSavedElsewhere, save } from '../storage.ts';
import { partsOf } from './group-parts.ts';
import { comparesAll, comparing, pairKey, picked, showNearFirst } from './groups.ts';
import { keepSteady, readingPlace } from './steady.ts';
import { endVisit, saveVersion, versionKey, visiting, visitKey } from './versions.ts';

function groupOf(control: HTMLElement): HTMLElement {
  return control.closest('.tt-tabs') as HTMLElement;
}

/** Shows the new choices, and takes out of the address whatever would undo them on a reload. */
function apply(anchor: HTMLElement | undefined, family?: string): void {
  const url = new URL(location.href);
  if (family) visiting.delete(family);
  if (family && url.searchParams.has(family)) url.searchParams.delete(family);
  keepSteady(anchor, showNearFirst);
  if (hashTarget()?.closest('[hidden]')) url.hash = '';
  if (url.href !== location.href) history.replaceState(history.state, '', url);
}

function selectTab(tab: HTMLElement): void {
  const group = groupOf(tab);
  const { family } = group.dataset;
  const slug = tab.dataset.tab ?? '';
  if (family) saveVersion(group.dataset, slug);
  else picked.set(group, slug);
  if (group.hasAttribute('data-comparing')) comparing.set(group, false);
  apply(group, family);
  tab.focus({ preventScroll: true });
}

on('click', '.tt-bar [role=tab]', selectTab);

on('keydown', '.tt-bar [role=tab]', (tab, event) => {
  const tabs = partsOf(groupOf(tab)).tabs;
  const at = tabs.indexOf(tab);
  const forward = getComputedStyle(groupOf(tab)).direction === 'rtl' ? -1 : 1;
  const wanted = { ArrowRight: at + forward, ArrowLeft: at - forward, Home: 0, End: -1 }[event.key];
  const next = wanted === undefined ? undefined : tabs.at(wanted % tabs.length);
  if (!next || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  selectTab(next);
});

// Not `change`: a version that a link asked for is checked already, and a click must still save it.
on('click', '.tt-switch input', (input: HTMLInputElement, event) => {
  const { family = '' } = (input.closest('.tt-switch') as HTMLElement).dataset;
  save(versionKey(family), input.value);
  endVisit(family);
  apply(readingPlace(), family);
  // Arrow keys click too, with no count. After a pointer's click they are for reading on.
  if (event.detail > 0) input.blur();
});

on('click', '.tt-compare', (button) => {
  const group = groupOf(button);
  comparing.set(group, !group.hasAttribute('data-comparing'));
  apply(group);
});

on('click', '.tt-compare-all', () => {
  save('compare', comparesAll() ? 'off' : 'on');
  comparing.clear();
  apply(readingPlace());
});

on('change', '.tt-pair select', (changed: HTMLSelectElement) => {
  const group = groupOf(changed);
  const { pickers } = partsOf(group);
  // Picking the version that the other side shows swaps the two.
  const was = group.querySelector<HTMLElement>(`:scope > [data-side="${pickers.indexOf(changed)}"]`)?.dataset
    .tab;
  save(
    pairKey(group),
    pickers
      .map((picker) => (picker !== changed && picker.value === changed.value ? was : picker.value))
      .join(' '),
  );
  apply(group);
});

onSavedElsewhere((key) => {
  if (key === 'compare') comparing.clear();
  const [, chosen] = key.split(versionKey(''));
  const [, visited] = key.split(visitKey(''));
  if (chosen) endVisit(chosen);
  apply(readingPlace(), chosen ?? visited);
});
