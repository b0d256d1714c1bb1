import { fileOfAddress } from '../source/address.ts';
import type { Project } from '../source/project.ts';
import { checkVersions } from './checks/versions.ts';
import { createClaims } from './claims.ts';
import { differencesRoutes } from './differences.ts';
import { addressIn, createEntries, visibilityOf } from './entries.ts';
import { createLocales, localeFolderOf, originalsFolderOf } from './locales.ts';
import type { Entry, Locale, Route, Site } from './model.ts';
import { addConfiguredRedirects, fileOfRedirect } from './redirects.ts';
import { indexOf } from './sidebar/folders.ts';
import { tourIdsOf, toursFromPages } from './tours/from-pages.ts';
import { configuredSidebarsOf, toursFromSidebars } from './tours/from-sidebars.ts';

/**
 * Works out every address of the site from front matter alone, so that no page has to be rendered first.
 * As a guest in another Astro site, it leaves `/` and the 404 page to that site.
 */
export function createSite(project: Project, isGuest = false): Site {
  const { options, layout } = project;
  const originalsFolder = originalsFolderOf(project);
  const locales = createLocales(project, isGuest ? options.prefix || 'tour' : '', originalsFolder);
  const { clashes, caseClashes, claim, claimPages, isFree } = createClaims();
  const pages = claimPages(project.pages, layout.navigation?.toleratesPageClashes);

  const routes = new Map<string, Route>();
  const add = (route: Route): void => void routes.set(fileOfAddress(route.address), route);
  for (const page of pages) {
    const { meta } = page;
    const locale = localeFolderOf(page, originalsFolder);
    const to = meta.redirectTo ?? page.address;
    if (meta.redirectTo) add({ kind: 'redirect', address: page.address, locale, page, to });
    for (const address of meta.redirectFrom) {
      const file = fileOfRedirect(project, address);
      if (claim(address, page, 'redirect_from', file))
        routes.set(file, { kind: 'redirect', address, locale, page, to });
    }
  }

  const written = createEntries(
    project,
    pages.filter((page) => !page.meta.redirectTo),
    originalsFolder,
  );
  const hasSidebars = configuredSidebarsOf(project).length > 0;
  const outsideTours = introductionsOf(
    project,
    written,
    locales,
    hasSidebars ? 0 : tourIdsOf(written).length,
  );
  const createTours = hasSidebars ? toursFromSidebars : toursFromPages;
  const { tours, fallbacks, diagnostics } = createTours(
    project,
    written.filter((entry) => !outsideTours.has(entry) && entry.address !== '/404.html'),
    locales,
    isFree,
  );
  const redirectFaults = addConfiguredRedirects(project, routes, isFree);
  const entries = [...written, ...fallbacks];
  for (const entry of entries) add({ kind: 'page', address: entry.address, locale: entry.locale, entry });

  // A page that has moved leaves a redirect, and so does each stand-in for its translation.
  for (const { shown: page, locale, address: to } of fallbacks) {
    const address = page.formerAddress && addressIn(locale, page.formerAddress, page);
    if (address && !routes.has(fileOfAddress(address))) add({ kind: 'redirect', address, locale, page, to });
  }

  for (const locale of locales.values()) {
    const there = routes.get(fileOfAddress(locale.home));
    if (there ? there.kind !== 'redirect' : !isCopiedFile(project, locale.home))
      add(homeRoute(project, locale, there?.entry, entries));
  }
  const originalHome = locales.get('')?.home ?? '/';
  const inOwnFolder = { address: `/${originalsFolder}${originalHome}`, locale: '', kind: 'home' } as const;
  // Like every language folder, the one with the originals has a home page of its own.
  if (originalsFolder && !routes.has(fileOfAddress(inOwnFolder.address))) add(inOwnFolder);
  const makesNotFound = !isGuest && !routes.has('404.html') && !isCopiedFile(project, '/404.html');
  for (const { folder: locale, home } of makesNotFound ? locales.values() : []) {
    const address = `${home}404.html`;
    if (!routes.has(address.slice(1)) && !isCopiedFile(project, address))
      add({ kind: 'missing', address, locale });
  }

  const differences: Site['differences'] = new Map();
  const kindAt = (address: string): string | undefined => routes.get(fileOfAddress(address))?.kind;
  for (const tour of options.differences ? tours : []) {
    const found = differencesRoutes(
      tour,
      (address) => !kindAt(address) && isFree(address) && !isCopiedFile(project, address),
      (address) => kindAt(address) === 'differences',
    );
    found.forEach(add);
    if (found[0]) differences.set(tour, found[0]);
  }

  const byKey = Map.groupBy(entries, (entry) => entry.key);
  const [onlyTour, ...otherTours] = tours.filter((tour) => !tour.locale && !tour.isLeftover);
  return {
    project,
    title:
      options.title ??
      layout.site.title ??
      (otherTours.length === 0 ? onlyTour?.name : undefined) ??
      'Documentation',
    locales,
    originalsFolder,
    tours,
    entries,
    translations: new Map(
      [...byKey].map(([key, all]) => [key, new Map(all.map((entry) => [entry.locale, entry]))]),
    ),
    differences,
    routes,
    clashes,
    diagnostics: [
      ...caseClashes,
      ...redirectFaults,
      ...diagnostics,
      ...checkVersions(pages, options.families),
    ],
  };
}

/** Whether the author has a finished HTML file at an address, which no page of tabtour's own may replace. */
export function isCopiedFile({ staticFiles, layout }: Project, address: string): boolean {
  const wanted = `/${fileOfAddress(address)}`;
  return staticFiles.values().some((file) => file.address === wanted && layout.copies(file) === 'always');
}

/** The index pages that introduce a site's tours, and so are in none of them. */
function introductionsOf(
  project: Project,
  entries: Entry[],
  locales: Map<string, Locale>,
  tourCount: number,
): Set<Entry> {
  const needsPartof = project.layout.navigation?.toursNeedPartof;
  const found = [...locales.values()].flatMap(({ folder, home }) => {
    const ofLocale = entries.filter(({ locale }) => locale === folder);
    const atHome = ofLocale.find(({ address }) => fileOfAddress(address) === fileOfAddress(home));
    if (needsPartof) return atHome && (tourCount > 0 || atHome.shown.empty) ? [atHome] : [];
    const index = atHome ?? indexOf('', ofLocale);
    return index && tourCount > 1 && !(index.original ?? index).shown.meta.partof ? [index] : [];
  });
  return new Set(found);
}

/** The page at the home address, or else the content folder's own index page, or else the site's outline. */
function homeRoute(project: Project, locale: Locale, atHome: Entry | undefined, entries: Entry[]): Route {
  const place = { address: locale.home, locale: locale.folder };
  const hasOwnComponent = project.options.components.Home !== undefined;
  const index = indexOf(
    '',
    entries.filter(
      (entry) => entry.locale === locale.folder && !entry.shown.empty && visibilityOf(entry).isListed,
    ),
  );
  const entry = atHome ?? (hasOwnComponent ? undefined : index);
  const isOrdinary = entry?.tour && !entry.shown.empty && !entry.shown.landing;
  return entry && isOrdinary && !hasOwnComponent
    ? { kind: 'page', ...place, entry }
    : { kind: 'home', ...place, entry };
}
