import type { Code, Nodes } from 'mdast';
import { foldLabel } from '../options/families.ts';
import { readFenceInfo } from '../plugins/code/fence-info.ts';
import type { Only, Tab, TabGroup } from '../plugins/tabs/nodes.ts';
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

export function languageOf(code: Code): string {
  return readFenceInfo(code).language;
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
  const versionOf = ({ label, value }: Tab | Only): string | undefined =>
    versionNamedBy(value ?? label, version) ?? versionNamedBy(label, version);
  const isSeen = (part: Tab | Only): boolean => (versionOf(part) ?? version.label) === version.label;

  function collect(node: Nodes, choices: Fence['choices']): Fence[] {
    if (node.type === 'code') {
      if (!node.lang || version.languages?.includes(languageOf(node)) === false) return [];
      return [{ node, marker: markerOf(node, version.marker), inferred: false, choices }];
    }
    if (node.type === 'tabGroup') {
      const hasRivals = node.children.filter(isSeen).length > 1;
      const tabs = node.children.map((tab) => ({
        tab,
        fences: collect(tab, hasRivals ? choose(choices, choiceOf(node), tab) : choices),
      }));
      if (infer) shareMarkers(tabs.filter(({ tab }) => versionOf(tab)).map(({ fences }) => fences));
      return tabs.filter(({ tab }) => isSeen(tab)).flatMap(({ fences }) => fences);
    }
    if (node.type === 'only') {
      if (!isSeen(node)) return [];
      const inside = node.family && !versionOf(node) ? choose(choices, node.family.className, node) : choices;
      return node.children.flatMap((child) => collect(child, inside));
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

function choose(choices: Fence['choices'], choice: string, { label, value }: Tab | Only): Fence['choices'] {
  return new Map(choices).set(choice, value ?? label);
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
