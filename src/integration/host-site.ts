import type { AstroConfig, AstroIntegration } from 'astro';
import { publicAddress, routeAt } from '../site/links.ts';
import { isInSitemap, type Site } from '../site/model.ts';
import { decodePath, encodePath } from '../source/address.ts';
import type { Middleware } from './dev/requests.ts';
import { fileOfPath } from './route-path.ts';
import { ownModules } from './vite/own-modules.ts';
import type { VitePlugin } from './vite/virtual-modules.ts';

/** Keeps the tour's addresses true in a site whose settings and integrations expect Astro's own. */
export function fitIntoSite(config: AstroConfig, current: () => Site): void {
  const plugins = [ownModules()];
  if (config.trailingSlash === 'never') plugins.push(beforeAstro('folders', rewriteFolderToIndex(current)));
  if (config.i18n) plugins.push(beforeAstro('status', correctStatus(current)));
  config.vite.plugins = [...(config.vite.plugins ?? []), ...plugins];
  const sitemap = config.integrations.find(({ name }) => name === '@astrojs/sitemap');
  if (sitemap) correctSitemap(sitemap, current);
}

/**
 * Astro tells the sitemap where it wrote each page, and the tour's pages have moved since. This wraps the hook that
 * reads them (@astrojs/sitemap 3.7.6, dist/index.js).
 */
function correctSitemap({ hooks }: AstroIntegration, current: () => Site): void {
  const write = hooks['astro:build:done'];
  hooks['astro:build:done'] = (built) => {
    const site = current();
    const pages = built.pages.flatMap((page) => {
      const route = site.routes.get(fileOfPath(decodePath(page.pathname).replace(/^\/|\/$/g, '')));
      if (!route) return page;
      return isInSitemap(site, route) ? { pathname: encodePath(publicAddress(site, route.address)) } : [];
    });
    return write?.({ ...built, pages });
  };
}

/** With `trailingSlash: 'never'`, the dev server refuses `/tour/` before any integration sees the request. */
function rewriteFolderToIndex(current: () => Site): Middleware {
  return (request, _, next) => {
    const { routes, project } = current();
    const [, folder, query = ''] = /^([^?]*\/)(\?.*)?$/.exec(request.url ?? '') ?? [];
    if (
      folder?.startsWith(project.base) &&
      routes.has(`${decodePath(folder.slice(project.base.length))}index.html`)
    )
      request.url = request.originalUrl = `${folder}index.html${query}`;
    next();
  };
}

/**
 * With `prefixDefaultLocale`, Astro renders a page whose address has no language, and then gives it the status
 * 404 (astro 7.5.1, dist/core/i18n/handler.js). A build writes the same page, so the dev server should find it too.
 */
function correctStatus(current: () => Site): Middleware {
  return (request, response, next) => {
    const site = current();
    const { base } = site.project;
    const [pathname = ''] = (request.url ?? '').split('?');
    const address = decodePath(pathname.slice(base.length - 1)).normalize('NFC');
    const route = pathname.startsWith(base) ? routeAt(site, address) : undefined;
    if (route && route.address !== '/404.html') {
      const writeHead = response.writeHead.bind(response) as (...all: unknown[]) => typeof response;
      response.writeHead = (status: number, ...rest: unknown[]) =>
        writeHead(status === 404 ? 200 : status, ...rest);
    }
    next();
  };
}

/** Puts a middleware first, as Astro does with its own (astro 7.5.1, dist/vite-plugin-astro-server/plugin.js). */
function beforeAstro(name: string, handle: Middleware): VitePlugin {
  return {
    name: `tabtour:${name}`,
    enforce: 'post',
    configureServer: (server) => () => void server.middlewares.stack.unshift({ route: '', handle }),
  };
}
