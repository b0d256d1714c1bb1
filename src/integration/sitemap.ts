import type { AstroIntegration } from 'astro';
import type { Content } from '../pipeline/content.ts';
import { alternatesOf, fullAddress } from '../site/languages.ts';
import { isFallback } from '../site/model.ts';

/** Astro's sitemap, of the pages that readers should find: no redirect, and no stand-in for a translation. */
export async function sitemapOf({ site }: Content): Promise<AstroIntegration> {
  const { default: sitemap } = await import('@astrojs/sitemap');
  const listed = [...site.routes.values()].filter(
    (route) =>
      route.kind === 'home' ||
      (route.kind === 'page' && !isFallback(route.entry) && route.address !== '/404.html'),
  );
  const routes = new Map(listed.map((route) => [fullAddress(site, route.address), route]));
  return sitemap({
    customPages: [...routes.keys()],
    filter: (url) => routes.has(url),
    serialize(item) {
      const route = routes.get(item.url);
      return {
        ...item,
        links: route && alternatesOf(site, route).map(({ lang, href }) => ({ lang, url: href })),
      };
    },
  });
}
