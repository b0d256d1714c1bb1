import type { Nodes, Root } from 'mdast';
import { error, warning } from '../../diagnostics/diagnostic.ts';
import { nearest } from '../../diagnostics/nearest.ts';
import { foldLabel, type Family } from '../../options/families.ts';
import { pointOf, type Report } from '../report.ts';
import type { TabGroup } from './nodes.ts';

export const tabLimits = { depth: 8, tabsInGroup: 32 } as const;

/** Checks every group, and gives each its family. `broken` ones have been reported, and may lack tabs. */
export function checkGroups(
  tree: Root,
  families: readonly Family[],
  broken: ReadonlySet<TabGroup>,
  report: Report,
): void {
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
        report(
          node,
          warning('repeated-group-id', message, 'Rename one, so that links to its tabs stay the same.'),
        );
      }
      earlier.set(node.id, first ?? node);
      checkGroup(node, families, broken.has(node), report);
    }
    const below = depth + Number(node.type === 'tabGroup' && !broken.has(node));
    if ('children' in node) for (const child of node.children) visit(child, below);
  };
  visit(tree, 0);
}

function checkGroup(group: TabGroup, families: readonly Family[], isBroken: boolean, report: Report): void {
  const tabs = group.children;
  if (tabs.length === 0) {
    if (!isBroken)
      report(
        group,
        error(
          'empty-group',
          `the group '${group.id}' is empty: it has no tabs`,
          "Add {% tab 'Label' %} … {% endtab %}, or remove the group.",
        ),
      );
    return;
  }
  const extra = tabs[tabLimits.tabsInGroup];
  if (extra) {
    const message = `the group '${group.id}' has ${tabs.length} tabs; the limit is ${tabLimits.tabsInGroup}`;
    return report(extra, error('too-many-tabs', message, 'Split it into smaller groups.'));
  }

  const seen = new Set<string>();
  for (const tab of tabs) {
    if (tab.group !== undefined && tab.group !== group.id) {
      report(
        tab,
        error(
          'wrong-group',
          `this tab says for=${tab.group}, but it is in the group '${group.id}'`,
          `Write for=${group.id}, or leave for= out.`,
        ),
      );
    }
    if (seen.has(foldLabel(tab.label))) {
      report(
        tab,
        error(
          'repeated-label',
          `the label '${tab.label}' is repeated in the group '${group.id}'`,
          'Give each tab its own label.',
        ),
      );
    }
    seen.add(foldLabel(tab.label));
  }
  const [, secondDefault] = tabs.filter((tab) => tab.isDefault);
  if (secondDefault)
    report(
      secondDefault,
      warning('default-tab', 'this is the second defaultTab in its group; the first wins', 'Remove one.'),
    );

  const [family, another] = families.filter((candidate) => group.classes.includes(candidate.className));
  group.family = family;
  if (family && another) {
    report(
      group,
      error(
        'two-families',
        `a group cannot be in both ${family.className} and ${another.className}`,
        'Nest one group in the other.',
      ),
    );
  } else if (family) checkFamily(group, family, isBroken || seen.size < tabs.length, report);
  else checkMissingClass(group, families, seen, report);
}

function checkFamily(group: TabGroup, family: Family, isBroken: boolean, report: Report): void {
  const labelFor = (written: string): string | undefined =>
    family.labels.find((label) => foldLabel(label) === foldLabel(written));
  const missing = new Set(
    family.labels.filter((label) => !group.children.some((tab) => labelFor(tab.label) === label)),
  );
  let unknown = false;
  for (const tab of group.children) {
    const label = labelFor(tab.label);
    if (label) tab.label = label;
    else {
      unknown = true;
      const guess = nearest(tab.label, missing.size > 0 ? missing : family.labels, Infinity);
      const alone =
        group.children.length === 1
          ? ` For a block that is always shown, remove class=${family.className}.`
          : '';
      const message = `'${tab.label}' is not a label of ${family.className}; expected ${listOf(family.labels, 'or')}`;
      report(tab, error('unknown-label', message, `Did you mean '${guess}'?${alone}`));
    }
    // Where the reader's system picks the tab, defaultTab is what is shown when that cannot be told.
    if (tab.isDefault && !family.detectSystem) {
      report(
        tab,
        error(
          'default-tab',
          `defaultTab has no place in ${family.className}, where the reader's choice picks the tab`,
          'Remove defaultTab.',
        ),
      );
    }
  }
  if (missing.size > 0 && !family.partial && !unknown && !isBroken) {
    const message = `the group '${group.id}' is missing its ${listOf([...missing], 'and')} tab; ${family.className} needs every label`;
    report(
      group,
      error(
        'missing-label',
        message,
        `Add {% tab '${[...missing][0]}' %}, or remove class=${family.className}.`,
      ),
    );
  }
}

function checkMissingClass(
  group: TabGroup,
  families: readonly Family[],
  labels: Set<string>,
  report: Report,
): void {
  const family = families.find(
    (candidate) =>
      candidate.withoutClass !== 'allowed' &&
      candidate.labels.length === labels.size &&
      candidate.labels.every((label) => labels.has(foldLabel(label))),
  );
  if (!family) return;
  const misspelt = group.classes.find((name) => nearest(name, [family.className]));
  const message = `the tabs ${listOf(family.labels, 'and')} need class=${family.className} to follow the reader's choice`;
  const hint = misspelt
    ? `Did you mean class=${family.className}, not class=${misspelt}?`
    : `Write {% tabs ${group.id} class=${family.className} %}.`;
  report(group, (family.withoutClass === 'error' ? error : warning)('missing-class', message, hint));
}

function listOf(labels: readonly string[], word: 'and' | 'or'): string {
  const quoted = labels.map((label) => `'${label}'`);
  return quoted.length < 2 ? quoted.join('') : `${quoted.slice(0, -1).join(', ')} ${word} ${quoted.at(-1)}`;
}
