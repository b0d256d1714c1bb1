import type { HeaderLink, SidebarItem } from '../../options/navigation-schema.ts';
import type { TextFile } from '../files/decode.ts';

/** What a layout says about navigation. A plain folder says nothing. */
export interface LayoutNavigation {
  /** The generator's own list of pages. The `sidebar` option wins over it. */
  sidebar?: SidebarItem[];
  /** The generator's own header links. The `links` option wins over them. */
  links?: HeaderLink[];
  /** The file that those two were read from, for diagnostics. */
  file?: TextFile;
  /** What the generator's files say of a folder, given its path in the content folder. */
  folder?(path: string): FolderSettings | undefined;
  /** Whether folders are sorted among the pages beside them, instead of after them. */
  mixesFoldersWithPages?: boolean;
  /** Whether a page joins a named tour only by its own `partof`, even where the site has just one. */
  toursNeedPartof?: boolean;
  /** Whether `nav_order` alone switches from folders to the tree that `parent` keys describe. */
  nestsByParent?: boolean;
  /** Whether a translation is matched to its original by address, instead of by path. */
  translatesByAddress?: boolean;
  /** Whether two redirects from one address are only a warning in a build. */
  toleratesRedirectClashes?: boolean;
  /** Whether a redirect from `/v1.2` is the file `v1.2`, instead of `v1.2.html`. */
  redirectsKeepExtension?: boolean;
  /** Whether a relative link that starts with a name may also start from the content folder. */
  linksFromRoot?: boolean;
  /** Whether links leave out `.html`. The `cleanUrls` option wins over it. */
  cleanUrls?: boolean;
}

export interface FolderSettings {
  label?: string;
  /** Its place among its neighbours, on the scale of their `sidebar_position`. */
  order?: number;
  collapsed?: boolean;
  /** The path of the folder's own page, if that is not its `index` or `README`. `false` for none. */
  index?: string | false;
}
