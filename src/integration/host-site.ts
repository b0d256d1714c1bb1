import type { AstroConfig, AstroIntegration } from 'astro';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { publicAddress } from '../site/links.ts';
import { isListed, type Site } from '../site/model.ts';
import { decodePath, encodePath } from '../source/address.ts';
import { fileOfPath } from './bridge.ts';
import { ownModules } from './own-modules.ts';
import type { VitePlugin } from './virtual-modules.ts';

/** Keeps the tour's addresses true in a site whose settings and integrations expect Astro's own. */
export function fitIntoSite(config: AstroConfig, current: () => Site): void {
  const plugins = config.trailingSlash === 'never' ? [ownModules(), serveFolders(current)] : [ownModules()];
  config.vite.plugins = [...(config.vite.plugins ?? []), ...plugins];
  const sitemap = config.integrations.find(({ name }) => name === '@astrojs/sitemap');
  if (sitemap) correctSitemap(sitemap, current);
}

/** Astro tells the sitemap where it wrote each page, and the tour's pages have moved since. */
function correctSitemap({ hooks }: AstroIntegration, current: () => Site): void {
  const write = hooks['astro:build:done'];
  hooks['astro:build:done'] = (built) => {
    const site = current();
    const pages = built.pages.flatMap((page) => {
      const route = site.routes.get(fileOfPath(decodePath(page.pathname).replace(/^\/|\/$/g, '')));
      if (!route) return page;
      return isListed(site, route) ? { pathname: encodePath(publicAddress(site, route.address)) } : [];
    });
    return write?.({ ...built, pages });
  };
}

/** With `trailingSlash: 'never'`, the dev server refuses `/tour/` before any integration sees the request. */
function serveFolders(current: () => Site): VitePlugin {
  const nameTheIndex = (
    request: IncomingMessage & { originalUrl?: string },
    _: ServerResponse,
    next: () => void,
  ): void => {
    const { routes, project } = current();
    const [, folder, query = ''] = /^([^?]*\/)(\?.*)?$/.exec(request.url ?? '') ?? [];
    if (
      folder?.startsWith(project.base) &&
      routes.has(`${decodePath(folder.slice(project.base.length))}index.html`)
    )
      request.url = request.originalUrl = `${folder}index.html${query}`;
    next();
  };
  return {
    name: 'tabtour:folders',
    enforce: 'post',
    configureServer: (server) => () =>
      void server.middlewares.stack.unshift({ route: '', handle: nameTheIndex }),
  };
}
