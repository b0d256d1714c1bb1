import type { Family } from '../options/families.ts';
import type { Entry, Route } from '../site/model.ts';
import type { Content } from './content.ts';

const mainFamilies = new WeakMap<Entry[], Promise<Family | undefined>>();

/** The families whose switches a page's header shows: its own, and the main one of its tour or of the site. */
export async function familiesUsed(content: Content, { kind, entry }: Route): Promise<Set<string>> {
  const scope = entry?.tour?.entries ?? (kind === 'home' ? content.site.entries : undefined);
  const main = scope && (await mainFamily(content, scope));
  const own = entry ? await familiesOf(content, entry) : [];
  return new Set(main ? [main.param, ...own] : own);
}

/** The declared family that most of these pages use. Among equals, the one that was declared first. */
function mainFamily(content: Content, entries: Entry[]): Promise<Family | undefined> {
  let family = mainFamilies.get(entries);
  if (!family) mainFamilies.set(entries, (family = findMostUsed(content, entries)));
  return family;
}

/** The same, worked out afresh from the pages that have been rendered by now. */
export async function findMostUsed(content: Content, entries: Entry[]): Promise<Family | undefined> {
  const pages = await Promise.all(entries.map((entry) => familiesOf(content, entry)));
  const counted = content.site.project.options.families.map((family) => ({
    family,
    count: pages.filter((params) => params.includes(family.param)).length,
  }));
  return counted.filter(({ count }) => count > 0).sort((a, b) => b.count - a.count)[0]?.family;
}

async function familiesOf(content: Content, { shown }: Entry): Promise<string[]> {
  if (content.rendersAll || content.results.has(shown)) return (await content.page(shown)).rendered.families;
  // The dev server renders pages on demand, so the others can be judged only by their text.
  return content.site.project.options.families
    .filter(({ className }) => shown.text.includes(className))
    .map(({ param }) => param);
}
