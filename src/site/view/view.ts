import type { Family } from '../../options/families.ts';
import type { HeadTag } from '../../plugins/page/facts.ts';
import type { Picture } from '../../source/pages/landing.ts';
import type { Text } from '../../text/en.ts';

export interface Link {
  title: string;
  /** Missing for a heading in the sidebar, or a prerequisite, that is not a page. */
  href?: string;
}

export interface NavItem extends Link {
  children: NavItem[];
  /** Whether a group is unfolded on pages outside it too. */
  isOpen?: boolean;
  /** Whether it is a link from the `sidebar` option, and no page of the tour. */
  isLink?: boolean;
  /** Whether it stands for a group whose items a long sidebar leaves out. */
  isTrimmed?: boolean;
  /** Short marks, such as 'Draft' or 'Scala 3 only'. */
  badges?: string[];
}

/** A link in the header, or with `children` a menu. */
export interface HeaderItem extends Link {
  children: HeaderItem[];
}

/** What `hero` and `features` in front matter show. Texts are HTML, but for the labels of links. */
export interface LandingView {
  hero?: {
    /** Without one, the page's title is shown. */
    heading?: string;
    slogan?: string;
    tagline?: string;
    picture?: Picture;
    actions: (Required<Link> & { isPrimary: boolean })[];
  };
  features: {
    title: string;
    details?: string;
    icon?: string;
    picture?: Picture;
    href?: string;
    linkText?: string;
  }[];
}

export interface TourView {
  name: string;
  /** Its first page. */
  href: string;
  total: number;
  /** The same array for every page of the tour. */
  items: NavItem[];
  /** The marks that all its pages share, which its items then leave out. */
  badges: string[];
}

/** The same page in one release, or else that release's first page. */
export interface ReleaseLink {
  label: string;
  href: string;
  status: 'unreleased' | 'latest' | 'old';
  isCurrent: boolean;
  lacksPage: boolean;
}

/** What a page of any release but the latest tells its reader. */
export interface ReleaseNotice {
  latest: ReleaseLink;
  latestName: string;
  /** The label of the older of the two. */
  since: string;
  /** Set if both have the page. */
  hasChanged?: boolean;
  /** The page's entry among the changes. */
  changesHref?: string;
}

export interface ReleasesView {
  /** Newest first. */
  all: ReleaseLink[];
  /** The changes between this release and the latest. */
  changesHref?: string;
  notice?: ReleaseNotice;
  /** Whether the picker leads here from a page that this release lacks. */
  isEntrance: boolean;
  /** For the script that compares releases: the address of their list, and this release and page in it. */
  index: string;
  name: string;
  pageId?: string;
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
    /** The logo for the dark theme, if that has another. */
    darkLogo?: string;
    /** Whether the logo spells the site's name. */
    logoReplacesTitle: boolean;
    /** Whether the logo was made for a dark header. */
    logoNeedsBackdrop?: boolean;
    icon: string;
    search: boolean;
    /** The folder of the search index. Each release has its own. */
    searchIndex: string;
  };
  /** The reader's language, and the interface's words in it. */
  lang: string;
  dir: 'ltr' | 'rtl';
  text: Text;
  /** The language of the body, which is the original's where a translation is missing. */
  content: { lang: string; dir: 'ltr' | 'rtl'; isFallback: boolean; hasTitle: boolean };
  /** The header's links and menus. */
  menu: HeaderItem[];
  /** The same as one list, with each menu's links in its place. */
  links: Required<Link>[];
  /** For the foot of the page. */
  footerLinks: Required<Link>[];
  canonical: string;
  /** The image for link previews. */
  image?: string;
  /** What the author adds to the document's head. The page has these whichever `Head` it has. */
  head: HeadTag[];
  landing?: LandingView;
  /** A notice from the page's front matter, as HTML. */
  banner?: string;
  /** Whether search engines are asked to leave the page out. The page says so whichever `Head` it has. */
  noindex: boolean;
  /** The stylesheets that only some pages need. The page has them whichever `Head` it has. */
  stylesheets: string[];
  /** For the site's 404 page: the script that finds the one in the address's language, and each language's home. */
  notFound?: { script: string; homes: string[] };
  /** The page's real translations, itself among them. Empty unless the site's full address is known. */
  alternates: { lang: string; href: string }[];
  languages: { lang: string; name: string; href: string; isCurrent: boolean }[];
  /** Set in a site that has several. */
  releases?: ReleasesView;
  /** The tour's main family, and those that the page uses. */
  families: Family[];
  /** Whether any of the site's pages has tabs for versions, and not only for alternatives such as npm and Yarn. */
  hasVersions: boolean;
  tour?: TourView;
  /** Whether there is anywhere else for a sidebar to lead. */
  hasSidebar: boolean;
  /** The site's other tours, for the sidebar. */
  otherTours: NavItem[];
  /** The page of differences of its tour, or on a home page of each tour, under the tour's name. */
  differences: (Required<Link> & { versions: string })[];
  /** This page's own section there. */
  ownDifferences?: Required<Link>;
  /** The groups that the page lies in, from the outermost. */
  breadcrumbs: Link[];
  /** The page's place in the tour, counted from 1. A tour of one page, and a reference manual, have none. */
  position?: number;
  /** Short marks, such as 'Draft' or 'Scala 3 only'. */
  badges: string[];
  /** For a page that is not about every version: what to tell readers of the `others`. */
  only?: {
    family: Family;
    others: string[];
    notice: string;
    /** This page in the version that it is about. */
    switchTo: Required<Link>;
    /** The page that its author names for the other versions. */
    counterpart?: Required<Link>;
    /** The next page of the tour that applies to them. */
    next?: Link;
  };
  /** For an outdated page: the one that replaces it. */
  newVersion?: string;
  previous?: Link;
  next?: Link;
  prerequisites: Link[];
  /** For a group's own page that has no body: the group's items, to show in its place. */
  subpages: Required<Link>[];
  topics: string[];
  contents: { id: string; text: string; isNested: boolean; isInTab: boolean }[];
  editUrl?: string;
  /** The day of the page's last change, as `2024-03-09` and in the reader's words. */
  lastUpdated?: { day: string; text: string };
  /** The page as Markdown. With a `family`, each of its versions has a copy beside that one. */
  markdown?: {
    href: string;
    family?: Family;
    /** For a page with other families too: the file from which the browser joins the reader's copy. */
    parts?: string;
  };
  /** For a home page: every tour, and the pages that are in none. */
  tours: TourView[];
  otherPages: Link[];
  /** For a home page: whether its body is an index page of the author's, which needs no introduction. */
  hasOwnBody: boolean;
  /** For a home page: whether it lists the site's pages. A landing page may lead the way itself. */
  showsOutline: boolean;
}
