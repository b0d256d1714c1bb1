import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import type { Options } from '../../options/schema.ts';
import type { Dialect } from '../../plugins/dialect.ts';
import type { Files } from '../files/files.ts';
import type { FoundFile } from '../files/scan.ts';
import type { FrontMatterReader } from '../front-matter/front-matter.ts';
import type { KeyReader } from '../front-matter/page-meta.ts';
import type { PageFile } from '../pages/page-file.ts';
import type { SourcePage } from '../pages/page.ts';
import type { Preprocessor } from '../snippets/reader.ts';
import type { LayoutLink, LayoutNavigation, LayoutSidebar } from './navigation.ts';
import type { LayoutRedirect, LayoutSite } from './site.ts';

export type PageLists = Record<'pages' | 'withheld', SourcePage[]>;

/** What a layout is made from. */
export interface LayoutContext {
  files: Files;
  /** The real path of the project's own folder. */
  folder: string;
  options: Options;
  /** Which of the generator's own releases to read. Without it, the latest. */
  release?: string;
  /** Takes the faults in the generator's own files. */
  diagnostics: Diagnostic[];
}

/** A release that the generator keeps itself. Its pages' addresses tell it from the others. */
export interface LayoutRelease {
  name: string;
  /** What readers see it called. */
  label: string;
  /** The address that its pages lie below, in the original language: `/docs/1.0/`. */
  address: string;
  isLatest: boolean;
  /** Whether it is the folder that the authors write in, and no copy. */
  isWorking: boolean;
  /** Whether search engines are asked to leave its pages out. */
  noindex?: boolean;
}

export interface Mount {
  folder: string;
  path: string;
  /** Whether its files win over the content folder's own. Otherwise the first with a path wins. */
  overrides?: boolean;
}

