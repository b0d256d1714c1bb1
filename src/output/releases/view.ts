import { entryId } from '../../diff/guide.ts';
import type { Release, Releases } from '../../pipeline/releases.ts';
import { visibilityOf } from '../../site/entries.ts';
import { hrefOf } from '../../site/links.ts';
import { localeOf, type Entry, type Route } from '../../site/model.ts';
import { homeHrefOf, localeIn } from '../../site/releases/model.ts';
import { changesAddress } from '../../site/releases/routes.ts';
import { allLinksOf } from '../../site/sidebar/tree.ts';
import { editUrlOf } from '../../site/view/create-view.ts';
import { headerItemsOf } from '../../site/view/header-links.ts';
import { canonicalOf } from '../../site/view/languages.ts';
import type { ReleaseLink, ReleaseNotice, View } from '../../site/view/view.ts';
import { encodePath, fileOfAddress } from '../../source/address.ts';
import { fill } from '../../text/fill.ts';
import { searchFolderOf } from '../search/search-index.ts';
import { pairFor } from './changes-page.ts';
import { comparisonOf, type ComparisonCache } from './comparisons.ts';
import { indexPathOf } from './index-files.ts';
import { describePage } from './manifest.ts';

/** A page of one release, among the others. */
interface Standpoint {
  releases: Releases;
  release: Release;
  route: Route;
  /** The page's id, unless it belongs to the whole site. */
  id?: string;
}

/** A page's view, with all that depends on the other releases. */
export async function withReleases(
  view: View,
  releases: Releases,
  release: Release,
  route: Route,
  cache: ComparisonCache,
): Promise<View> {
  const { latest } = releases;
  const { base } = latest.project;
  const { entry, locale } = route;
  const id = entry && releases.idOf(entry);
  const here = { releases, release, route, id };
  const notice = release === latest ? undefined : await noticeOf(here, view, cache);
  const sameInLatest = notice?.hasChanged === false ? counterpartIn(latest, here) : undefined;
  const earlier = releases.before(release);
  const isNew = id !== undefined && earlier !== undefined && !releases.entryIn(earlier, id, locale);

  return {
    ...view,
    ...(release.address !== undefined && headerOf(view, here)),
    site: { ...view.site, base, searchIndex: base + encodePath(searchFolderOf(release)) },
    noindex: view.noindex || release.noindex === true,
    canonical: sameInLatest ? canonicalOf(latest.site, sameInLatest) : view.canonical,
    alternates: release === latest ? view.alternates : [],
    badges: isNew ? [...view.badges, fill(view.text.releaseNew, { release: release.label })] : view.badges,
    editUrl: release.project.isSnapshot ? editUrlInWorking(here) : view.editUrl,
    releases: {
      all: releases.all.map((other) => linkTo(other, here)),
      changesHref: route.kind === 'changes' ? undefined : changesHrefOf(here),
      notice,
      isEntrance: hrefOf(release.site, route.address) === homeHrefOf(release, locale),
      index: base + encodePath(indexPathOf(localeIn(latest, locale))),
      name: release.name,
      pageId: entry && visibilityOf(entry).isListed ? id : undefined,
    },
  };
}

/** The generator's one configuration describes every release's header, and may name what only the latest has. */
function headerOf(
  { menu: own }: View,
  { releases: { latest }, route }: Standpoint,
): Pick<View, 'menu' | 'links'> {
  const ofLatest = headerItemsOf(latest.site, localeOf(latest.site, localeIn(latest, route.locale)));
  const menu = ofLatest.map((item) => own.find(({ title }) => title === item.title) ?? item);
  return { menu, links: menu.flatMap(allLinksOf) };
}

/** The same page in another release. Nothing leads to an unlisted one. */
function counterpartIn(other: Release, { releases, release, route, id }: Standpoint): Entry | undefined {
  const found = id === undefined ? undefined : releases.entryIn(other, id, route.locale);
  return found && (other === release || visibilityOf(found).isListed) ? found : undefined;
}

function linkTo(other: Release, here: Standpoint): ReleaseLink {
  const { label, status } = other;
  const isHome = here.route.kind === 'home';
  const counterpart = isHome ? undefined : counterpartIn(other, here);
  const href = counterpart ? hrefOf(other.site, counterpart.address) : homeHrefOf(other, here.route.locale);
  const lacksPage = !counterpart && !isHome && here.id !== undefined;
  return { label, status, href, isCurrent: other === here.release, lacksPage };
}

/** Nothing, if a page of the author's has that address. */
function changesHrefOf({ releases, release, route }: Standpoint): string | undefined {
  const { latest, routes } = releases;
  const address = [route.locale, '']
    .flatMap((locale) => changesAddress(release, latest, locale) ?? [])
    .find((each) => routes.get(fileOfAddress(each))?.route.kind === 'changes');
  return address && hrefOf(latest.site, address);
}

async function noticeOf(here: Standpoint, { text }: View, cache: ComparisonCache): Promise<ReleaseNotice> {
  const { releases, release, route, id } = here;
  const { latest } = releases;
  const [older, newer] = pairFor(releases, release);
  const notice = { latest: linkTo(latest, here), latestName: latest.name, since: older.label };
  const [before, after] = [counterpartIn(older, here), counterpartIn(newer, here)];
  if (!before || !after || !id) return notice;

  const pages = await Promise.all([
    describePage(releases, older, before),
    describePage(releases, newer, after),
  ]);
  const hasChanged = comparisonOf(...pages, text, cache) !== '';
  const guide =
    hasChanged && route.entry && visibilityOf(route.entry).isListed ? changesHrefOf(here) : undefined;
  return { ...notice, hasChanged, changesHref: guide && `${guide}#${encodeURIComponent(entryId(id))}` };
}

/** A released page cannot be edited. The latest's readers are led to the page that the next release will have. */
function editUrlInWorking(here: Standpoint): string | undefined {
  const working = here.releases.all.find(({ origin }) => origin === 'working');
  const entry = working && here.release.status === 'latest' ? counterpartIn(working, here) : undefined;
  return entry && working && editUrlOf(working.site, entry.own ?? entry.shown);
}
