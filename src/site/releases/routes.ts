import { posix } from 'node:path';
import { fileOfAddress } from '../../source/address.ts';
import { isCopiedFile } from '../site.ts';
import type { ReleaseRoute, SiteRelease } from './model.ts';

/** The routes of all releases, by output file. The latest has the first claim to each, but a redirect gives way to a page. */
export function routesOf<Release extends SiteRelease>(
  all: Release[],
  latest: Release,
): Map<string, ReleaseRoute<Release>> {
  const routes = new Map<string, ReleaseRoute<Release>>();
  for (const release of new Set([latest, ...all])) {
    for (const [file, route] of release.site.routes) {
      // A site has one 404 page for each language, and releases that share its root have one home page.
      const isNotFound = file === '404.html' || route.kind === 'missing';
      const belongsToSite = isNotFound || (route.kind === 'home' && !route.entry && !release.mount);
      if (release !== latest && belongsToSite) continue;
      const holder = routes.get(release.mount + file)?.route;
      if (!holder || (holder.kind === 'redirect' && route.entry))
        routes.set(release.mount + file, { release, route });
    }
  }
  if (all.length < 2) return routes;

  for (const release of all) {
    for (const locale of release.site.locales.keys()) {
      const address = changesAddress(release, latest, locale);
      if (
        address === undefined ||
        routes.has(fileOfAddress(address)) ||
        isCopiedFile(latest.project, address)
      )
        continue;
      routes.set(fileOfAddress(address), { release, route: { kind: 'changes', address, locale } });
    }
  }
  return routes;
}

/** From the site's root: the page of changes between a release and the latest, or for the latest between any two. */
export function changesAddress(
  release: SiteRelease,
  latest: SiteRelease,
  locale: string,
): string | undefined {
  const home = latest.site.locales.get(locale)?.home;
  return home && posix.join('/', release === latest ? '' : release.name, home, 'changes.html');
}
