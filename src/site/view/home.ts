import type { RenderedPage } from '../../plugins/page/facts.ts';
import type { SourcePage } from '../../source/pages/page.ts';
import { isHidden } from '../entries.ts';
import type { Route, Site } from '../model.ts';
import { toursFor, tourView } from './navigation.ts';
import { linkTo } from './neighbours.ts';
import type { Link, View } from './view.ts';

type HomeView = Pick<View, 'tours' | 'otherPages' | 'hasOwnBody' | 'showsOutline'>;

/** What only a home page shows. */
export function homeViewOf(site: Site, route: Route, rendered: RenderedPage, hasBody: boolean): HomeView {
  if (route.kind !== 'home') return { tours: [], otherPages: [], hasOwnBody: false, showsOutline: false };
  return {
    tours: toursFor(site, route.locale).map((tour) => tourView(site, tour)),
    otherPages: otherPagesOf(site, route),
    hasOwnBody: hasBody,
    showsOutline: !(route.entry && leadsTheWay(site, route.entry.shown, rendered)),
  };
}

/** Whether a landing page has its own ways into the site: its features, or a body that its generator shows alone. */
function leadsTheWay({ project }: Site, page: SourcePage, rendered: RenderedPage): boolean {
  if (!page.landing) return false;
  const { hero, features } = page.landing;
  const standsAlone =
    features.length > 0 ||
    (project.layout.navigation?.showsNoSidebar?.(page) && rendered.passages.length > 0);
  const hasLinks =
    Boolean(hero?.actions.length) || features.some(({ link }) => link) || rendered.links.length > 0;
  return Boolean(standsAlone) && hasLinks;
}

/** The pages that no tour of the home page's list leads to, unless they ask to be left out. */
function otherPagesOf(site: Site, home: Route): Link[] {
  return site.entries
    .filter((entry) => entry.locale === home.locale && entry !== home.entry && entry.address !== '/404.html')
    .filter((entry) => (entry.index === undefined || entry.tour?.isLeftover) && !isHidden(entry))
    .flatMap((entry) => linkTo(site, entry) ?? []);
}
