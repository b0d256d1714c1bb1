import type { Code, Nodes } from 'mdast';
import { foldLabel } from '../options/families.ts';
import type { TabGroup } from '../plugins/tabs/nodes.ts';
import { versionNamedBy, type Version } from './versions.ts';

/** A block of code that one version's readers can see. */
export interface Fence {
  node: Code;
  /** `mdoc` or `verify` with any modifiers, such as `mdoc:fail`. A fence without one is skipped. */
  marker: string | undefined;
  /** Whether the marker is its counterpart's. */
  inferred: boolean;
  /** The tab that must be chosen, in each set of tabs around it that is not about the version. */
  choices: ReadonlyMap<string, string>;
}

export function languageOf({ lang }: Code): string {
  return lang?.toLowerCase() ?? '';
}

/** The word after a fence's language that marks it to be run. */
export function markerOf({ meta }: Code, name: Version['marker']): string | undefined {
  // A word in a quoted title is no marker.
  const words = meta?.replace(/"[^"]*"|'[^']*'|\[[^\]]*\]/g, '').split(/\s+/);
  return words?.find((word) => word.split(':')[0] === name);
}

export function hasModifier({ marker }: Pick<Fence, 'marker'>, ...modifiers: string[]): boolean {
  return marker?.split(':').some((word) => modifiers.includes(word)) ?? false;
}

/** The fences that a version's readers see, in order. With `infer`, unmarked ones take their counterparts' markers. */
export function fencesOf(tree: Nodes, version: Version, infer: boolean): Fence[] {
  const isSeen = (label: string): boolean =>
    (versionNamedBy(label, version) ?? version.label) === version.label;

  function collect(node: Nodes, choices: Fence['choices']): Fence[] {
    if (node.type === 'code') {
      if (!node.lang || version.languages?.includes(languageOf(node)) === false) return [];
      return [{ node, marker: markerOf(node, version.marker), inferred: false, choices }];
    }
    if (node.type === 'tabGroup') {
      const hasRivals = node.children.filter(({ label }) => isSeen(label)).length > 1;
      const tabs = node.children.map((tab) => ({
        label: tab.label,
        fences: collect(tab, hasRivals ? choose(choices, choiceOf(node), tab.label) : choices),
      }));
      if (infer)
        shareMarkers(tabs.filter(({ label }) => versionNamedBy(label, version)).map((tab) => tab.fences));
      return tabs.filter(({ label }) => isSeen(label)).flatMap(({ fences }) => fences);
    }
    return 'children' in node ? node.children.flatMap((child) => collect(child, choices)) : [];
  }
  return collect(tree, new Map());
}

/** Groups with the same labels are taken to be read together, as those of a family are. */
function choiceOf({ family, children }: TabGroup): string {
  const labels = children.map((tab) => foldLabel(tab.label));
  return family?.className ?? labels.sort().join('\n');
}

function choose(choices: Fence['choices'], choice: string, label: string): Fence['choices'] {
  return new Map(choices).set(choice, label);
}

/** Counterparts stand at the same place in tabs with equally many fences; anything else would be a guess. */
function shareMarkers(tabs: Fence[][]): void {
  for (const fences of tabs) {
    const others = tabs.filter((other) => other !== fences && other.length === fences.length);
    for (const [index, fence] of fences.entries()) {
      const counterpart = others.map((other) => other[index]).find((other) => other?.marker);
      if (!counterpart || fence.marker || languageOf(counterpart.node) !== languageOf(fence.node)) continue;
      Object.assign(fence, { marker: counterpart.marker, inferred: true });
    }
  }
}
