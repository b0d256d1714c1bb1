import type { AstroIntegration } from 'astro';
import type { Content } from '../pipeline/content.ts';
import { isInSitemap, type Route } from '../site/model.ts';
import { alternatesOf, fullAddress } from '../site/view/languages.ts';
import { saysNoindex } from '../source/front-matter/keys.ts';

/** Astro's sitemap, of the pages that readers should find. */
export async function sitemapOf({ site, results }: Content): Promise<AstroIntegration> {
  const { default: sitemap } = await import('@astrojs/sitemap');
  const listed = [...site.routes.values()].filter((route) => isInSitemap(site, route));
  const routes = new Map(listed.map((route) => [fullAddress(site, route.address), route]));
  // A `<head>` in a page's body is known only once the page is rendered, which it is before the filter runs.
  const bodySaysNoindex = ({ entry }: Route): boolean =>
    entry !== undefined &&
    results.get(entry.shown)?.rendered.head.some(({ attrs }) => saysNoindex(attrs)) === true;
  return sitemap({
    customPages: [...routes.keys()],
    filter(url) {
      const route = routes.get(url);
      return route !== undefined && !bodySaysNoindex(route);
    },
    serialize(item) {
      const route = routes.get(item.url);
      return {
        ...item,
        links: route && alternatesOf(site, route).map(({ lang, href }) => ({ lang, url: href })),
      };
    },
  });
}
