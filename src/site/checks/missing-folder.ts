import type { Site } from '../model.ts';

const foldersOfSites = new WeakMap<Site, Set<string>>();

/** The outermost folder of an address in which the site has nothing at all, such as generated API pages. */
export function missingFolderOf(site: Site, address: string): string | undefined {
  let present = foldersOfSites.get(site);
  if (!present) {
    const published = [...site.routes.values(), ...site.project.staticFiles.values()];
    present = new Set(published.flatMap((each) => foldersOf(each.address)));
    foldersOfSites.set(site, present);
  }
  return foldersOf(address).find((folder) => !present.has(folder));
}

/** `/a/b/c.html` lies in `/a/` and `/a/b/`. */
function foldersOf(address: string): string[] {
  const names = address.split('/').slice(1, -1);
  return names.map((_, index) => `/${names.slice(0, index + 1).join('/')}/`);
}
