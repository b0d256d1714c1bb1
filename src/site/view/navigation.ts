import { placingOf } from '../entries.ts';
import { configuredHref, hrefOf } from '../links.ts';
import { localeOf, type Entry, type NavNode, type Site, type Tour } from '../model.ts';
import { linksOf } from '../sidebar/tree.ts';
import { badgesOf } from '../versions.ts';
import type { Link, NavItem, TourView } from './view.ts';

interface Navigation {
  view: TourView;
  /** For each page, the groups around it. */
  ancestors: Map<Entry, Link[]>;
  items: Map<Entry, NavItem>;
}

const known = new WeakMap<Tour, Navigation>();

export function tourView(site: Site, tour: Tour): TourView {
  return navigationOf(site, tour).view;
}

export function groupsAround(site: Site, entry: Entry): Link[] {
  return (entry.tour && navigationOf(site, entry.tour).ancestors.get(entry)) ?? [];
}

/** The links in the group that a page leads. */
export function pagesBelow(site: Site, entry: Entry): Required<Link>[] {
  const item = entry.tour && navigationOf(site, entry.tour).items.get(entry);
  return item?.children.flatMap(linksOf) ?? [];
}

/** Each tour in the reader's language if it has a translation, and otherwise in the original's. */
export function toursFor(site: Site, locale: string): Tour[] {
  const real = site.tours.filter((tour) => !tour.isLeftover && tour.entries.length > 0);
  const own = real.filter((tour) => tour.locale === locale);
  const ownIds = new Set(own.map(({ id }) => id));
  const others = real.filter((tour) => !tour.locale && !ownIds.has(tour.id));
  const longestFirst = (tours: Tour[]): Tour[] => tours.sort((a, b) => b.entries.length - a.entries.length);
  return [...longestFirst(own), ...longestFirst(others)];
}

/** Where a link to a tour leads: to the first page that shows its sidebar. */
export function firstPageOf(tour: Tour): Entry | undefined {
  return tour.entries.find((entry) => entry.tour === tour) ?? tour.entries[0];
}

/** A tour's sidebar is worked out once for all its pages. */
function navigationOf(site: Site, tour: Tour): Navigation {
  let navigation = known.get(tour);
  if (!navigation) known.set(tour, (navigation = createNavigation(site, tour)));
  return navigation;
}

function createNavigation(site: Site, tour: Tour): Navigation {
  const { text } = localeOf(site, tour.locale);
  const badges = new Map(
    tour.entries.map((entry) => [entry, badgesOf(entry, site.project.options.families, text)]),
  );
  const [first = [], ...rest] = badges.values();
  const shared = first.filter((badge) => rest.length > 0 && rest.every((others) => others.includes(badge)));
  const ancestors: Navigation['ancestors'] = new Map();
  const items: Navigation['items'] = new Map();

  const itemOf = (
    { entry, label, href: written, children, isOpen, badge }: NavNode,
    above: Link[],
  ): NavItem => {
    const title = label ?? (entry ? labelOf(entry) : '');
    const href = entry ? hrefOf(site, entry.address) : written && configuredHref(site, written, tour.locale);
    if (entry && !ancestors.has(entry)) ancestors.set(entry, above);
    const inside = [...above, { title, href }];
    const item: NavItem = { title, href, children: children.map((child) => itemOf(child, inside)) };
    const ofPage = (entry && badges.get(entry)?.filter((each) => !shared.includes(each))) ?? [];
    const given = badge ?? (entry && site.project.layout.navigation?.badgeOf?.(entry.shown));
    const own = given ? [given, ...ofPage] : ofPage;
    if (own.length > 0) item.badges = own;
    if (written) item.isLink = true;
    if (isOpen) item.isOpen = true;
    if (entry && !items.has(entry)) items.set(entry, item);
    return item;
  };

  const view = {
    name: tour.name,
    href: hrefOf(site, firstPageOf(tour)?.address ?? '/'),
    total: tour.entries.length,
    items: tour.tree.map((node) => itemOf(node, [])),
    badges: shared,
  };
  return { view, ancestors, items };
}

/** A translation's own title is better than its original's label. */
function labelOf(entry: Entry): string {
  return (entry.own ? entry.own.meta.label : placingOf(entry).label) ?? entry.title;
}
