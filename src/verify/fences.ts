import type { Code, Nodes } from 'mdast';
import { foldLabel } from '../options/families.ts';
import type { TabGroup } from '../plugins/tabs/nodes.ts';
import { versionOfLabel, versions, type Version } from './versions.ts';

/** A block of Scala, and who gets to see it. */
export interface Fence {
  node: Code;
  /** `mdoc` with any modifiers, such as `mdoc:fail`. A fence without one is skipped. */
  marker: string | undefined;
  /** Whether the marker is its counterpart's. */
  inferred: boolean;
  versions: readonly Version[];
  /** The tab that must be chosen, in each set of tabs around it that is not about the Scala version. */
  choices: ReadonlyMap<string, string>;
}

type Audience = Pick<Fence, 'versions' | 'choices'>;

/** A page's Scala fences, in order. With `infer`, unmarked ones take their counterparts' markers. */
export function fencesOf(tree: Nodes, infer: boolean): Fence[] {
  function collect(node: Nodes, audience: Audience): Fence[] {
    if (node.type === 'code') {
      if (node.lang?.toLowerCase() !== 'scala') return [];
      const marker = node.meta?.split(/\s+/).find((word) => /^mdoc(?::|$)/.test(word));
      return [{ node, marker, inferred: false, ...audience }];
    }
    if (node.type === 'tabGroup') {
      const tabs = node.children.map((tab) => ({
        version: versionOfLabel(tab.label),
        fences: collect(tab, narrow(audience, node, tab.label)),
      }));
      if (infer) shareMarkers(tabs.filter(({ version }) => version).map(({ fences }) => fences));
      return tabs.flatMap(({ fences }) => fences);
    }
    return 'children' in node ? node.children.flatMap((child) => collect(child, audience)) : [];
  }
  return collect(tree, { versions, choices: new Map() });
}

function narrow(audience: Audience, group: TabGroup, label: string): Audience {
  const only = versionOfLabel(label);
  const seenBy = audience.versions.filter((version) => !only || version === only);
  const rivals = group.children.filter((tab) => !only || (versionOfLabel(tab.label) ?? only) === only);
  if (rivals.length === 1) return { ...audience, versions: seenBy };
  // Groups with the same labels are taken to be read together, as those of a family are.
  const labels = group.children.map((tab) => foldLabel(tab.label)).sort();
  const choice = group.family?.className ?? labels.join('\n');
  return { versions: seenBy, choices: new Map(audience.choices).set(choice, foldLabel(label)) };
}

/** Counterparts stand at the same place in tabs with equally many fences; anything else would be a guess. */
function shareMarkers(tabs: Fence[][]): void {
  for (const fences of tabs) {
    const others = tabs.filter((other) => other !== fences && other.length === fences.length);
    for (const [index, fence] of fences.entries()) {
      const marker = others.map((other) => other[index]?.marker).find(Boolean);
      if (marker && !fence.marker) Object.assign(fence, { marker, inferred: true });
    }
  }
}
