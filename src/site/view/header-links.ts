import { isSafeLink, type HeaderLink } from '../../options/navigation-schema.ts';
import type { LayoutLink } from '../../source/layouts/navigation.ts';
import { configuredHref, createLinkResolver, hrefOf, siteRoot } from '../links.ts';
import { localeFolderOf } from '../locales.ts';
import type { Locale, Site } from '../model.ts';
import { labelIn } from '../settings.ts';
import { allLinksOf, linksOf } from '../sidebar/tree.ts';
import { firstPageOf, toursFor, tourView } from './navigation.ts';
import type { HeaderItem, View } from './view.ts';

const repositoryHosts = new Map([
  ['github.com', 'GitHub'],
  ['gitlab.com', 'GitLab'],
  ['codeberg.org', 'Codeberg'],
  ['bitbucket.org', 'Bitbucket'],
]);

/** The header's links and menus, from the options or else from the generator's configuration. */
export function configuredLinksOf(site: Site): LayoutLink[] {
  const { options, layout } = site.project;
  const fromOption = (link: HeaderLink): LayoutLink =>
    typeof link === 'string' ? { href: link } : { ...link, items: link.items?.map(fromOption) };
  if (options.links) return options.links.map(fromOption);
  const { links = [], guessesLinks } = layout.navigation ?? {};
  return guessesLinks ? withoutDeadLinks(site, links) : links;
}

function withoutDeadLinks(site: Site, links: LayoutLink[]): LayoutLink[] {
  const isLive = (href: string): boolean =>
    isSafeLink(href) && createLinkResolver(site)(href, siteRoot).missing === undefined;
  return links.map(({ href, items, ...link }) => ({
    ...link,
    href: href && isLive(href) ? href : undefined,
    items: items && withoutDeadLinks(site, items),
  }));
}

/** Every page of a language has the same. */
const known = new WeakMap<Locale, HeaderItem[]>();

/** The header's links and menus as one language's readers see them. */
export function headerItemsOf(site: Site, locale: Locale): HeaderItem[] {
  const { options, layout } = site.project;
  let items = known.get(locale);
  if (items) return items;
  const sections = !options.links && layout.navigation?.linksToSections ? sectionsOf(site, locale) : [];
  items = [...sections, ...resolveLinks(site, configuredLinksOf(site), locale)];
  known.set(locale, items);
  return items;
}

export function footerLinksOf(site: Site, locale: Locale): View['footerLinks'] {
  return resolveLinks(site, site.project.layout.navigation?.footerLinks ?? [], locale).flatMap(allLinksOf);
}

/** A link to the start of each line at the top of the sidebar. */
function sectionsOf(site: Site, locale: Locale): HeaderItem[] {
  const [tour] = toursFor(site, locale.folder);
  if (!tour) return [];
  return tourView(site, tour).items.map((item) => ({
    title: item.title,
    href: linksOf(item)[0]?.href,
    children: [],
  }));
}

function resolveLinks(site: Site, configured: LayoutLink[], locale: Locale): HeaderItem[] {
  const isForReader = (link: LayoutLink): boolean =>
    link.locale === undefined ||
    localeFolderOf({ locale: link.locale }, site.originalsFolder) === locale.folder;

  const targetOf = ({ href, sidebar }: LayoutLink): string | undefined => {
    if (href !== undefined) return configuredHref(site, href, locale.folder);
    if (sidebar === undefined) return undefined;
    const tours = toursFor(site, locale.folder);
    // The `sidebar` option replaces the generator's sidebars with one.
    const tour = site.project.options.sidebar ? tours[0] : tours.find(({ id }) => id === sidebar);
    const first = tour && firstPageOf(tour);
    return first && hrefOf(site, first.address);
  };

  const itemsOf = (links: LayoutLink[]): HeaderItem[] =>
    links.filter(isForReader).flatMap((link) => {
      const href = targetOf(link);
      const children = itemsOf(link.items ?? []);
      if (href === undefined && children.length === 0) return [];
      return [{ title: labelIn(locale, link) ?? nameOfHost(href ?? ''), href, children }];
    });
  return itemsOf(configured);
}

function nameOfHost(href: string): string {
  if (href.startsWith('mailto:')) return href.slice('mailto:'.length);
  const host = URL.parse(href)?.hostname.replace(/^www\./, '') || href;
  return repositoryHosts.get(host) ?? host;
}
