import type { Nodes } from 'mdast';
import { markerOf, unknownModifierOf, type Fence } from '../../examples/fences.ts';
import { relevanceOf, type Relevance, type Version } from '../../examples/versions.ts';
import { foldLabel } from '../../options/families.ts';
import { readFenceInfo } from '../code/fences/fence-info.ts';
import type { Only, Tab, TabGroup } from '../tabs/nodes.ts';

/** The fences that a version's readers see, in order. With `infer`, unmarked ones take their counterparts' markers. */
export function fencesOf(tree: Nodes, version: Version, infer: boolean): Fence[] {
  const relevance = ({ label, value = label }: Tab | Only): Relevance => relevanceOf([value, label], version);
  const isSeen = (part: Tab | Only): boolean => relevance(part) !== 'other';
  const isAboutVersion = (part: Tab | Only): boolean => relevance(part) !== 'neutral';

  function collect(node: Nodes, choices: Fence['choices']): Fence[] {
    if (node.type === 'code') {
      const { language } = readFenceInfo(node);
      if (!node.lang || version.languages?.includes(language) === false) return [];
      const written = markerOf(node, version.marker);
      const marker = written && unknownModifierOf(written) ? undefined : written;
      return [{ node, language, marker, inferred: false, choices }];
    }
    if (node.type === 'tabGroup') {
      const hasRivals = node.children.filter(isSeen).length > 1;
      const tabs = node.children.map((tab) => ({
        tab,
        fences: collect(tab, hasRivals ? choose(choices, choiceOf(node), tab) : choices),
      }));
      if (infer) shareMarkers(tabs.filter(({ tab }) => isAboutVersion(tab)).map(({ fences }) => fences));
      return tabs.filter(({ tab }) => isSeen(tab)).flatMap(({ fences }) => fences);
    }
    if (node.type === 'only') {
      if (!isSeen(node)) return [];
      const inside =
        node.family && !isAboutVersion(node) ? choose(choices, node.family.className, node) : choices;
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
      // A fence that is skipped for its unknown modifier stays skipped.
      const isMarked = fence.marker ?? markerOf(fence.node, 'mdoc');
      if (!counterpart || isMarked || counterpart.language !== fence.language) continue;
      Object.assign(fence, { marker: counterpart.marker, inferred: true });
    }
  }
}
