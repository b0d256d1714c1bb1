import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { UsageError } from '../diagnostics/failures.ts';
import type { Options } from '../options/schema.ts';
import { disk } from './files/disk.ts';
import { excludeMatcher } from './files/exclude.ts';
import { isFolder, type Files } from './files/files.ts';
import { pathsUsedBy, scanOtherFolders } from './files/other-files.ts';
import { isWithin, relativePath } from './files/paths.ts';
import type { FoundFile } from './files/scan.ts';
import { chooseLayout } from './layouts/choose.ts';
import { findContentFiles } from './layouts/content-files.ts';
import type { Layout } from './layouts/layout.ts';
import { declaredTagOf } from './pages/languages/language-tags.ts';
import { createPageReader, type PageCache } from './pages/page-file.ts';
import { nameIfUntitled, topFolder } from './pages/page.ts';
import { readPages, type Pages } from './pages/read-pages.ts';
import { computeTitles } from './pages/titles/computed-titles.ts';
import { createLabelFinder } from './pages/titles/sidebar-labels.ts';

/** A content folder, read. */
export interface Project extends Pages {
  /** What it was read from. */
  files: Files;
  /** The id of that git tree, if it is not the disk. */
  commit?: string;
  /** Whether it is a release that nobody works on, whose faults must not stop the site. */
  isSnapshot: boolean;
  /** The project's own folder, in which its generator would be run. */
  folder: string;
  /** The folder that holds the pages: the project's own, or one below it. */
  root: string;
  /** With the layout's defaults filled in. */
  options: Options & { prefix: string };
  /** The `tabtour.config.*` that the options came from. */
  configFile?: string;
  layout: Layout;
  /** The value of `site.data`. */
  data: Record<string, unknown>;
  /** Where the site is served: a path with a slash at each end, and an origin if one is known. */
  base: string;
  origin?: string;
  /** Every other file, by its path. The layout says which are copied although no page uses them. */
  staticFiles: Map<string, FoundFile & { address: string }>;
  /** Files that pages depend on, wherever they lie. It grows as pages are expanded, and may name missing files. */
  dependencies: Set<string>;
  /** Faults that belong to no published page. */
  diagnostics: Diagnostic[];
}

export interface LoadSettings {
  /** The disk, unless given. */
  files?: Files;
  pageCache?: PageCache;
  /** Which of the generator's own releases to read. */
  release?: string;
  isSnapshot?: boolean;
  base?: string;
  site?: string;
  /** Whether pages with `draft: true` are served, as by the dev server. */
  drafts?: boolean;
  /** The `tabtour.config.*` that the options came from. */
  configFile?: string;
}

export function loadProject(folder: string, options: Options, settings: LoadSettings = {}): Project {
  const { files = disk } = settings;
  const projectRoot = files.realPath(folder);
  if (!projectRoot || !isFolder(files, projectRoot)) throw new UsageError(`there is no folder ${folder}`);

  const diagnostics: Diagnostic[] = [];
  const layout = withExclusions(
    chooseLayout({ files, folder: projectRoot, options, release: settings.release, diagnostics }),
    options,
  );
  const { contentRoot: root, data } = layout;
  const readable = [projectRoot, ...options.snippetFolders.flatMap((each) => files.realPath(each) ?? [])];
  const found = findContentFiles(files, layout, readable, diagnostics);
  const declaredLanguage = options.language === 'en' ? declaredTagOf(layout.site.language ?? '') : undefined;
  const language = declaredLanguage ?? options.language;
  const read = createPageReader(files, layout, settings.pageCache);
  const reading = {
    files,
    layout,
    options: { ...options, language },
    read,
    withDrafts: settings.drafts ?? false,
  };
  const { pages, unpublished, withheld, languages } = readPages(found, reading, diagnostics);
  const paths = new Set([...pages, ...unpublished, ...withheld].map(({ path }) => path));
  const localeOf = (path: string): string =>
    languages.has(topFolder(layout, path)) ? topFolder(layout, path) : '';

  const sidebars = layout.sidebarsOf?.({ pages, withheld });
  const links = layout.linksOf?.({ pages, withheld }) ?? layout.navigation?.links;

  const others = [...found, ...scanOtherFolders(files, projectRoot, layout, diagnostics)].filter(
    (file) => !paths.has(file.path) && !layout.excludes?.(file.path) && layout.copies(file) !== 'never',
  );
  const ofWithheld = pathsUsedBy(withheld);
  const project: Project = {
    files,
    isSnapshot: settings.isSnapshot ?? false,
    folder: projectRoot,
    root,
    options: {
      ...options,
      prefix: options.prefix ?? layout.prefix ?? 'tour',
      language,
    },
    configFile: settings.configFile,
    layout: {
      ...layout,
      navigation: { ...layout.navigation, sidebars, links },
      copies: (file) => (ofWithheld.has(file.path) ? 'when-used' : layout.copies(file)),
    },
    dependencies: new Set(layout.settingsFiles),
    data,
    ...resolveHosting(settings, layout.site),
    pages,
    unpublished,
    withheld,
    staticFiles: new Map(
      others.map((file) => [
        file.path,
        { ...file, address: layout.fileAddress(file.path, localeOf(file.path)) },
      ]),
    ),
    languages,
    diagnostics: [...diagnostics, ...unpublished.flatMap((page) => page.diagnostics)],
  };
  computeTitles(project);
  const labelOf = createLabelFinder(options.sidebar ?? sidebars?.flatMap(({ items }) => items));
  for (const page of pages) nameIfUntitled(page, labelOf(page), layout);
  return project;
}

/** Adds the `exclude` option to the generator's own exclusions. The folder of another release is not even read. */
function withExclusions(layout: Layout, { exclude, releases }: Options): Layout {
  const matches = excludeMatcher(exclude);
  const folders = (Array.isArray(releases) ? releases : []).flatMap(({ git, folder }) =>
    folder && !git ? folder : [],
  );
  const ofReleases = new Set(folders.map((folder) => relativePath(layout.contentRoot, folder)));
  return {
    ...layout,
    wanted: (path) => !ofReleases.has(path) && layout.wanted(path),
    excludes: (path) => matches(path) || layout.excludes?.(path) === true,
  };
}

/** Whether a site that was built into a folder would be read back as part of the project. */
export function isReadFrom({ root, layout }: Project, folder: string): boolean {
  if (layout.otherFolders?.some((each) => isWithin(each, folder))) return true;
  if (layout.mounts?.some((mount) => isWithin(mount.folder, folder))) return true;
  // A folder that holds a built site is passed over when the content is read.
  return isWithin(root, folder) && !layout.mayHoldOutput;
}

function resolveHosting(
  settings: LoadSettings,
  configured: Layout['site'],
): Pick<Project, 'base' | 'origin'> {
  const site = URL.parse(settings.site ?? configured.url ?? '');
  const base = settings.base ?? (site && site.pathname !== '/' ? site.pathname : configured.base) ?? '';
  return {
    base: new URL(`/${base}/`.replace(/\/+/g, '/'), 'http://localhost').pathname,
    origin: site?.protocol.startsWith('http') ? site.origin : undefined,
  };
}
