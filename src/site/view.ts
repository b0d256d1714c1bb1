import type { Family } from '../options/families.ts';
import type { Text } from '../text/en.ts';

export interface Link {
  title: string;
  /** Missing for a heading in the sidebar, or a prerequisite, that is not a page. */
  href?: string;
}

export interface NavItem extends Link {
  children: NavItem[];
}

export interface TourView {
  name: string;
  /** Its first page. */
  href: string;
  total: number;
  /** The same array for every page of the tour. */
  items: NavItem[];
}

/** All that a component is told about a page. docs/theming.md describes it to those who replace one. */
export interface View {
  kind: 'page' | 'home' | 'missing';
  title: string;
  description?: string;
  href: string;
  site: {
    title: string;
    description?: string;
    base: string;
    home: string;
    logo?: string;
    icon: string;
    search: boolean;
  };
  /** The reader's language, and the interface's words in it. */
  lang: string;
  dir: 'ltr' | 'rtl';
  text: Text;
  /** The language of the body, which is the original's where a translation is missing. */
  content: { lang: string; dir: 'ltr' | 'rtl'; isFallback: boolean; hasTitle: boolean };
  canonical: string;
  /** The page's real translations, itself among them. */
  alternates: { lang: string; href: string }[];
  languages: { lang: string; name: string; href: string; isCurrent: boolean }[];
  /** Those that the tour uses. */
  families: Family[];
  tour?: TourView;
  /** The page's place in the tour, counted from 1. */
  position?: number;
  previous?: Link;
  next?: Link;
  prerequisites: Link[];
  topics: string[];
  contents: { id: string; text: string; isNested: boolean; isInTab: boolean }[];
  editUrl?: string;
  /** For a home page: every tour, and the pages that are in none. */
  tours: TourView[];
  otherPages: Link[];
}
