import { slugOf, type Family } from '../options/families.ts';
import { mayHaveTabs } from '../plugins/tabs/syntaxes/signs.ts';
import type { Entry } from '../site/model.ts';
import type { Content } from './content.ts';
import { findMostUsed } from './families-used.ts';

/** A sync key with more labels than this joins groups about many things, and names no versions. */
const mostLabels = 8;
/** The dev server renders pages on demand. It judges a tour by this many of those that seem to have tabs. */
const sampleSize = 20;

const known = new WeakMap<Entry[], Promise<Family | undefined>>();

/**
 * The family whose versions get a page of differences and Markdown copies of their own: the main one, or else the
 * one that most of these pages make with a sync key.
 */
export function comparedFamily(content: Content, entries: Entry[]): Promise<Family | undefined> {
  const family = known.get(entries) ?? findComparedFamily(content, entries);
  known.set(entries, family);
  return family;
}

/** The same, worked out afresh from the pages that have been rendered by now. */
export async function findComparedFamily(content: Content, entries: Entry[]): Promise<Family | undefined> {
  const main = await findMostUsed(content, entries);
  if (main) return main;

  const sample = content.rendersAll
    ? entries
    : entries.filter(({ shown }) => mayHaveTabs(shown.text)).slice(0, sampleSize);
  const pages = await Promise.all(sample.map(({ shown }) => content.page(shown)));
  // A declared family that the dev server could not tell from the pages' text.
  const declared = await findMostUsed(content, entries);
  if (declared) return declared;

  const uses = pages.flatMap(({ rendered }, page) =>
    rendered.groups.flatMap(({ synced }) => (synced ? { page, family: synced } : [])),
  );
  const candidates = [...Map.groupBy(uses, ({ family }) => family.param).values()].map((ofKey) => ({
    family: merged(ofKey.map(({ family }) => family)),
    count: new Set(ofKey.map(({ page }) => page)).size,
  }));
  return candidates
    .filter(({ family }) => family.labels.length >= 2 && family.labels.length <= mostLabels)
    .sort((a, b) => b.count - a.count)[0]?.family;
}

/** One family with the labels of all of a key's groups. */
function merged(families: Family[]): Family {
  const labels = new Map(families.flatMap((family) => family.labels.map((label) => [slugOf(label), label])));
  return { ...(families[0] as Family), labels: [...labels.values()] };
}
