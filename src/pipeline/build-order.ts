import type { Site } from '../site/model.ts';

/**
 * Puts a site's entries or routes in the order in which a build takes them up. A language is written and indexed once
 * all its pages are rendered, while the next renders. Nothing runs beside the last, so that should be the smallest.
 */
export function inBuildOrder<Item extends { locale: string; kind?: string }>(
  site: Site,
  items: Item[],
): Item[] {
  const sizes = new Map<string, number>();
  for (const { locale, shown } of site.entries)
    sizes.set(locale, (sizes.get(locale) ?? 0) + shown.text.length);
  // A home page waits for every language.
  const sizeOf = ({ locale, kind }: Item): number => (kind === 'home' ? -1 : (sizes.get(locale) ?? 0));
  return items.toSorted((a, b) => sizeOf(b) - sizeOf(a));
}

/** The output file of each route, in that order. */
export function filesInBuildOrder(site: Site): string[] {
  const routes = [...site.routes].map(([file, { locale, kind }]) => ({ file, locale, kind }));
  return inBuildOrder(site, routes).map(({ file }) => file);
}
