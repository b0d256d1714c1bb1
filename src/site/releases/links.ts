import { decodePath, fileOfAddress } from '../../source/address.ts';
import { hrefOf, routeAt, type ResolvedLink } from '../links.ts';
import type { ReleaseRoute, SiteRelease } from './model.ts';

/** Lets each release's links reach the pages that it lacks itself. */
export function joinLinks(all: SiteRelease[], latest: SiteRelease, routes: Map<string, ReleaseRoute>): void {
  const base = decodePath(latest.project.base);

  const findIn = ({ site }: SiteRelease, address: string): ResolvedLink | undefined => {
    const route = routeAt(site, address);
    return route && { route, href: hrefOf(site, route.address) };
  };

  const findAnywhere = (address: string): ResolvedLink | undefined => {
    for (const release of new Set([latest, ...all])) {
      const isInside = `${address}/`.startsWith(`/${release.mount}`);
      const found = isInside && findIn(release, `/${address.slice(release.mount.length + 1)}`);
      if (found) return found;
    }
    const route = routes.get(fileOfAddress(address))?.route;
    return route && { href: hrefOf(latest.site, route.address) };
  };

  for (const release of all) {
    release.site.findInReleases = (written) => {
      const address = written.startsWith(base) ? written.slice(base.length - 1) : written;
      // A link was written before its release had addresses of its own, and stays inside it.
      const own =
        latest.address && release.address ? address.replace(latest.address, release.address) : address;
      return findIn(release, own) ?? findAnywhere(address);
    };
  }
}
