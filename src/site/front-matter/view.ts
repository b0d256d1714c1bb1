import type { HeadTag, RenderedPage } from '../../plugins/page/facts.ts';
import { saysNoindex } from '../../source/front-matter/keys.ts';
import { configuredHref, hrefOf } from '../links.ts';
import type { Route, Site } from '../model.ts';
import { previewFileOf } from '../view/branding.ts';
import type { View } from '../view/view.ts';
import { headOfFrontMatter, mergeHead } from './head.ts';
import { landingViewOf } from './landing.ts';
import { bannerOf, createKeyResolver, previewImageOf } from './links.ts';

const noindexTag: HeadTag = { tag: 'meta', attrs: { name: 'robots', content: 'noindex' } };

/** What a page's front matter adds around its body, and what the options add to every page's head. */
export function frontMatterViewOf(
  site: Site,
  { entry, locale }: Route,
  rendered: RenderedPage,
  noindex: boolean,
): Pick<View, 'landing' | 'banner' | 'image' | 'head'> {
  const { options, layout, origin = '' } = site.project;
  const page = entry?.shown;
  const resolve = page && createKeyResolver(site, page, locale);
  const ownImage = page && resolve && previewImageOf(page, resolve);
  const siteImage = options.image ?? layout.site.image;
  const file = previewFileOf(site.project);
  const ofSite = file ? hrefOf(site, file.address) : siteImage && configuredHref(site, siteImage, locale);
  const image = ownImage ?? ofSite;
  const head = mergeHead(options.head, headOfFrontMatter(page), rendered.head);
  return {
    landing: page && resolve && landingViewOf(page, resolve),
    banner: page && resolve && bannerOf(page, resolve),
    image: image && /^\/(?!\/)/.test(image) ? origin + image : image,
    head: noindex && !head.some(({ attrs }) => saysNoindex(attrs)) ? mergeHead(head, [noindexTag]) : head,
  };
}
