import { extname } from 'node:path';
import type { RenderedPage } from '../plugins/page/facts.ts';
import { encodePath } from '../source/address.ts';
import { languageTagOf } from '../source/languages.ts';
import type { SourcePage } from '../source/page.ts';
import { alternatesOf, fullAddress, languagesOf } from './languages.ts';
import { hrefOf } from './links.ts';
import { directionOf } from './locales.ts';
import { isFallback, type Entry, type Locale, type Route, type Site } from './model.ts';
import { tourView } from './navigation.ts';
import { findNamed, stepFrom } from './neighbours.ts';
import type { Link, View } from './view.ts';

/** Where tabtour's own files lie in the output. */
export const assetFolder = '_tabtour';

export function iconAddress(logo: string | undefined): string {
  return `/${assetFolder}/${logo ? `logo${extname(logo)}` : 'favicon.svg'}`;
}

export function localeOf(site: Site, folder: string): Locale {
  const locale = site.locales.get(folder);
  if (!locale) throw new Error(`no language for the folder '${folder}'`);
  return locale;
}

export function createView(
  site: Site,
  route: Route,
  rendered: RenderedPage,
  families: ReadonlySet<string>,
): View {
  const { options, jekyll, base } = site.project;
  const { entry } = route;
  const locale = localeOf(site, route.locale);
  const linkTo = (other: Entry | undefined): Link | undefined =>
    other && { title: other.title, href: hrefOf(site, other.address) };
  const meta = entry?.own?.meta ?? entry?.shown.meta;
  const fallsBack = entry !== undefined && isFallback(entry);
  const contentLang = entry ? languageOf(site, entry.shown) : locale.tag;
  const siteDescription = options.description ?? jekyll?.description;
  const icon = hrefOf(site, iconAddress(options.logo));
  const isHome = route.kind === 'home';

  return {
    kind: route.kind === 'redirect' ? 'page' : route.kind,
    title: isHome ? site.title : (entry?.title ?? locale.text.notFound),
    description:
      meta?.description ??
      (isHome ? siteDescription : rendered.summary || siteDescription) ??
      entry?.title ??
      site.title,
    href: hrefOf(site, route.address),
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
      hasTitle: entry?.shown.heading !== undefined,
    },
    canonical: fullAddress(site, fallsBack ? entry.shown.address : route.address),
    alternates: fallsBack ? [] : alternatesOf(site, route),
    languages: languagesOf(site, route),
    families: options.families.filter(({ param }) => families.has(param)),
    tour: entry?.tour && tourView(site, entry.tour),
    position: entry?.tour && entry.index + 1,
    previous: entry && linkTo(stepFrom(entry, 'previous')),
    next: entry && linkTo(stepFrom(entry, 'next')),
    prerequisites: entry
      ? (meta?.prerequisites ?? []).map((name) => linkTo(findNamed(entry, name)) ?? { title: name })
      : [],
    topics: meta?.topics ?? [],
    contents: contentsOf(rendered),
    editUrl:
      entry &&
      options.editUrl &&
      `${options.editUrl.replace(/\/$/, '')}/${encodePath((entry.own ?? entry.shown).path)}`,
    tours: isHome ? toursFor(site, route.locale) : [],
    otherPages: isHome
      ? site.entries
          .filter(
            (other) =>
              other.locale === route.locale &&
              !other.tour &&
              other !== entry &&
              other.address !== '/404.html',
          )
          .flatMap((other) => linkTo(other) ?? [])
      : [],
  };
}

/** A page outside the language folders may still say that it is in another language. */
function languageOf(site: Site, page: SourcePage): string {
  const declared = page.locale ? undefined : page.meta.language;
  return (
    (declared && (site.project.languages.get(declared) ?? languageTagOf(declared))) ||
    localeOf(site, page.locale).tag
  );
}

/** Each tour in the reader's language if it has a translation, and otherwise in the original's. */
function toursFor(site: Site, locale: string): View['tours'] {
  const own = site.tours.filter((tour) => tour.locale === locale);
  const others = site.tours.filter((tour) => !tour.locale && !own.some(({ id }) => id === tour.id));
  const longestFirst = (tours: typeof own): typeof own =>
    tours.sort((a, b) => b.entries.length - a.entries.length);
  return [...longestFirst(own), ...longestFirst(others)].map((tour) => tourView(site, tour));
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
