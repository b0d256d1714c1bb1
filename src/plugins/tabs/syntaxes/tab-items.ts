import type { RootContent } from 'mdast';
import { warning } from '../../../diagnostics/diagnostic.ts';
import { fieldOf, textOf } from '../../components/constants.ts';
import type { Component } from '../../components/element.ts';
import { setChildren } from '../../tree/walk.ts';
import { fillGroup } from '../group-content.ts';
import type { Tab, TabGroup } from '../nodes.ts';
import type { Spelling } from '../spelling.ts';

const spelling: Spelling = {
  group: '<Tabs>',
  tab: '<TabItem label="LABEL">',
  default: 'default',
  quote: '"',
  foreign: true,
};

/** An import may give the element another name. */
export const tabItemSign = /\bTabItem\b/;

/** The `<TabItem>` of Docusaurus, which has a `value`, and of Starlight, which has only a `label`. */
export function tabItem(component: Component): Tab {
  const value = component.text('value');
  const label = (component.text('label') ?? value ?? '').replace(/\s+/g, ' ').trim();
  if (value === undefined) component.require('label');
  const isDefault = Boolean(component.value('default'));
  const tab: Tab = { type: 'tab', label, value, isDefault, children: [], position: component.position };
  setChildren(tab, component.blocks);
  return tab;
}

/** The `<Tabs>` around them, once they have been read. */
export function tabItemGroup(component: Component): RootContent[] {
  const queryString = component.value('queryString');
  const key =
    component.text('groupId') ?? component.text('syncKey') ?? component.text('sync') ?? textOf(queryString);
  const classes = (component.text('className') ?? component.text('class'))?.match(/\S+/g) ?? [];
  const group = { ...emptyGroup(component), id: component.text('id') ?? '', classes, sync: key || undefined };
  const blocks = fillGroup(group, component.blocks, component.report);
  applyValues(group, component);
  applyDefaultValue(group, component);
  for (const [index, tab] of group.children.entries()) tab.label ||= String(index + 1);
  return blocks;
}

/** Tabs that no `<Tabs>` stands around, as in a component of the author's own, still get their labels. */
export function groupLooseTabs(children: RootContent[], report: Component['report']): RootContent[] {
  const result: RootContent[] = [];
  let group: TabGroup | undefined;
  for (const node of children) {
    if (node.type !== 'tab') {
      group = undefined;
      result.push(node);
      continue;
    }
    if (!group) {
      result.push((group = emptyGroup(node)));
      const hint = 'Put it straight between <Tabs> and </Tabs>.';
      report(
        node,
        warning('tab-outside-tabs', 'this <TabItem> is outside any <Tabs>, so it starts a group', hint),
      );
    }
    node.label ||= String(group.children.length + 1);
    group.children.push(node);
  }
  return result;
}

function emptyGroup({ position }: Pick<Tab, 'position'>): TabGroup {
  return { type: 'tabGroup', id: '', classes: [], spelling, children: [], position };
}

/** `values` gives the tabs their labels and their order. */
function applyValues(group: TabGroup, component: Component): void {
  const values = component.value('values');
  if (!Array.isArray(values)) return;
  const listed = values.flatMap((entry) => {
    const value = textOf(fieldOf(entry, 'value'));
    const tab = group.children.find((each) => each.value === value);
    if (!tab) {
      const message = `no <TabItem> has the value '${value}' that this <Tabs> lists`;
      component.report(
        component,
        warning('missing-label', message, `Add <TabItem value="${value}">, or remove it from values.`),
      );
      return [];
    }
    tab.label = textOf(fieldOf(entry, 'label')) ?? tab.label;
    tab.isDefault ||= fieldOf(entry, 'default') === true;
    return tab;
  });
  group.children = [...new Set([...listed, ...group.children])];
}

function applyDefaultValue(group: TabGroup, component: Component): void {
  const value = component.text('defaultValue');
  if (value === undefined) return;
  const chosen = group.children.find((tab) => tab.value === value);
  if (!chosen) {
    const message = `no <TabItem> has the defaultValue '${value}' of this <Tabs>`;
    return component.report(
      component,
      warning('default-tab', message, 'Write the value of one of its tabs.'),
    );
  }
  for (const tab of group.children) tab.isDefault = tab === chosen;
  group.spelling = { ...spelling, default: 'defaultValue', defaultIsRoutine: true };
}
