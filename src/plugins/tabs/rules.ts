import type { Nodes, Root } from 'mdast';
import { error, warning } from '../../diagnostics/diagnostic.ts';
import { foldLabel, type Family } from '../../options/families.ts';
import { pointOf, type Report } from '../report.ts';
import { checkFamily } from './family-rules.ts';
import type { TabGroup } from './nodes.ts';

export const tabLimits = { depth: 8, tabsInGroup: 32 } as const;

/** Checks every group, and gives each its family. */
export function checkGroups(tree: Root, families: readonly Family[], report: Report): void {
  const earlier = new Map<string, TabGroup>();
  const visit = (node: Nodes, depth: number): void => {
    if (node.type === 'tabGroup') {
      if (depth === tabLimits.depth) {
        const message = `this group is nested too deeply; the limit is ${tabLimits.depth}`;
        return report(node, error('tabs-too-deep', message, 'Move it out of the groups around it.'));
      }
      const first = earlier.get(node.id);
      if (first && node.id) {
        const message = `the group id '${node.id}' is already used on line {line:${pointOf(first).line}}`;
        const hint = 'Rename one, so that links to its tabs stay the same.';
        report(node, warning('repeated-group-id', message, hint));
      }
      earlier.set(node.id, first ?? node);
      if (checkSize(node, Boolean(node.broken), report)) {
        checkFor(node, report);
        const hasSoundLabels = checkRepeats(node, report);
        checkFamily(node, families, Boolean(node.broken) || !hasSoundLabels, report);
      }
    }
    const below = depth + Number(node.type === 'tabGroup' && !node.broken);
    if ('children' in node) for (const child of node.children) visit(child, below);
  };
  visit(tree, 0);
}

function checkSize(group: TabGroup, isBroken: boolean, report: Report): boolean {
  const { id, children: tabs } = group;
  if (tabs.length === 0 && !isBroken) {
    const hint = "Add {% tab 'Label' %} … {% endtab %}, or remove the group.";
    report(group, error('empty-group', `the group '${id}' is empty: it has no tabs`, hint));
  }
  const extra = tabs[tabLimits.tabsInGroup];
  if (extra) {
    const message = `the group '${id}' has ${tabs.length} tabs; the limit is ${tabLimits.tabsInGroup}`;
    report(extra, error('too-many-tabs', message, 'Split it into smaller groups.'));
  }
  return tabs.length > 0 && !extra;
}

function checkFor(group: TabGroup, report: Report): void {
  const { id, children: tabs } = group;
  const strangers = tabs.filter((tab) => id && tab.group !== undefined && tab.group !== id);
  // If every tab names the same other group, the one mistake is the group's name.
  const isRenamed = tabs.every((tab) => tab.group === strangers[0]?.group) && strangers.length > 1;
  for (const tab of isRenamed ? strangers.slice(0, 1) : strangers) {
    const message = `this tab says for=${tab.group}, but it is in the group '${id}'`;
    const hint = isRenamed
      ? `Name the group ${tab.group}, or write for=${id} in each of its tabs.`
      : `Write for=${id}, or leave for= out.`;
    report(tab, error('wrong-group', message, hint));
  }
}

/** Returns whether every tab has a label of its own. A tab with none was reported when its tag was read. */
function checkRepeats({ id, children: tabs }: TabGroup, report: Report): boolean {
  const seen = new Set<string>();
  for (const tab of tabs) {
    const label = foldLabel(tab.label);
    if (label && seen.has(label)) {
      const message = `the label '${tab.label}' is repeated in the group '${id}'`;
      report(tab, error('repeated-label', message, 'Give each tab its own label.'));
    }
    seen.add(label);
  }

  const [, secondDefault] = tabs.filter((tab) => tab.isDefault);
  if (secondDefault) {
    const message = 'this is the second defaultTab in its group; the first wins';
    report(secondDefault, warning('default-tab', message, 'Remove one.'));
  }
  return seen.size === tabs.length && !seen.has('');
}
