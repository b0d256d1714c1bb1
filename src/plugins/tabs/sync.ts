import { warning } from '../../diagnostics/diagnostic.ts';
import { slugOf, versionOf, type Family } from '../../options/families.ts';
import type { Report } from '../report.ts';
import type { TabGroup } from './nodes.ts';
import { spellingOf } from './spelling.ts';

/** Puts a group that cannot name a class into the family whose versions its labels name, if there is one. */
export function joinFamily(group: TabGroup, families: readonly Family[], report: Report): void {
  const tabs = group.children;
  for (const family of tabs.length > 1 ? families : []) {
    const versions = tabs.map((tab) => versionOf(tab.label, family));
    if (versions.includes(undefined) || new Set(versions).size < tabs.length) continue;
    // With only some of the versions, it stays in step with the other groups of its own key.
    const isWhole = tabs.length === family.labels.length;
    if (!isWhole && group.sync !== undefined && group.sync !== family.param) continue;

    group.family = family;
    for (const [index, tab] of tabs.entries()) tab.value = versions[index];
    if (!family.detectSystem && versions.includes(family.default)) dropOwnDefault(group, family, report);
    return;
  }
}

/** A new reader must see the version that the header's switch shows. */
function dropOwnDefault(group: TabGroup, family: Family, report: Report): void {
  for (const tab of group.children) {
    if (tab.isDefault && tab.value !== family.default) {
      const message = `${spellingOf(group).default} has no effect here: a new reader sees '${family.default}' in every group of ${family.className}`;
      const hint = `Remove it, or give that class the default '${tab.value}' in the families option.`;
      report(tab, warning('default-tab', message, hint));
    }
    tab.isDefault = false;
  }
}

/** The family that a sync key makes. It has this group's versions; other groups of the key may have others. */
export function familyOfKey(key: string, group: TabGroup): Family {
  const labels = group.children.map((tab) => tab.value ?? tab.label);
  return {
    className: `sync-${slugOf(key)}`,
    param: key,
    title: '',
    labels,
    default: labels[group.children.findIndex((tab) => tab.isDefault)] ?? labels[0] ?? '',
    partial: true,
    detectSystem: false,
    withoutClass: 'allowed',
  };
}
