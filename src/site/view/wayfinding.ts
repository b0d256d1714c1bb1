import { isSafeLink } from '../../options/navigation-schema.ts';
import { placingOf } from '../entries.ts';
import { createLinkResolver, hrefOf } from '../links.ts';
import { localeOf, mainAddressOf, type Entry, type Route, type Site, type Tour } from '../model.ts';
import { isInChapter } from '../sidebar/chapters.ts';
import { groupsAround, toursFor, tourView } from './navigation.ts';
import { linkTo, stepFrom } from './neighbours.ts';
import type { Link, View } from './view.ts';

type Wayfinding = Pick<
  View,
  'tour' | 'hasSidebar' | 'otherTours' | 'breadcrumbs' | 'position' | 'previous' | 'next'
>;

/** Where a page stands, and where a reader can go from it. */
export function wayfindingOf(site: Site, route: Route): Wayfinding {
  if (route.kind !== 'page') return { hasSidebar: false, otherTours: [], breadcrumbs: [] };
  const { entry, locale } = route;
  const asksForNone = entry.tour?.isLeftover && site.project.layout.navigation?.showsNoSidebar?.(entry.shown);
  if (asksForNone || entry.shown.landing) return { hasSidebar: false, otherTours: [], breadcrumbs: [] };
  const tour = entry.tour && tourView(site, entry.tour);
  const otherTours = toursFor(site, locale)
    .filter((other) => other !== entry.tour)
    .map((other) => ({ title: other.name, href: tourView(site, other).href, children: [] }));

  const href = hrefOf(site, entry.address);
  const listsOthers = tour?.items.some((item) => item.href !== href || item.children.length > 0) ?? false;
  // A site's own Sidebar component may count on a tour.
  const isReplaced = site.project.options.components.Sidebar !== undefined;
  const isInOrder = entry.tour?.isLeftover === false;
  return {
    tour,
    hasSidebar: isReplaced ? tour !== undefined : listsOthers || otherTours.length > 0,
    otherTours,
    breadcrumbs: breadcrumbsOf(site, entry, isInOrder && otherTours.length > 0),
    position: positionOf(site, entry),
    previous: stepLink(site, entry, 'previous'),
    next: stepLink(site, entry, 'next'),
  };
}

function stepLink(site: Site, entry: Entry, side: 'previous' | 'next'): Link | undefined {
  const given = site.project.layout.navigation?.stepOf?.(entry.shown, side);
  if (given === false) return undefined;
  if (given?.href !== undefined && isSafeLink(given.href)) {
    const { href, route } = createLinkResolver(site)(given.href, entry.shown, entry.locale);
    return { title: given.label ?? route?.entry?.title ?? href, href };
  }
  const link = linkTo(site, stepFrom(site, entry, side));
  return link && { ...link, title: given?.label ?? link.title };
}

function breadcrumbsOf(site: Site, entry: Entry, namesTour: boolean): Link[] {
  const groups = groupsAround(site, entry);
  if (!entry.tour || groups.length === 0) return [];
  const { home, text } = localeOf(site, entry.locale);
  const { name, href } = tourView(site, entry.tour);
  return [namesTour ? { title: name, href } : { title: text.home, href: hrefOf(site, home) }, ...groups];
}

function positionOf(site: Site, entry: Entry): number | undefined {
  const isHome = mainAddressOf(site, entry) === localeOf(site, entry.locale).home;
  if (!entry.tour || entry.index === undefined || !isReadThrough(entry.tour)) return undefined;
  return isHome && placingOf(entry).num === undefined ? undefined : entry.index + 1;
}

/** Progress means nothing in a reference manual, which is what folders of unnumbered pages are taken for. */
function isReadThrough({ id, isLeftover, entries, tree }: Tour): boolean {
  if (isLeftover || entries.length < 2) return false;
  const isFlat = tree.every(({ children }) => children.length === 0);
  return (
    id !== '' || isFlat || entries.some((entry) => placingOf(entry).num !== undefined || isInChapter(entry))
  );
}
