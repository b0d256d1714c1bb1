import { foldLabel, type Family } from '../options/families.ts';
import type { Text } from '../text/en.ts';
import { fill } from '../text/fill.ts';
import { visibilityOf } from './entries.ts';
import type { Entry } from './model.ts';
import type { View } from './view.ts';

/** The family that has all of a page's `only` labels. */
export function familyWith(labels: string[], families: readonly Family[]): Family | undefined {
  return families.find((family) => labels.every((label) => spellingIn(family, label)));
}

function spellingIn(family: Family | undefined, written: string): string | undefined {
  return family?.labels.find((label) => foldLabel(label) === foldLabel(written));
}

/** The versions that a page is about, and their family. A translation is about those of its original. */
function restrictionOf(entry: Entry, families: readonly Family[]): { labels: string[]; family?: Family } {
  const own = entry.own?.meta.only ?? [];
  const written = own.length > 0 ? own : (entry.original?.shown.meta.only ?? []);
  const family = written.length > 0 ? familyWith(written, families) : undefined;
  return { family, labels: written.map((label) => spellingIn(family, label) ?? label) };
}

export function badgesOf(entry: Entry, families: readonly Family[], text: Text): string[] {
  const { labels } = restrictionOf(entry, families);
  return [
    ...(visibilityOf(entry).withheld === 'draft' ? [text.draft] : []),
    ...(labels.length > 0 ? [fill(text.onlyIn, { version: labels.join(', ') })] : []),
  ];
}

export function onlyViewOf(entry: Entry, families: readonly Family[], text: Text): View['only'] {
  const { labels, family } = restrictionOf(entry, families);
  return (
    family && {
      family,
      others: family.labels.filter((label) => !labels.includes(label)),
      notice: fill(text.pageNotFor, { version: labels.join(', ') }),
    }
  );
}
