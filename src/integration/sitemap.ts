import type { AstroIntegration } from 'astro';
import type { Content } from '../pipeline/content.ts';
import { alternatesOf, fullAddress } from '../site/languages.ts';
import { isInSitemap } from '../site/model.ts';

/** Astro's sitemap, of the pages that readers should find. */
export async function sitemapOf({ site }: Content): Promise<AstroIntegration> {
  const { default: sitemap } = await import('@astrojs/sitemap');
  const listed = [...site.routes.values()].filter((route) => isInSitemap(site, route));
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
