import { h } from 'hastscript';
import type { Root } from 'mdast';
import { error } from '../../diagnostics/diagnostic.ts';
import { foldLabel, slugOf, type Family } from '../../options/families.ts';
import type { Report } from '../report.ts';
import { embedElement, wrapInElement, wrapInline, type Markup } from '../tree/element.ts';
import { walk } from '../tree/walk.ts';
import { familyProperties } from './family-properties.ts';
import type { Only } from './nodes.ts';
import { similarLabel } from './similar-label.ts';

/** A version that text can be for: what it is called, and what it is in its family. */
interface Version {
  label: string;
  value: string;
  family: Family;
}

/** Gives each `only` its family: a declared one, or that of a synced group on the page. */
export function checkVersionText(tree: Root, families: readonly Family[], report: Report): void {
  const texts: Only[] = [];
  const versions = families.flatMap((family) =>
    family.labels.map((label): Version => ({ label, value: label, family })),
  );
  walk(tree, (node) => {
    if (node.type === 'only') texts.push(node);
    if (node.type !== 'tabGroup' || !node.family) return;
    const { family } = node;
    for (const { label, value = label } of node.children) versions.push({ label, value, family });
  });

  for (const text of texts) {
    const [className] = text.classes.filter((name) => families.some((family) => family.className === name));
    const candidates = versions.filter(({ family }) => !className || family.className === className);
    const version = candidates.find(({ label }) => foldLabel(label) === foldLabel(text.label));
    if (version) Object.assign(text, version);
    else if (text.label) {
      const guess = similarLabel(
        text.label,
        candidates.map(({ label }) => label),
      );
      const hint = guess
        ? `Did you mean '${guess}'?`
        : "Write a label of a synced group in this page, or declare its family in the option 'families'.";
      const message = `'${text.label}' is not a label of ${className ?? 'any family'}`;
      report(text, error('unknown-label', message, hint));
    }
  }
}

export function renderVersionText({ label, value = label, family, classes, inline, children }: Only): Markup {
  const properties = {
    className: ['tt-only', ...classes],
    dataOnly: label,
    dataVersion: slugOf(value),
    ...(family && familyProperties(family)),
  };
  const content = [embedElement(h('span.tt-only-label', label)), ...children];
  return inline ? wrapInline('span', properties, content) : wrapInElement('div', properties, content);
}
