import type { SidebarSettings } from '../../options/navigation-schema.ts';
import type { TextFile } from '../files/decode.ts';
import type { SourcePage } from '../pages/page.ts';

/** What a layout says about navigation. A plain folder says nothing. */
export interface LayoutNavigation {
  /** The generator's own sidebars, each of which is a tour. The `sidebar` option wins over them. */
  sidebars?: LayoutSidebar[];
  /** The generator's own header links. The `links` option wins over them. */
  links?: LayoutLink[];
  /** Whether `links` are only a guess at the site's header. One that leads nowhere is then left out, and no fault. */
  guessesLinks?: boolean;
  /** Whether the header also links to each line at the top of the sidebar. */
  linksToSections?: boolean;
  /** Links for the foot of every page. */
  footerLinks?: LayoutLink[];
  /** The files that the configuration was read from, the main one first. A diagnostic points into the one that has its value. */
  files?: TextFile[];
  /** Whether a page asks for no sidebar at all, as a landing page does. */
  showsNoSidebar?(page: SourcePage): boolean;
  /** What a page's front matter says of Previous or Next, or `false` for no such link. */
  stepOf?(page: SourcePage, side: 'previous' | 'next'): Step | false | undefined;
  /** The short mark that a page's front matter gives its line in the sidebar. */
  badgeOf?(page: SourcePage): string | undefined;
  /** Whether folders are sorted among the pages beside them, instead of after them. */
  mixesFoldersWithPages?: boolean;
  /** Whether a folder stands where the least order among its pages puts it. */
  ordersFoldersByPages?: boolean;
  /** Whether a page joins a named tour only by its own `partof`, even where the site has just one. */
  toursNeedPartof?: boolean;
  /** Whether `nav_order` alone switches from folders to the tree that `parent` keys describe. */
  nestsByParent?: boolean;
  /** Whether a translation is matched to its original by address, instead of by path. */
  translatesByAddress?: boolean;
  /** Whether two redirects from one address are only a warning in a build. */
  toleratesRedirectClashes?: boolean;
  /** Whether two pages at one address are only a warning. A folder's index page then wins, or else the first. */
  toleratesPageClashes?: boolean;
  /** Whether a redirect from `/v1.2` is the file `v1.2`, instead of `v1.2.html`. */
  redirectsKeepExtension?: boolean;
  /** Whether a relative link that starts with a name may also start from the content folder. */
  linksFromRoot?: boolean;
  /** Whether links leave out `.html`. The `cleanUrls` option wins over it. */
  cleanUrls?: boolean;
  /** Whether links to a folder's page leave out the final slash. */
  dropsFinalSlash?: boolean;
}

/** A label, and the same in other languages by language tag or folder name. */
export type Labelled = Pick<SidebarSettings, 'label' | 'translations'>;

/**
 * One sidebar. A page shows the one that has it among its `pages`, or else the first that lists it. Any other page
 * shows the site's only sidebar, or none if there are several.
 */
export interface LayoutSidebar extends Labelled {
  /** The same for a sidebar and its counterparts in other languages. Without a label, the tour is named after it. */
  id: string;
  items: LayoutItem[];
  /** The paths of pages that show it, whether or not it lists them. */
  pages?: string[];
  /** The language folder that it is written for. A language with no sidebar of its own has those of the originals. */
  locale?: string;
  /** The file that it is written in, if that is not among the navigation's `files`. */
  file?: TextFile;
}

/** A line of a generator's sidebar: what the `sidebar` option takes, and a little more. */
export type LayoutItem = string | LayoutItemSettings;

export interface LayoutItemSettings extends SidebarSettings {
  items?: LayoutItem[];
  /** Whether a `folder` gives its pages and subfolders in place, with no group around them. */
  isSpread?: boolean;
  /** Whether a `page` may be missing in some languages, the originals' too. */
  isOptional?: boolean;
  /** A short mark beside the label, such as 'New'. */
  badge?: Labelled;
}

/** A link or a menu in the header. A web address without a label is named after its host. */
export interface LayoutLink extends Labelled {
  /** An address without the base, a page's path, or a web address. Each reader is led to their own language. */
  href?: string;
  /** The id of a sidebar, whose first page it leads to. */
  sidebar?: string;
  /** Makes it a menu. A menu inside a menu is a group under its label. */
  items?: LayoutLink[];
  /** The language folder whose readers alone see it, or '' for readers of the originals. */
  locale?: string;
}

/** What is not given is as the sidebar has it. */
export interface Step {
  label?: string;
  /** A link, as the page would write it. */
  href?: string;
}
