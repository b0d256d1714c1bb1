import { warning } from '../../diagnostics/diagnostic.ts';
import { slugOf, versionOf, type Family } from '../../options/families.ts';
import type { Report } from '../report.ts';
import type { Tab, TabGroup } from './nodes.ts';
import { spellingOf } from './spelling.ts';

export interface SyncSettings {
  families: readonly Family[];
  /** Whether `linkable` groups follow one another's labels. */
  linkedTabs: boolean;
}

/** The sync key of linked tabs, which is their name in an address. */
const linkedKey = 'tab';

/**
 * Gives a family to a page's groups that name no class: the one whose versions their labels name, or else the one
 * that their sync key makes.
 */
export function syncGroups(groups: TabGroup[], { families, linkedTabs }: SyncSettings, report: Report): void {
  const keyOf = (group: TabGroup): string | undefined =>
    group.sync ?? (group.linked || (linkedTabs && group.linkable) ? linkedKey : undefined);
  const named = new Map(
    groups.map((group) => [group, families.find((family) => fits(group, keyOf(group), family))]),
  );
  // The groups of one key stay in step, so they join a family together or not at all.
  const keysApart = new Set(groups.filter((group) => !named.get(group)).map(({ sync }) => sync));

  for (const group of groups) {
    const family = named.get(group);
    const key = keyOf(group);
    const ofKey = families.find(({ param }) => param === key);
    if (family && (group.sync === undefined || family === ofKey || !keysApart.has(group.sync)))
      join(group, family, report);
    else if (key !== undefined) group.family = familyOfKey(key, group, ofKey);
  }
}

function versionOfTab({ label, value = label }: Tab, family: Family): string | undefined {
  return versionOf(label, family) ?? versionOf(value, family);
}

function fits({ children: tabs }: TabGroup, key: string | undefined, family: Family): boolean {
  const versions = new Set(tabs.map((tab) => versionOfTab(tab, family)));
  if (versions.has(undefined) || versions.size < tabs.length) return false;
  // With only some of the versions, it belongs with the other pages' groups of its key.
  return tabs.length === family.labels.length || key === undefined || key === family.param;
}

function join(group: TabGroup, family: Family, report: Report): void {
  group.family = family;
  for (const tab of group.children) tab.value = versionOfTab(tab, family);
  if (family.detectSystem || !group.children.some(({ value }) => value === family.default)) return;

  // A new reader must see the version that the header's switch shows.
  for (const tab of group.children) {
    if (tab.isDefault && tab.value !== family.default && !spellingOf(group).defaultIsRoutine) {
      const message = `${spellingOf(group).default} has no effect here: a new reader sees '${family.default}' in every group of ${family.className}`;
      const hint = `Remove it, or give that class the default '${tab.value}' in the families option.`;
      report(tab, warning('default-tab', message, hint));
    }
    tab.isDefault = false;
  }
}

/**
 * The family that a sync key makes. It has this group's versions; other groups of the key may have others. A key
 * that is a declared family's `param` shares the reader's choice with it, so its tabs take that family's names.
 */
function familyOfKey(key: string, { children: tabs }: TabGroup, declared: Family | undefined): Family {
  const versions = tabs.map((tab) => declared && versionOfTab(tab, declared));
  for (const [index, tab] of tabs.entries()) {
    const version = versions[index];
    if (version && versions.indexOf(version) === versions.lastIndexOf(version)) tab.value = version;
  }
  const labels = tabs.map((tab) => tab.value ?? tab.label);
  return {
    className: `sync-${slugOf(key)}`,
    param: key,
    title: '',
    labels,
    default:
      labels[tabs.findIndex((tab) => tab.isDefault)] ??
      labels.find((label) => label === declared?.default) ??
      labels[0] ??
      '',
    partial: true,
    detectSystem: false,
    withoutClass: 'allowed',
  };
}