/** One generator's habits: which files are pages, what their addresses are, and how they are read. */
export interface Layout {
  /** The real path of the folder that holds the pages: the project's own folder, or one below it. */
  contentRoot: string;
  dialect: Dialect;
  /** The same function each time, since pages are read again when it changes. */
  readFrontMatter: FrontMatterReader;
  /** What other keys than tabtour's own mean in front matter. */
  keyReaders?: readonly KeyReader[];
  site: LayoutSite;
  /** The default of the `prefix` option, if that is not `tour`. */
  prefix?: string;
  /** The generator's own releases, newest first, unless the `releases` option is set. */
  releases?: LayoutRelease[];
  /** Whether a page belongs to the whole site, and to none of those releases. */
  isOutsideReleases?(path: string): boolean;
  /** One line for the author, on what tabtour had to assume or leave out. It is no fault. */
  notice?: string;
  /** The generator's own files that were read, which the dev server follows. */
  settingsFiles?: string[];
  /** Folders of images and other files that are no part of the content, such as `public`. */
  otherFolders?: string[];
  /**
   * Folders of pages outside the content folder. Each is read as if it lay at `path` inside it, so translations
   * that are kept elsewhere are given their language folder.
   */
  mounts?: Mount[];
  /** The path that a file counts as having, where its name says more: `a.fr.md` may stand for `fr/a.md`. */
  pathOf?(path: string): string;
  /** Whether the site may be built into the content folder, since that is the whole project. */
  mayHoldOutput?: boolean;
  navigation?: LayoutNavigation;
  /** Gives `navigation.sidebars`, where those depend on the pages. */
  sidebarsOf?(pages: PageLists): LayoutSidebar[] | undefined;
  /** Gives `navigation.links`, where those depend on the pages. */
  linksOf?(pages: PageLists): LayoutLink[] | undefined;
  /** The redirects that the configuration declares. */
  redirectsOf?(pages: SourcePage[]): LayoutRedirect[];
  /** Where "Edit this page" leads. The `editUrl` option wins over it. */
  editUrlOf?(page: SourcePage): string | undefined;
  /** The configuration's own rule for a heading's id, which wins over the dialect's. */
  slugify?: (text: string) => unknown;
  /** Whether translations lie outside the content folder, so that a folder's name does not make it one. */
  translatesElsewhere?: boolean;
  /** Whether `.mdx` pages are read as `.md` pages are, and not compiled. */
  readsMdxAsMarkdown?: boolean;
  /** The generator's own includes, and whatever else is rewritten before a page is parsed. */
  preprocessors?: Preprocessor[];
  /** The value of `site.data` in Liquid. */
  data: Record<string, unknown>;
  /** Where Liquid runs: everywhere, where it names something of the site's own, or only in tabtour's own tags. */
  liquid: 'always' | 'where-known' | 'never';
  /** Whether Liquid sees a page outside the collections as it was written: with no title, slug or id made up. */
  keepsPagesBare?: boolean;
  /** Whether `site.pages` is in the order of the files' names, whatever their folders. */
  listsPagesByName?: boolean;
  /** Another path in the content folder that a `{% link %}` may mean. */
  otherLinkPath?(path: string): string | undefined;
  /** The generator's settings, which Liquid reads as `site.key`. */
  variables?: Record<string, unknown>;
  /** The settings of each collection, by its label. */
  collections?: Record<string, Record<string, unknown>>;
  /** The folder of the site's own page templates, from the content folder. */
  templates?: string;
  /** Whether pages without a title are usual, and so get no warning. */
  titlesAreOptional?: boolean;
  /** Whether a page's entry in the sidebar is as good a title as one in the page. */
  takesTitlesFromSidebar?: boolean;
  /** Whether an opening `#` heading is shown in place of the title, even where the two differ. */
  headingReplacesTitle?: boolean;
  /** Whether to read a file, or enter a folder. */
  wanted(path: string): boolean;
  /** Whether the generator's configuration excludes a file, which is then neither a page nor published. */
  excludes?(path: string): boolean;
  /** Whether pages with `published: false` are published all the same. */
  showsUnpublished?: boolean;
  /** Whether a file is a page. `read` gives its text and front matter. */
  isPage(file: FoundFile, read: () => PageFile): boolean;
  /** Pages that the generator makes to list others, given those that are written. Each `path` is one that no file has. */
  generatePages?(written: PageLists): { path: string; source: PageFile }[];
  /** When a file that is not a page is copied to the output. */
  copies(file: FoundFile): 'always' | 'when-used' | 'never';
  /** The front matter that a page has unless it says otherwise. */
  defaults(path: string): Record<string, unknown>;
  /** The Jekyll collection that a file belongs to. */
  collection(path: string): string | undefined;
  /**
   * A page's address, not yet checked for safety. Nothing, if the generator writes no file for it. `locale` is the
   * language folder that the page lies in, or ''.
   */
  pageAddress(path: string, data: Record<string, unknown>, locale?: string): string | undefined;
  /** The address that a `README` moves to as its folder's first page. Its own address then redirects there. */
  indexAddress?(path: string, locale: string): string;
  /** What Liquid knows of a collection's page besides its front matter, such as its date and categories. */
  documentVariables?(path: string, data: Record<string, unknown>): Record<string, unknown>;
  /** The address of an image or other static file. */
  fileAddress(path: string, locale?: string): string;
  /** Turns an address in the generator's own form, such as `@site/a.png`, into an ordinary one. */
  linkTarget?(url: string, page: LinkingPage): string;
  /** The folder that `{% include %}` reads, from the content folder. */
  includes: string;
}

/** Where a link is written. A link in the options has no front matter. */
export type LinkingPage = Pick<SourcePage, 'path' | 'address'> & Partial<Pick<SourcePage, 'data'>>;

/** Names that no layout publishes by itself: hidden files, drafts and editors' backups. */
export function isPrivateName(name: string): boolean {
  return /^[._#~]|~$|^tabtour\.config\./.test(name);
}
