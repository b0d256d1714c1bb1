import type { Diagnostic, Place } from '../diagnostics/diagnostic.ts';
import { fileOfAddress } from '../source/address.ts';
import type { SourcePage } from '../source/pages/page.ts';
import type { Project } from '../source/project.ts';
import type { Text } from '../text/en.ts';
import type { Chapter, DifferencesRoute } from './differences.ts';
import { visibilityOf } from './entries.ts';
import type { SettingDiagnostic } from './settings.ts';

/** A page as one language's readers meet it. */
export interface Entry {
  address: string;
  /** The language folder, or '' for the original language. */
  locale: string;
  /** The same for a page and its translations. */
  key: string;
  /** Its original's path in the content folder, or else its own without the language folder. */
  path: string;
  title: string;
  /** The page whose body is shown: the original's, if the translation is missing or empty. */
  shown: SourcePage;
  /** The file at this address, unless the translation is missing. */
  own?: SourcePage;
  original?: Entry;
  tour?: Tour;
  /** Its place in the reading order, counted from 0. A page that the sidebar leaves out has none. */
  index?: number;
}

/** A line of the sidebar: a page, a link, or a group that may have a page of its own. */
export interface NavNode {
  entry?: Entry;
  /** Replaces the page's own label. */
  label?: string;
  /** A link, as it was written. */
  href?: string;
  children: NavNode[];
  /** Whether a group is unfolded on pages outside it too. */
  isOpen?: boolean;
  /** A short mark that the sidebar's configuration gives it. */
  badge?: string;
}

/** The pages that share a sidebar, in one language. */
export interface Tour {
  /** Their `partof` or their sidebar's id, or '' if they have none. */
  id: string;
  locale: string;
  name: string;
  /** Whether it only gathers the pages that the site's real tours leave over. */
  isLeftover: boolean;
  tree: NavNode[];
  /** In reading order. A generator's sidebar may list pages of another tour too. */
  entries: Entry[];
}

/** What sorting a site's pages into tours gives. */
export interface Tours {
  tours: Tour[];
  /** The entries that stand in for missing translations. */
  fallbacks: Entry[];
  diagnostics: Site['diagnostics'];
}

export interface Locale {
  folder: string;
  tag: string;
  name: string;
  text: Text;
  /** The site's name and description, where the configuration translates them. */
  title?: string;
  description?: string;
  /** The address of its home page. */
  home: string;
}

export type Route = { address: string; locale: string } & (
  | { kind: 'page'; entry: Entry }
  | { kind: 'home'; entry?: Entry }
  | { kind: 'differences'; entry?: undefined; tour: Tour; chapters: Chapter[]; chapter?: Chapter }
  | { kind: 'missing'; entry?: undefined }
  | { kind: 'changes'; entry?: undefined }
  | { kind: 'redirect'; entry?: undefined; page: SourcePage; to: string }
  | { kind: 'redirect'; entry?: undefined; page?: undefined; to: string; place: Place }
);

export interface Site {
  project: Project;
  title: string;
  locales: Map<string, Locale>;
  /** The language folder that holds the originals, or '' if they lie outside those folders. */
  originalsFolder: string;
  tours: Tour[];
  entries: Entry[];
  /** For each key, its entry in each language. */
  translations: Map<string, Map<string, Entry>>;
  /** The main page of each tour's differences. It is written only if the tour turns out to have some. */
  differences: Map<Tour, DifferencesRoute>;
  /** By output file. */
  routes: Map<string, Route>;
  /** In a site with releases: finds an address that is none of this release's own. */
  findInReleases?: (address: string) => { href: string; route?: Route } | undefined;
  /** Addresses that two pages or redirects ask for. */
  clashes: Diagnostic[];
  /** Other faults in addresses and navigation. */
  diagnostics: (Diagnostic | SettingDiagnostic)[];
}

export function localeOf(site: Site, folder: string): Locale {
  const locale = site.locales.get(folder === site.originalsFolder ? '' : folder);
  if (!locale) throw new Error(`no language for the folder '${folder}'`);
  return locale;
}

export function isFallback(entry: Entry): boolean {
  return entry.shown !== entry.own;
}

/** The address that search engines should use. An index page that is also the home page has two. */
export function mainAddressOf(site: Site, entry: Entry): string {
  const home = site.locales.get(entry.locale)?.home;
  return home !== undefined && site.routes.get(fileOfAddress(home))?.entry === entry ? home : entry.address;
}

/** Whether a sitemap lists it: no redirect, no 404 page, no second address, and no stand-in for a translation. */
export function isInSitemap(site: Site, route: Route): boolean {
  const { kind, entry, address } = route;
  if (!entry) return kind === 'home';
  if (!visibilityOf(entry).isInSitemap) return false;
  return !isFallback(entry) && address !== '/404.html' && address === mainAddressOf(site, entry);
}
