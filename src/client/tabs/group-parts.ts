import { all, set } from '../dom.ts';

/** A group's own elements, without those of the groups nested in it. */
export interface Parts {
  /** A copy of the group's `data-` attributes, which are slow to read a thousand times. */
  data: DOMStringMap;
  tabs: HTMLElement[];
  slugs: string[];
  panels: HTMLElement[];
  compare: HTMLElement[];
  pickers: HTMLSelectElement[];
  /** In a block for one version, the note to the readers of each other version. */
  notes: HTMLElement[];
  /** What the markup shows now. */
  selected?: string;
  pair?: string;
}

const known = new WeakMap<HTMLElement, Parts>();

export function partsOf(group: HTMLElement): Parts {
  return known.get(group) ?? findParts(group);
}

/** Looks again, for a group that is still being parsed. */
export function findParts(group: HTMLElement): Parts {
  const head = group.firstElementChild ?? group;
  const inBar = <Found extends HTMLElement>(selector: string): Found[] =>
    head.matches('.tt-bar') ? all(selector, head) : [];
  const tabs = inBar('[role=tab]');
  const panels = ([...group.children] as HTMLElement[]).filter((child) => child.dataset.tab);
  for (const [index, panel] of panels.entries()) {
    set(panel, 'role', 'tabpanel');
    set(panel, 'aria-labelledby', tabs[index]?.id);
  }
  const parts: Parts = {
    data: { ...group.dataset },
    tabs,
    slugs: tabs.map((tab) => tab.dataset.tab ?? ''),
    panels,
    compare: inBar('.tt-compare'),
    pickers: inBar('select'),
    notes: group.dataset.only ? all(':scope > .tt-label [data-not-for]', head) : [],
  };
  known.set(group, parts);
  return parts;
}
