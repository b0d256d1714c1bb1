import { error, warning } from '../../diagnostics/diagnostic.ts';
import { nearest } from '../../diagnostics/nearest.ts';
import { foldLabel, type Family } from '../../options/families.ts';
import type { Report } from '../report.ts';
import type { Tab, TabGroup } from './nodes.ts';
import { similarLabel } from './similar-label.ts';
import { nameOf, spellingOf, writeArgument, writeTab } from './spelling.ts';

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
    report(group, severityIn(group)('two-families', message, 'Nest one group in the other.'));
  } else if (family) {
    checkLabels(group, family, isBroken, report);
    checkDefault(group, family, report);
  } else checkMissingClass(group, families, report);
}

/** docs.scala-lang.org's plugin checks a group's labels only if the family's class is its only one. */
function severityIn(group: TabGroup): typeof error {
  return spellingOf(group).foreign || (group.tolerant && group.classes.length > 1) ? warning : error;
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

  if (partial) {
    for (const tab of unknown) checkOwnLabel(tab, missing, className, report);
    return;
  }
  const written = writeArgument(group, 'class', className);
  for (const tab of unknown) {
    const guess = similarLabel(tab.label, missing.length > 0 ? missing : labels);
    const mend = guess
      ? `Did you mean '${guess}'?`
      : "Write one of those, or add this label to the family in the option 'families'.";
    const alone = tabs.length === 1 ? ` For a block that is always shown, remove ${written}.` : '';
    const message = `'${tab.label}' is not a label of ${className}; expected ${listOf(labels, 'or')}`;
    report(tab, severityIn(group)('unknown-label', message, mend + alone));
  }
  if (missing.length > 0 && unknown.length === 0 && !isBroken) {
    const message = `${nameOf(group)} is missing its ${listOf(missing, 'and')} tab; ${className} needs every label`;
    report(
      group,
      severityIn(group)(
        'missing-label',
        message,
        `Add ${writeTab(group, missing[0] ?? '')}, or remove ${written}.`,
      ),
    );
  }
}

/** In a family that takes any of its labels, another one, such as a translated 'Other', is a tab of its own. */
function checkOwnLabel(tab: Tab, missing: string[], className: string, report: Report): void {
  const guess = nearest(tab.label, missing, tab.label.length > 5 ? 2 : 1);
  if (!guess) return;
  const message = `'${tab.label}' is not a label of ${className}, so it is a tab of its own`;
  report(tab, warning('unknown-label', message, `Did you mean '${guess}'?`));
}

function checkDefault(group: TabGroup, family: Family, report: Report): void {
  const tab = group.children.find(({ isDefault }) => isDefault);
  // Where the reader's system picks the tab, defaultTab is what is shown when that cannot be told.
  if (!tab || family.detectSystem) return;
  const written = spellingOf(group).default;
  const message = `${written} has no place in ${family.className}, where the reader's choice picks the tab`;
  if (!spellingOf(group).defaultIsRoutine)
    report(tab, severityIn(group)('default-tab', message, `Remove ${written}.`));
  tab.isDefault = false;
}

function checkMissingClass(group: TabGroup, families: readonly Family[], report: Report): void {
  const written = new Set(group.children.map((tab) => foldLabel(tab.label)));
  const misspellingOf = ({ className }: Family): string | undefined =>
    group.classes.find((name) => nearest(name, [className]));
  const family = families.find((candidate) => {
    const known = candidate.labels.filter((label) => written.has(foldLabel(label)));
    if (known.length < written.size) return false;
    const isWhole = known.length === candidate.labels.length;
    return misspellingOf(candidate)
      ? isWhole || candidate.partial
      : isWhole && candidate.withoutClass !== 'allowed';
  });
  if (!family) return;
  const misspelt = misspellingOf(family);
  const needed = writeArgument(group, 'class', family.className);
  const message = `the tabs ${listOf(
    family.labels.filter((label) => written.has(foldLabel(label))),
    'and',
  )} need ${needed} to follow the reader's choice`;
  const hint = misspelt
    ? `Did you mean ${needed}, not ${writeArgument(group, 'class', misspelt)}?`
    : group.spelling
      ? `Add it to the ${group.spelling.group}.`
      : `Write {% tabs ${group.id} ${needed} %}.`;
  // docs.scala-lang.org's plugin knows a label only as its family spells it.
  const isTolerated = group.tolerant && !group.children.some(({ label }) => family.labels.includes(label));
  // Where the class may be left out, a misspelt one is still a mistake.
  const isError =
    family.withoutClass === 'allowed' ? !group.tolerant : family.withoutClass === 'error' && !isTolerated;
  report(group, (isError ? error : warning)('missing-class', message, hint));
}

function listOf(labels: readonly string[], word: 'and' | 'or'): string {
  const quoted = labels.map((label) => `'${label}'`);
  return quoted.length < 2 ? quoted.join('') : `${quoted.slice(0, -1).join(', ')} ${word} ${quoted.at(-1)}`;
}
