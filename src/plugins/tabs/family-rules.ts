import { error, warning } from '../../diagnostics/diagnostic.ts';
import { nearest } from '../../diagnostics/nearest.ts';
import { foldLabel, type Family } from '../../options/families.ts';
import type { Report } from '../report.ts';
import type { TabGroup } from './nodes.ts';

/** Gives a group the family that its class names, and checks its labels against it. */
export function checkFamily(
  group: TabGroup,
  families: readonly Family[],
  isBroken: boolean,
  report: Report,
): void {
  const [family, another] = families.filter((candidate) => group.classes.includes(candidate.className));
  group.family = family;
  if (family && another) {
    const message = `a group cannot be in both ${family.className} and ${another.className}`;
    report(group, error('two-families', message, 'Nest one group in the other.'));
  } else if (family) {
    checkLabels(group, family, isBroken, report);
    checkDefault(group, family, report);
  } else checkMissingClass(group, families, report);
}

function checkLabels(
  group: TabGroup,
  { className, labels, partial }: Family,
  isBroken: boolean,
  report: Report,
): void {
  const tabs = group.children;
  for (const tab of tabs) {
    tab.label = labels.find((label) => foldLabel(label) === foldLabel(tab.label)) ?? tab.label;
  }
  const missing = labels.filter((label) => !tabs.some((tab) => tab.label === label));
  const unknown = tabs.filter((tab) => tab.label && !labels.includes(tab.label));

  for (const tab of unknown) {
    const guess = nearest(tab.label, missing.length > 0 ? missing : labels, Infinity);
    const alone = tabs.length === 1 ? ` For a block that is always shown, remove class=${className}.` : '';
    const message = `'${tab.label}' is not a label of ${className}; expected ${listOf(labels, 'or')}`;
    report(tab, error('unknown-label', message, `Did you mean '${guess}'?${alone}`));
  }
  if (missing.length > 0 && unknown.length === 0 && !partial && !isBroken) {
    const message = `the group '${group.id}' is missing its ${listOf(missing, 'and')} tab; ${className} needs every label`;
    report(
      group,
      error('missing-label', message, `Add {% tab '${missing[0]}' %}, or remove class=${className}.`),
    );
  }
}

function checkDefault(group: TabGroup, family: Family, report: Report): void {
  const tab = group.children.find(({ isDefault }) => isDefault);
  // Where the reader's system picks the tab, defaultTab is what is shown when that cannot be told.
  if (!tab || family.detectSystem) return;
  const message = `defaultTab has no place in ${family.className}, where the reader's choice picks the tab`;
  report(tab, error('default-tab', message, 'Remove defaultTab.'));
}

function checkMissingClass(group: TabGroup, families: readonly Family[], report: Report): void {
  const written = new Set(group.children.map((tab) => foldLabel(tab.label)));
  const family = families.find(
    ({ withoutClass, labels }) =>
      withoutClass !== 'allowed' &&
      labels.length === written.size &&
      labels.every((label) => written.has(foldLabel(label))),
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
