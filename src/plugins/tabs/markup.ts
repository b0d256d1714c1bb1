import type { Element } from 'hast';
import { h } from 'hastscript';
import type { Root, RootContent } from 'mdast';
import { onlyVersion, slugOf, type Family } from '../../options/families.ts';
import { wrapInElement, embedElement, type Markup } from '../tree/element.ts';
import type { Ids } from '../tree/ids.ts';
import { rewrite, walk } from '../tree/walk.ts';
import type { Words } from '../words.ts';
import { familyProperties } from './family-properties.ts';
import type { Details, Tab, TabGroup } from './nodes.ts';
import { renderVersionText } from './only.ts';

export interface MarkupSettings {
  families: readonly Family[];
  words: Words;
}

interface NamedTab {
  tab: Tab;
  slug: string;
  id: string;
}

/** Replaces groups, `only` and `details` nodes with their elements. docs/theming.md describes the markup. */
export function renderGroups(tree: Root, ids: Ids, settings: MarkupSettings): void {
  // Ids are claimed in reading order, so that a later edit to the page does not change an earlier link.
  const named = new Map<TabGroup, NamedTab[]>();
  const detailsIds = new Map<Details, string>();
  walk(tree, (node) => {
    if (node.type === 'tabGroup') named.set(node, nameTabs(node, ids));
    if (node.type === 'details') detailsIds.set(node, ids.claim(node.id.replaceAll(' ', '-')));
  });

  rewrite(tree, (children) =>
    children.flatMap((node): RootContent | RootContent[] => {
      if (node.type === 'only') return renderVersionText(node);
      if (node.type === 'details') {
        const properties = { className: ['tt-details', ...node.classes], id: detailsIds.get(node) };
        return wrapInElement('details', properties, [
          embedElement(h('summary', { dir: 'auto' }, node.title)),
          ...node.children,
        ]);
      }
      if (node.type !== 'tabGroup') return node;
      const tabs = named.get(node) ?? [];
      if (tabs.length === 0) return [];
      return tabs.length === 1 && tabs[0]
        ? labelledBlock(node, tabs[0], settings)
        : switchingGroup(node, tabs, ids, settings);
    }),
  );
}

function nameTabs(group: TabGroup, ids: Ids): NamedTab[] {
  const slugs = new Set<string>();
  return group.children.map((tab, index) => {
    const plain = slugOf(tab.value ?? tab.label);
    const slug = plain && !slugs.has(plain) ? plain : `${plain}_${index + 1}`;
    slugs.add(slug);
    return { tab, slug, id: ids.claim(`tab-${slugOf(group.id)}-${slug}`.replaceAll('.', '-')) };
  });
}

function labelledBlock(group: TabGroup, { tab, id }: NamedTab, { families, words }: MarkupSettings): Markup {
  const only = onlyVersion(tab.label, families);
  const notes = (only?.family.labels ?? [])
    .filter((label) => label !== only?.label)
    .map((label) =>
      h('span.tt-not-for', { dataNotFor: slugOf(label), hidden: true, dir: 'auto' }, words('notFor', label)),
    );
  return wrapInElement(
    'div',
    {
      className: ['tt-tabs', 'tt-single', ...group.classes],
      dataTabs: group.id,
      ...(only && { ...familyProperties(only.family), dataOnly: slugOf(only.label) }),
    },
    [
      wrapInElement('div', { className: ['tt-panel'], dataTabLabel: tab.label, id }, [
        embedElement(h('div.tt-label', [h('span', { dir: 'auto' }, tab.label), ' ', ...notes])),
        ...tab.children,
      ]),
    ],
  );
}

function switchingGroup(group: TabGroup, tabs: NamedTab[], ids: Ids, { words }: MarkupSettings): Markup {
  const { family } = group;
  const first =
    tabs.find(({ tab }) => tab.isDefault) ??
    tabs.find(({ tab }) => (tab.value ?? tab.label) === family?.default) ??
    tabs[0];
  const controlIds = tabs.map(({ id }) => ids.claim(`${id}-control`));

  const controls = tabs.map(({ tab, slug, id }, index) =>
    h(
      'button',
      { type: 'button', role: 'tab', id: controlIds[index], ariaControls: id, dataTab: slug, dir: 'auto' },
      tab.label,
    ),
  );
  const picker = (name: 'compareFirst' | 'compareSecond'): Element =>
    h(
      'select',
      { ariaLabel: words(name) },
      tabs.map(({ tab, slug }) => h('option', { value: slug, dir: 'auto' }, tab.label)),
    );
  const bar = h('div.tt-bar', [
    h(
      'div',
      { role: 'tablist', ariaLabel: family?.title || words('tabs') },
      controls.flatMap((control) => [control, ' ']),
    ),
    h('button.tt-compare', { type: 'button', ariaPressed: 'false' }, words('compare')),
    h('button.tt-copy-link', {
      type: 'button',
      ariaLabel: words('copyLink'),
      title: words('copyLink'),
      dataDone: words('copied'),
    }),
    tabs.length > 2 ? h('div.tt-pair', [picker('compareFirst'), picker('compareSecond')]) : undefined,
  ]);

  const panels = tabs.map(({ tab, slug, id }) =>
    wrapInElement('div', { className: ['tt-panel'], dataTabLabel: tab.label, dataTab: slug, id }, [
      embedElement(h('div.tt-label', h('span', { dir: 'auto' }, tab.label))),
      ...tab.children,
    ]),
  );
  return wrapInElement(
    'div',
    {
      className: ['tt-tabs', ...group.classes],
      dataTabs: group.id,
      ...(family && { ...familyProperties(family), 'data-versions': versionsOf(group, family, tabs) }),
      'data-default': first?.slug,
    },
    [embedElement(bar), ...panels],
  );
}

/** The choices that a group follows. After any other, it stays as it is. */
function versionsOf(group: TabGroup, family: Family, tabs: NamedTab[]): string {
  const declared =
    group.classes.includes(family.className) || family.detectSystem ? family.labels.map(slugOf) : [];
  return [...new Set([...declared, ...tabs.map(({ slug }) => slug)])].join(' ');
}
