import type { SourceRelease } from '../../source/releases/release.ts';
import { hrefOf } from '../links.ts';
import { localeOf, type Entry, type Route, type Site } from '../model.ts';
import { firstPageOf, toursFor } from '../view/navigation.ts';

export interface SiteRelease extends SourceRelease {
  site: Site;
}

/** What stands at one file of the output. */
export interface ReleaseRoute<Release extends SiteRelease = SiteRelease> {
  release: Release;
  route: Route;
}

/** A release's language folder for readers of `locale`, or '' if it has no such translation. */
export function localeIn({ site }: SiteRelease, locale: string): string {
  return site.locales.has(locale) ? locale : '';
}

/** Where a reader enters a release. One that its generator keeps has no home page of its own. */
export function homeHrefOf(release: SiteRelease, wanted: string): string {
  const { site, address, status } = release;
  const locale = localeIn(release, wanted);
  const tours = address === undefined ? [] : toursFor(site, locale);
  const first = tours.map(firstPageOf).find((entry) => entry && isInRelease(release, entry));
  const fallback = address === undefined || status === 'latest' ? undefined : site.entries[0];
  return hrefOf(site, (first ?? fallback)?.address ?? localeOf(site, locale).home);
}

export function isInRelease({ site }: SiteRelease, entry: Entry): boolean {
  return entry.address !== '/404.html' && !site.project.layout.isOutsideReleases?.(entry.shown.path);
}

/** An address without what tells its release, so that it is the same in every one. */
export function sharedAddress({ address: start }: SiteRelease, address: string): string {
  return start === undefined ? address : address.replace(start, '/');
}
