import { isSafeLink } from '../../options/navigation-schema.ts';
import type { RenderedPage } from '../../plugins/page/facts.ts';
import { encodePath } from '../../source/address.ts';
import { ownPathOf } from '../../source/layouts/content-files.ts';
import { textOfHtml } from '../../source/pages/html-text.ts';
import { languageTagOf } from '../../source/pages/languages/language-tags.ts';
import { lastUpdatedOf } from '../../source/pages/last-updated.ts';
import type { SourcePage } from '../../source/pages/page.ts';
import { fill } from '../../text/fill.ts';
import { givenTitleOf, visibilityOf } from '../entries.ts';
import { frontMatterViewOf } from '../front-matter/view.ts';
import { hrefOf } from '../links.ts';
import { directionOf } from '../locales.ts';
import { isFallback, localeOf, mainAddressOf, type Locale, type Route, type Site } from '../model.ts';
import { allLinksOf } from '../sidebar/tree.ts';
import { badgesOf, newVersionOf, onlyViewOf } from '../versions.ts';
import { assetFolder, brandingOf, defaultIconAddress, searchFolder, type SiteImage } from './branding.ts';
import { footerLinksOf, headerItemsOf } from './header-links.ts';
import { homeViewOf } from './home.ts';
import { alternatesOf, canonicalOf, fullAddress, languagesOf, notFoundOf } from './languages.ts';
import { pagesBelow } from './navigation.ts';
import { prerequisitesOf } from './neighbours.ts';
import type { View } from './view.ts';
import { wayfindingOf } from './wayfinding.ts';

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
  const siteTitle = locale.title ?? site.title;
  const siteDescription = locale.description ?? options.description ?? layout.site.description;
  const menu = headerItemsOf(site, locale);
  const only = entry && onlyViewOf(site, entry, locale.text);

  const isHome = route.kind === 'home';
  const isAtHome = isHome || (entry !== undefined && mainAddressOf(site, entry) === locale.home);
  // A file without a body may still show what its layout makes.
  const hasBody =
    entry !== undefined && (!entry.shown.empty || rendered.passages.length + rendered.links.length > 0);
  const homeTitle = (hasBody ? givenTitleOf(entry) : undefined) ?? siteTitle;
  const noindex = route.kind === 'missing' || (entry !== undefined && !visibilityOf(entry).isIndexed);
  const landing = entry?.shown.landing;

  return {
    kind: route.kind === 'home' || route.kind === 'missing' ? route.kind : 'page',
    title: isAtHome ? homeTitle : (entry?.title ?? locale.text.notFound),
    description:
      meta?.description ??
      (isAtHome ? siteDescription : undefined) ??
      (landing?.hero?.tagline && textOfHtml(landing.hero.tagline)) ??
      (rendered.summary || siteDescription) ??
      entry?.title ??
      siteTitle,
    href: hrefOf(site, (isHome ? undefined : entry?.address) ?? route.address),
    site: {
      title: siteTitle,
      description: siteDescription,
      base,
      home: hrefOf(site, locale.home),
      ...imagesOf(site),
      search: options.search !== false,
      searchIndex: base + searchFolder,
    },
    lang: locale.tag,
    dir: directionOf(locale.tag),
    text: locale.text,
    content: {
      lang: contentLang,
      dir: directionOf(contentLang),
      isFallback: fallsBack,
      hasTitle: landing?.hero !== undefined || (entry?.shown.showsTitle ?? false),
    },
    menu,
    links: menu.flatMap(allLinksOf),
    footerLinks: footerLinksOf(site, locale),
    canonical: entry ? canonicalOf(site, entry) : fullAddress(site, route.address),
    noindex,
    ...frontMatterViewOf(site, route, rendered, noindex),
    stylesheets: rendered.formulaStyles ? [hrefOf(site, `/${assetFolder}/formulas.css`)] : [],
    alternates: fallsBack ? [] : alternatesOf(site, route),
    languages: languagesOf(site, route),
    families: options.families.filter((family) => families.has(family.param) || family === only?.family),
    ...wayfindingOf(site, route),
    hasVersions: false,
    differences: [],
    badges: entry ? badgesOf(entry, options.families, locale.text) : [],
    only,
    newVersion: entry && newVersionOf(site, entry),
    prerequisites: entry ? prerequisitesOf(site, entry, meta?.prerequisites ?? []) : [],
    topics: meta?.topics ?? [],
    contents: landing ? [] : contentsOf(rendered),
    editUrl: entry && editUrlOf(site, entry.own ?? entry.shown),
    lastUpdated: entry && lastUpdatedIn(site, entry.shown, locale),
    notFound: notFoundOf(site, route),
    ...homeViewOf(site, route, rendered, hasBody),
    subpages: entry && !hasBody ? pagesBelow(site, entry) : [],
  };
}

function imagesOf(
  site: Site,
): Pick<View['site'], 'logo' | 'darkLogo' | 'logoReplacesTitle' | 'logoNeedsBackdrop' | 'icon'> {
  const { logo, darkLogo, logoReplacesTitle, logoNeedsBackdrop, icon } = brandingOf(site.project);
  const sourceOf = (image: SiteImage): string =>
    image.file === undefined ? image.href : hrefOf(site, image.address);
  return {
    logo: logo && sourceOf(logo),
    darkLogo: darkLogo && sourceOf(darkLogo),
    logoReplacesTitle,
    logoNeedsBackdrop,
    icon: icon ? sourceOf(icon) : hrefOf(site, defaultIconAddress),
  };
}

function lastUpdatedIn({ project }: Site, page: SourcePage, { tag, text }: Locale): View['lastUpdated'] {
  const day = lastUpdatedOf(project, page);
  if (day === undefined) return undefined;
  const date = new Date(day).toLocaleDateString(tag, { dateStyle: 'long', timeZone: 'UTC' });
  return { day, text: fill(text.lastUpdated, { date }) };
}

/** Where "Edit this page" leads. */
export function editUrlOf({ project }: Site, page: SourcePage): string | undefined {
  const { options, layout, root } = project;
  if (options.editUrl) return `${options.editUrl.replace(/\/$/, '')}/${encodePath(ownPathOf(root, page))}`;
  const url = layout.editUrlOf?.(page);
  return url && isSafeLink(url) ? url : undefined;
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
