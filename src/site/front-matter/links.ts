import { isSafeLink } from '../../options/navigation-schema.ts';
import { isRecord } from '../../source/front-matter/as-typed.ts';
import type { SourcePage } from '../../source/pages/page.ts';
import { createLinkResolver } from '../links.ts';
import type { Site } from '../model.ts';
import { inlineHtml } from './inline-html.ts';
import { landingViewOf } from './landing.ts';

/** Gives the address of a link or an image under a front matter key, or nothing if it is not to be shown. */
export type ResolveKey = (key: string, url: string, isImage?: boolean) => string | undefined;

export interface FrontMatterLink {
  key: string;
  url: string;
  embedded: boolean;
}

/** For a reader of `locale`. An image that is missing is left out, as is a link that might run code. */
export function createKeyResolver(site: Site, page: SourcePage, locale: string): ResolveKey {
  return (_, url, isImage) => {
    if (!isSafeLink(url)) return undefined;
    const { href, missing } = createLinkResolver(site)(url, page, locale);
    return isImage && missing !== undefined ? undefined : href;
  };
}

/** Every link and image in a page's front matter, which are checked and published like those in its body. */
export function frontMatterLinksOf(page: SourcePage): FrontMatterLink[] {
  const links: FrontMatterLink[] = [];
  const collect: ResolveKey = (key, url, embedded = false) => {
    links.push({ key, url, embedded });
    return url;
  };
  landingViewOf(page, collect);
  bannerOf(page, collect);
  previewImageOf(page, collect);
  if (page.meta.newVersion) collect('new-version', page.meta.newVersion);
  if (typeof page.data.counterpart === 'string') collect('counterpart', page.data.counterpart);
  return links;
}

/** Starlight's `banner`, as HTML. */
export function bannerOf({ data: { banner } }: SourcePage, resolve: ResolveKey): string | undefined {
  if (!isRecord(banner) || typeof banner.content !== 'string') return undefined;
  return inlineHtml(banner.content, (url) => resolve('banner', url));
}

/** `image`, for link previews. Jekyll's SEO plugin also takes it as `image.path`. */
export function previewImageOf({ data: { image } }: SourcePage, resolve: ResolveKey): string | undefined {
  const url = isRecord(image) ? image.path : image;
  // Pages about containers use the key for other things.
  const isImage = typeof url === 'string' && /^https?:\/\/|\.(?:a?png|jpe?g|gif|webp|avif|svg)$/i.test(url);
  return isImage ? resolve('image', url, true) : undefined;
}
