import type { Root } from 'mdast';
import type { Plugin } from 'unified';
import { fenceFactsFromMarkdown } from '../code/fences/fence-facts.ts';
import type { GroupFact } from '../page/facts.ts';
import { pointOf, reportTo } from '../report.ts';
import { extendParser } from '../tree/extend-parser.ts';
import { idsOf } from '../tree/ids.ts';
import { walk } from '../tree/walk.ts';
import { renderGroups, type MarkupSettings } from './markup.ts';
import { checkVersionText } from './only.ts';
import { checkGroups } from './rules.ts';
import type { SyncSettings } from './sync.ts';
import { convertComponents } from './syntaxes/components.ts';
import { exposeTags } from './syntaxes/liquid/expose.ts';
import { pairInlineOnly } from './syntaxes/liquid/inline-only.ts';
import { liftUnpairedTags } from './syntaxes/liquid/lift.ts';
import { showOtherTags } from './syntaxes/liquid/other-tags.ts';
import { pairTags } from './syntaxes/liquid/pair-tags.ts';
import { tagFromMarkdown, tagSyntax } from './syntaxes/liquid/syntax.ts';

interface TagOptions {
  /** What becomes of a `{% tag %}` that is not tabtour's: an error, text with a warning, or just text. */
  otherTags: 'error' | 'warning' | 'text';
  /** Whether to accept all that docs.scala-lang.org's plugin does. */
  tolerant: boolean;
}

/** Reads `{% tabs %}` and `<Tabs>` into `tabGroup`, `tab`, `only` and `details` nodes. */
export const remarkTabTags: Plugin<[TagOptions], Root> = function ({ otherTags, tolerant }) {
  const ownOnly = otherTags === 'text';
  extendParser(this, [tagSyntax(ownOnly)], [tagFromMarkdown, fenceFactsFromMarkdown]);
  return (tree, file) => {
    const report = reportTo(file);
    convertComponents(tree, file.data.scope, report);
    if (otherTags === 'warning') showOtherTags(tree, report);
    if (String(file).includes('endonly')) pairInlineOnly(tree, report);
    exposeTags(tree, otherTags !== 'error');
    liftUnpairedTags(tree);
    pairTags(tree, tolerant, report);
  };
};

/** Checks every group, however it was written, and gives it its family. */
export const remarkTabRules: Plugin<[SyncSettings], Root> = (settings) => (tree, file) => {
  checkGroups(tree, settings, reportTo(file));
  if (String(file).includes('endonly')) checkVersionText(tree, settings.families, reportTo(file));
};

/** Replaces groups with their elements. */
export const remarkTabMarkup: Plugin<[MarkupSettings], Root> = (settings) => (tree, file) => {
  file.data.groups = groupsOf(tree, settings);
  renderGroups(tree, idsOf(tree, file), settings);
};

function groupsOf(tree: Root, { families }: MarkupSettings): GroupFact[] {
  const groups: GroupFact[] = [];
  walk(tree, (node) => {
    if (node.type !== 'tabGroup') return;
    const labels = node.children.map((tab) => tab.label);
    const { family } = node;
    const synced = families.some(({ param }) => param === family?.param) ? undefined : family;
    groups.push({ id: node.id, labels, family: family?.param, synced, ...pointOf(node) });
  });
  return groups;
}
