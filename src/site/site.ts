import { fileOfAddress } from '../source/address.ts';
import type { Project } from '../source/project.ts';
import { createClaims } from './claims.ts';
import { createEntries } from './entries.ts';
import { createLocales } from './locales.ts';
import type { Entry, Route, Site } from './model.ts';
import { createTours } from './tours.ts';

/**
 * Works out every address of the site from front matter alone, so that no page has to be rendered first.
 * As a guest in another Astro site, it leaves `/` and the 404 page to that site.
 */
export function createSite(project: Project, isGuest = false): Site {
  const { options, jekyll } = project;
  const locales = createLocales(project, isGuest ? options.prefix || 'tour' : '');
  const { clashes, claim, isFree } = createClaims();
  const pages = project.pages.filter((page) => claim(page.address, page, 'permalink'));

  const routes = new Map<string, Route>();
  const add = (route: Route): void => void routes.set(fileOfAddress(route.address), route);
  const written = createEntries(
    project,
    pages.filter((page) => !page.meta.redirectTo),
  );

  for (const page of pages) {
    const { locale, meta } = page;
    const to = meta.redirectTo ?? page.address;
    if (meta.redirectTo) add({ kind: 'redirect', address: page.address, locale, page, to });
    for (const address of meta.redirectFrom) {
      if (claim(address, page, 'redirect_from')) add({ kind: 'redirect', address, locale, page, to });
    }
  }

  const homeFiles = new Set([...locales.values()].map(({ home }) => fileOfAddress(home)));
  const isSpecial = ({ address }: Entry): boolean =>
    (jekyll !== undefined && homeFiles.has(fileOfAddress(address))) || address === '/404.html';
  const tours = createTours(
    project,
    written.filter((entry) => !isSpecial(entry)),
    isFree,
  );
  const entries = [...new Set([...written, ...tours.flatMap((tour) => tour.entries)])];
  for (const entry of entries) add({ kind: 'page', address: entry.address, locale: entry.locale, entry });

  for (const { folder, home } of locales.values()) {
    const there = routes.get(fileOfAddress(home));
    // A tour's own first page may be the home page. Any other page there introduces the list of tours.
    if (there?.kind !== 'redirect' && !there?.entry?.tour)
      add({ kind: 'home', address: home, locale: folder, entry: there?.entry });
  }
  if (!isGuest && !routes.has('404.html')) add({ kind: 'missing', address: '/404.html', locale: '' });

  const byKey = Map.groupBy(entries, (entry) => entry.key);
  const originals = tours.filter((tour) => !tour.locale);
  return {
    project,
    title:
      options.title ??
      jekyll?.title ??
      (originals.length === 1 ? originals[0]?.name : undefined) ??
      'Documentation',
    locales,
    tours,
    entries,
    translations: new Map(
      [...byKey].map(([key, all]) => [key, new Map(all.map((entry) => [entry.locale, entry]))]),
    ),
    routes,
    clashes,
  };
}
