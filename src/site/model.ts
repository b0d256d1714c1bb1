import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import type { SourcePage } from '../source/page.ts';
import type { Project } from '../source/project.ts';
import type { Text } from '../text/en.ts';

/** A page as one language's readers meet it. */
export interface Entry {
  address: string;
  /** The language folder, or '' for the original language. */
  locale: string;
  /** The same for a page and its translations. */
  key: string;
  title: string;
  /** The page whose body is shown: the original's, if the translation is missing or empty. */
  shown: SourcePage;
  /** The file at this address, unless the translation is missing. */
  own?: SourcePage;
  original?: Entry;
  tour?: Tour;
  /** Its place in the tour, counted from 0. */
  index: number;
}

/** The pages of one `partof`, in one language, in reading order. */
export interface Tour {
  id: string;
  locale: string;
  name: string;
  entries: Entry[];
}

export interface Locale {
  folder: string;
  tag: string;
  name: string;
  text: Text;
  /** The address of its home page. */
  home: string;
}

export type Route = { address: string; locale: string } & (
  | { kind: 'page'; entry: Entry }
  | { kind: 'home'; entry?: Entry }
  | { kind: 'missing'; entry?: undefined }
  | { kind: 'redirect'; entry?: undefined; page: SourcePage; to: string }
);

export interface Site {
  project: Project;
  title: string;
  locales: Map<string, Locale>;
  tours: Tour[];
  entries: Entry[];
  /** For each key, its entry in each language. */
  translations: Map<string, Map<string, Entry>>;
  /** By output file. */
  routes: Map<string, Route>;
  /** Addresses that two pages or redirects ask for. */
  clashes: Diagnostic[];
}

export function isFallback(entry: Entry): boolean {
  return entry.shown !== entry.own;
}

/** Whether a sitemap lists it: no redirect, no 404 page, and no stand-in for a translation. */
export function isListed(route: Route): boolean {
  return (
    route.kind === 'home' ||
    (route.kind === 'page' && !isFallback(route.entry) && route.address !== '/404.html')
  );
}
