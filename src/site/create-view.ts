import { extname } from 'node:path';
import type { RenderedPage } from '../plugins/page/facts.ts';
import { encodePath } from '../source/address.ts';
import { languageTagOf } from '../source/pages/languages.ts';
import type { SourcePage } from '../source/pages/page.ts';
import { givenTitleOf, isHidden, visibilityOf } from './entries.ts';
import { alternatesOf, fullAddress, languagesOf } from './languages.ts';
import { createLinkResolver, hrefOf } from './links.ts';
import { directionOf } from './locales.ts';
import { isFallback, localeOf, mainAddressOf, type Entry, type Route, type Site } from './model.ts';
import { pagesBelow, toursFor, tourView } from './navigation.ts';
import { findNamed } from './neighbours.ts';
import { headerLinksOf } from './site-links.ts';
import { badgesOf, onlyViewOf } from './versions.ts';
import type { Link, View } from './view.ts';
import { linkTo, wayfindingOf } from './wayfinding.ts';

/** Where tabtour's own files lie in the output. */
export const assetFolder = '_tabtour';

export function iconAddress(logo: string | undefined): string {
  return `/${assetFolder}/${logo ? `logo${extname(logo)}` : 'favicon.svg'}`;
}

export function createView(
  site: Site,
  route: Route,
  rendered: RenderedPage,
  families: ReadonlySet<string>,
): View {
  const { options, layout, base } = site.project;
  const { entry } = route;
  const locale = localeOf(site, route.locale);
  const meta = entry?.own?.meta ?? entry?.shown.meta;
  const fallsBack = entry !== undefined && isFallback(entry);
  const contentLang = entry ? languageOf(site, entry.shown) : locale.tag;
  const siteDescription = options.description ?? layout.site.description;
  const icon = hrefOf(site, iconAddress(options.logo));
  const editUrl = options.editUrl ?? layout.site.editUrl;
  const only = entry && onlyViewOf(entry, options.families, locale.text);

  const isHome = route.kind === 'home';
  const isAtHome = isHome || (entry !== undefined && mainAddressOf(site, entry) === locale.home);
  // A file without a body may still show what its layout makes.
  const hasBody =
    entry !== undefined && (!entry.shown.empty || rendered.passages.length + rendered.links.length > 0);
  const homeTitle = (hasBody ? givenTitleOf(entry) : undefined) ?? site.title;
  const canonicalEntry = fallsBack ? entry.original : entry;

  return {
    kind: route.kind === 'home' || route.kind === 'missing' ? route.kind : 'page',
    title: isAtHome ? homeTitle : (entry?.title ?? locale.text.notFound),
    description:
      meta?.description ??
      (isAtHome ? siteDescription : undefined) ??
      (rendered.summary || siteDescription) ??
      entry?.title ??
      site.title,
    href: hrefOf(site, (isHome ? undefined : entry?.address) ?? route.address),
    site: {
      title: site.title,
      description: siteDescription,
      base,
      home: hrefOf(site, locale.home),
      logo: options.logo && icon,
      icon,
      search: options.search,
    },
    lang: locale.tag,
    dir: directionOf(locale.tag),
    text: locale.text,
    content: {
      lang: contentLang,
      dir: directionOf(contentLang),
      isFallback: fallsBack,
      hasTitle: entry?.shown.showsTitle ?? false,
    },
    links: headerLinksOf(site, locale),
    canonical: fullAddress(site, canonicalEntry ? mainAddressOf(site, canonicalEntry) : route.address),
    noindex: route.kind === 'missing' || (entry !== undefined && !visibilityOf(entry).isIndexed),
    alternates: fallsBack ? [] : alternatesOf(site, route),
    languages: languagesOf(site, route),
    families: options.families.filter((family) => families.has(family.param) || family === only?.family),
    ...wayfindingOf(site, route),
    differences: [],
    badges: entry ? badgesOf(entry, options.families, locale.text) : [],
    only,
    newVersion: entry && newVersionOf(site, entry),
    prerequisites: entry
      ? (meta?.prerequisites ?? []).map((name) => linkTo(site, findNamed(entry, name)) ?? { title: name })
      : [],
    topics: meta?.topics ?? [],
    contents: contentsOf(rendered),
    editUrl:
      entry && editUrl && `${editUrl.replace(/\/$/, '')}/${encodePath((entry.own ?? entry.shown).path)}`,
    tours: isHome ? toursFor(site, route.locale).map((tour) => tourView(site, tour)) : [],
    otherPages: isHome ? otherPagesOf(site, route) : [],
    hasOwnBody: isHome && hasBody,
    subpages: entry && !hasBody ? pagesBelow(site, entry) : [],
  };
}

/** The pages that no tour of the home page's list leads to, unless they ask to be left out. */
function otherPagesOf(site: Site, home: Route): Link[] {
  return site.entries
    .filter((entry) => entry.locale === home.locale && entry !== home.entry && entry.address !== '/404.html')
    .filter((entry) => (entry.index === undefined || entry.tour?.isLeftover) && !isHidden(entry))
    .flatMap((entry) => linkTo(site, entry) ?? []);
}

/** A translation of an outdated page is outdated too. */
function newVersionOf(site: Site, entry: Entry): string | undefined {
  const page = [entry.own, entry.original?.shown].find((each) => each?.meta.newVersion);
  return page?.meta.newVersion && createLinkResolver(site)(page.meta.newVersion, page, entry.locale).href;
}

/** A page outside the language folders may still say that it is in another language. */
function languageOf(site: Site, page: SourcePage): string {
  const declared = page.locale ? undefined : page.meta.language;
  return (
    (declared && (site.project.languages.get(declared) ?? languageTagOf(declared))) ||
    localeOf(site, page.locale).tag
  );
}

/** The page's two highest levels of heading, below its title. */
function contentsOf({ headings }: RenderedPage): View['contents'] {
  const hasSections = headings.filter(({ depth }) => depth === 1).length > 1;
  const listed = headings.filter(
    ({ id, depth, text, within }) =>
      text && (depth > 1 || hasSections) && within !== 'details' && id !== 'footnote-label',
  );
  const top = listed.reduce((least, { depth }) => Math.min(least, depth), 6);
  return listed
    .filter(({ depth }) => depth <= top + 1)
    .map(({ id, text, depth, within }) => ({ id, text, isNested: depth > top, isInTab: within === 'tab' }));
}
