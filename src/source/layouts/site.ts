import type { Place } from '../../diagnostics/diagnostic.ts';

/** What a generator's configuration says of the site. tabtour's own options and flags win over each value. */
export interface LayoutSite {
  title?: string;
  description?: string;
  /** The site's full address. A path in it is the base. */
  url?: string;
  base?: string;
  /** The language of the originals. */
  language?: string;
  /** Whether a page shows the date of its last commit. */
  lastUpdated?: boolean;
  /** The image for link previews: an address without the base, or a web address. */
  image?: string;
  logo?: Logo;
  /** The icon for the browser's tab: a file's absolute path, or a web address. */
  favicon?: string;
  /** Every language of the site. Where any is declared that has no `href`, no folder is taken for a language by its name. */
  locales?: DeclaredLocale[];
}

/** Each image is a file's absolute path, or a web address. */
export interface Logo {
  light: string;
  dark?: string;
  /** Whether the image spells the site's name, so that the header does not repeat it. */
  replacesTitle?: boolean;
  /** Whether the generator shows it on a dark header in the light theme too. Such a logo is often white. */
  needsBackdrop?: boolean;
}

export interface DeclaredLocale {
  /** The first part of its pages' paths, or '' for originals that lie in no language folder. */
  folder: string;
  /** A language tag, as the configuration spells it. */
  language: string;
  /** Its name in the language menu. */
  label?: string;
  /** The site's name and description in this language. */
  title?: string;
  description?: string;
  /** The web address of a translation that is a site of its own. */
  href?: string;
}

/** A redirect that a generator's configuration declares. */
export interface LayoutRedirect {
  /** An address, without the base. */
  from: string;
  /** A link as the content folder's root would write it: an address, a page's path or a web address. It may have a fragment. */
  to: string;
  /** Where it is declared. */
  place: Place;
}
