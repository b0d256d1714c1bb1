import type { Nodes, Root } from 'mdast';
import { error, warning } from '../../diagnostics/diagnostic.ts';
import { foldLabel, type Family } from '../../options/families.ts';
import { pointOf, type Report } from '../report.ts';
import { checkFamily } from './family-rules.ts';
import type { TabGroup } from './nodes.ts';
import { nameOf, spellingOf, writeArgument, writeTab } from './spelling.ts';
import { syncGroups, type SyncSettings } from './sync.ts';

export const tabLimits = { depth: 8, tabsInGroup: 32 } as const;

/** Checks every group, and gives each its family and, if it has none, an id. */
export function checkGroups(tree: Root, settings: SyncSettings, report: Report): void {
  const named = new Map<string, TabGroup>();
  const unnamed: TabGroup[] = [];
  const toSync: TabGroup[] = [];
  const visit = (node: Nodes, depth: number): void => {
    if (node.type === 'tabGroup') {
      if (depth === tabLimits.depth) {
        const message = `this group is nested too deeply; the limit is ${tabLimits.depth}`;
        return report(node, error('tabs-too-deep', message, 'Move it out of the groups around it.'));
      }
      if (node.id) checkId(node, named, report);
      else unnamed.push(node);
      if (checkSize(node, report)) {
        checkFor(node, report);
        const hasSoundLabels = checkRepeats(node, report);
        if (goesByClass(node, settings.families, report))
          checkFamily(node, settings.families, Boolean(node.broken) || !hasSoundLabels, report);
        else if (node.children.length > 1) toSync.push(node);
      }
    }
    const below = depth + Number(node.type === 'tabGroup' && !node.broken);
    if ('children' in node) for (const child of node.children) visit(child, below);
  };
  visit(tree, 0);
  syncGroups(toSync, settings, report);

  let count = 0;
  for (const group of unnamed) {
    do group.id = `tabs-${++count}`;
    while (named.has(group.id));
  }
}

function checkId(group: TabGroup, named: Map<string, TabGroup>, report: Report): void {
  const first = named.get(group.id);
  if (!first) named.set(group.id, group);
  else if (!spellingOf(group).foreign) {
    const message = `the group id '${group.id}' is already used on line {line:${pointOf(first).line}}`;
    const hint = 'Rename one, so that links to its tabs stay the same.';
    report(group, warning('repeated-group-id', message, hint));
  }
}

/** Whether its family is for its class to name, and not for its labels or its sync key to find. */
function goesByClass(group: TabGroup, families: readonly Family[], report: Report): boolean {
  const isForeign = spellingOf(group).foreign === true;
  if (!families.some(({ className }) => group.classes.includes(className)))
    return !isForeign && group.sync === undefined;
  if (group.sync !== undefined && !isForeign) {
    const message = `${writeArgument(group, 'sync', group.sync)} has no effect in a group whose class names a family`;
    report(group, warning('tag-arguments', message, 'Remove one of the two.'));
  }
  return true;
}

function checkSize(group: TabGroup, report: Report): boolean {
  const tabs = group.children;
  if (tabs.length === 0 && !group.broken) {
    const hint = `Add ${writeTab(group, 'Label')}, or remove the group.`;
    const severity = group.tolerant || spellingOf(group).foreign ? warning : error;
    report(group, severity('empty-group', `${nameOf(group)} is empty: it has no tabs`, hint));
  }
  const extra = tabs[tabLimits.tabsInGroup];
  if (extra && !spellingOf(group).foreign) {
    const message = `${nameOf(group)} has ${tabs.length} tabs; the limit is ${tabLimits.tabsInGroup}`;
    report(extra, error('too-many-tabs', message, 'Split it into smaller groups.'));
    return false;
  }
  return tabs.length > 0;
}

function checkFor(group: TabGroup, report: Report): void {
  const { id, children: tabs } = group;
  const mismatched = tabs.filter((tab) => id && tab.group !== undefined && tab.group !== id);
  // If every tab names the same other group, the one mistake is the group's name.
  const isRenamed = tabs.every((tab) => tab.group === mismatched[0]?.group) && mismatched.length > 1;
  for (const tab of isRenamed ? mismatched.slice(0, 1) : mismatched) {
    const message = `this tab says ${writeArgument(group, 'for', tab.group ?? '')}, but it is in the group '${id}'`;
    const right = writeArgument(group, 'for', id);
    const hint = isRenamed
      ? `Name the group ${tab.group}, or write ${right} in each of its tabs.`
      : `Write ${right}, or leave for= out.`;
    report(tab, error('wrong-group', message, hint));
  }
}

/** Returns whether every tab has a label of its own. A tab with none was reported when its tag was read. */
function checkRepeats(group: TabGroup, report: Report): boolean {
  const tabs = group.children;
  const spelling = spellingOf(group);
  const seen = new Set<string>();
  for (const tab of tabs) {
    const label = foldLabel(tab.label);
    if (label && seen.has(label)) {
      // docs.scala-lang.org's plugin tells `sbt` from `SBT`.
      const isExact = tabs.some((other) => other !== tab && other.label === tab.label);
      const severity = spelling.foreign || (group.tolerant && !isExact) ? warning : error;
      const message = `the label '${tab.label}' is repeated in ${nameOf(group)}`;
      report(
        tab,
        severity(
          'repeated-label',
          message,
          `Give each tab its own label, as in ${writeTab(group, 'Label')}.`,
        ),
      );
    }
    seen.add(label);
  }

  const [, secondDefault] = tabs.filter((tab) => tab.isDefault);
  if (secondDefault) {
    const message = `this is the second ${spelling.default} in its group; the first wins`;
    report(secondDefault, warning('default-tab', message, 'Remove one.'));
  }
  return seen.size === tabs.length && !seen.has('');
}
