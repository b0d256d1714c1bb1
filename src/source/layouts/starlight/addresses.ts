import { slug } from 'github-slugger';
import { posix } from 'node:path';
import { withoutExtension } from '../../files/file-types.ts';
import type { SourcePage } from '../../pages/page.ts';
import { placeInSources } from '../script/places.ts';
import type { LayoutRedirect } from '../site.ts';
import type { StarlightConfig } from './config.ts';

/** A page's `slug`, or else the one that its path gives it. That of the site's first page is ''. */
export function slugOf(path: string, data: Record<string, unknown>): string {
  const given = typeof data.slug === 'string' || typeof data.slug === 'number' ? String(data.slug) : '';
  const parts = withoutExtension(path).split('/');
  return (given || parts.map((part) => slug(part)).join('/')).replace(/(?:^|\/)index$|^\/|\/$/g, '');
}

/** The address of a slug: a folder, unless `build.format` asks for a file. */
export function placeOfSlug({ astro }: StarlightConfig, slug: string): string {
  const isFile = slug !== '' && (astro.build?.format ?? 'directory') !== 'directory';
  return slug + (isFile ? '.html' : '/');
}

/** Astro's `redirects`. One with parameters, such as `/old/[...slug]`, stands for one to each page that fits. */
export function redirectsOf(config: StarlightConfig, pages: SourcePage[]): LayoutRedirect[] {
  const addressOf = (from: string): string => {
    const slug = from.replace(/^\/|\/$/g, '');
    return /\.html?$/.test(slug) ? `/${slug}` : posix.join('/', placeOfSlug(config, slug));
  };
  const slugs = pages.map(({ path, data }) => `/${slugOf(path, data)}`);
  const taken = new Set(slugs.map(addressOf));

  return Object.entries(config.astro.redirects).flatMap(([from, to]) => {
    const place = placeInSources(config.sources, from);
    if (!from.includes('[')) return [{ from: addressOf(from), to, place }];
    return slugs.flatMap((slug) => {
      const values = matchRoute(to, slug);
      const address = values && addressOf(from.replace(parameter, (name) => values.get(name) ?? ''));
      return address && !taken.has(address) ? [{ from: address, to: slug, place }] : [];
    });
  });
}

const parameter = /\[[^\]]*\]/g;

/** The value of each `[name]` and `[...name]` in a route, if a path fits it. */
function matchRoute(route: string, path: string): Map<string, string> | undefined {
  const values = new Map<string, string>();
  const parts = path.split('/').filter(Boolean);
  const wanted = route.split('/').filter(Boolean);
  for (const [index, name] of wanted.entries()) {
    const length = name.startsWith('[...') ? parts.length - (wanted.length - index - 1) : 1;
    const taken = parts.splice(0, length).join('/');
    if (!name.startsWith('[') ? taken !== name : length === 1 && taken === '') return undefined;
    values.set(name, taken);
  }
  return parts.length === 0 ? values : undefined;
}
