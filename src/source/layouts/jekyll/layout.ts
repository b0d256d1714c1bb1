import { join, posix } from 'node:path';
import { error, placeAt, type Diagnostic } from '../../../diagnostics/diagnostic.ts';
import { cleanAddress, encodePath } from '../../address.ts';
import { startsWithFrontMatter } from '../../files/decode.ts';
import { isHtml, isMarkdown } from '../../files/file-types.ts';
import type { Files } from '../../files/files.ts';
import { scan, type FoundFile } from '../../files/scan.ts';
import { readYaml11FrontMatter } from '../../front-matter/front-matter.ts';
import { readData } from '../../liquid/site-data.ts';
import { dateInName } from '../../pages/file-names.ts';
import type { PageFile } from '../../pages/page-file.ts';
import type { Layout, LayoutContext } from '../layout.ts';
import { locate, withoutCollectionsFolder } from './collections.ts';
import { findJekyllConfig, readJekyllConfig, type JekyllConfig } from './config.ts';
import { createDefaults } from './defaults.ts';
import { dialectOf } from './dialect.ts';
import { describeDocument, wordsOf, writtenDate, type Document } from './document.ts';
import { createEntryFilter } from './entry-filter.ts';
import { findBarePages } from './github-pages.ts';
import { headerLinksOf } from './header.ts';
import { trimSlashes } from './patterns.ts';
import { defaultTemplate, documentAddress, pageAddress, staticAddress } from './permalink.ts';
import { findUnlinkedFiles, isTemplate } from './static-files.ts';

export function isJekyllSite(files: Files, root: string): boolean {
  return findJekyllConfig(files, root) !== undefined;
}

/** Publishes the files that Jekyll does, at the addresses that it gives them. */
export function jekyllLayout(context: LayoutContext): Layout {
  const { files, folder, diagnostics } = context;
  const config = readJekyllConfig(context);
  const { contentRoot, collections } = config;
  const wanted = createEntryFilter(config);
  const defaults = createDefaults(config);
  // Some of Jekyll's rules depend on which other files there are. The project's own scan reports any faults.
  const found = scan(files, contentRoot, wanted, []);
  const bare = findBarePages(context, found, config);

  const templateOf = (collection: string): string =>
    collections[collection]?.permalink ?? defaultTemplate(config.permalink, collection);

  function documentAt(path: string, data: Record<string, unknown>): Document {
    const inherited = [...locate(path, config).above, ...wordsOf(defaults(path).categories)];
    return describeDocument(path, data, inherited, config);
  }

  function fileAddress(path: string): string {
    const { collection, inner } = locate(path, config);
    if (!collection) return `/${path}`;
    const address = staticAddress(templateOf(collection), collection, inner);
    return (address && cleanAddress(address)) ?? posix.join('/', collection, inner);
  }

  function isWithheld({ path }: FoundFile): boolean {
    const { collection } = locate(path, config);
    if (collection === 'posts' || (collection && !collections[collection]?.output)) return true;
    return defaults(path, false).published === false;
  }

  const isHtmlPage = ({ path, file }: FoundFile): boolean =>
    isHtml(path) && startsWithFrontMatter(files, file);
  const unlinked = findUnlinkedFiles(
    context,
    found
      .filter((file) => !isMarkdown(file.path) && !isHtmlPage(file) && !isWithheld(file))
      .map((file) => ({ ...file, address: fileAddress(file.path) })),
    `/${trimSlashes(config.baseurl ?? '')}`,
  );

  const siteData = readData(files, contentRoot, config.data_dir, diagnostics);

  return {
    contentRoot,
    dialect: dialectOf(config),
    site: {
      title: config.title,
      description: config.description,
      url: siteUrl(config),
      base: config.baseurl,
    },
    data: siteData,
    mayHoldOutput: true,
    settingsFiles: [findJekyllConfig(files, folder) ?? [], join(folder, 'Gemfile')].flat(),
    readFrontMatter: readYaml11FrontMatter,
    liquid: 'always',
    keepsPagesBare: true,
    listsPagesByName: true,
    variables: config.variables,
    collections,
    templates: config.layouts_dir,
    titlesAreOptional: true,
    navigation: {
      links: headerLinksOf(siteData, config.variables),
      guessesLinks: true,
      toursNeedPartof: true,
      nestsByParent: true,
      translatesByAddress: true,
      toleratesRedirectClashes: true,
      redirectsKeepExtension: true,
    },
    includes: config.includes_dir,
    wanted,
    excludes: (path) => !wanted(path),
    showsUnpublished: config.unpublished,
    defaults: (path) => defaults(path),
    fileAddress,
    collection: (path) => locate(path, config).collection,

    // Jekyll takes a file without front matter, such as a README, for a static file. A post needs a date instead.
    isPage(file, read) {
      const { path } = file;
      const { collection } = locate(path, config);
      if (!isMarkdown(path) && !isHtml(path)) return false;
      const hasFrontMatter = (): boolean => (isHtml(path) ? isHtmlPage(file) : read().present);
      const isPage =
        collection === 'posts' ? dateInName(path) !== undefined : bare.paths.has(path) || hasFrontMatter();
      if (isPage && collection) diagnostics.push(...checkDate(path, read()));
      return isPage;
    },

    copies(file) {
      if (isWithheld(file) || isTemplate(files, file)) return 'never';
      return unlinked.has(file.path) ? 'always' : 'when-used';
    },

    pageAddress(path, data) {
      const { collection, inner } = locate(path, config);
      if (bare.indexes.has(path)) return encodePath(posix.join('/', posix.dirname(path), '/'));
      const own = typeof data.permalink === 'string' ? data.permalink : undefined;
      if (!collection) return pageAddress(own, config.permalink, path, data);
      const document = documentAt(path, data);
      if (!collections[collection]?.output) return undefined;
      if (document.date.ms > config.time.ms && !config.future) return undefined;
      return documentAddress(own ?? templateOf(collection), collection, inner, document, data);
    },

    documentVariables(path, data) {
      const relative = withoutCollectionsFolder(path, config);
      return { ...documentAt(path, data), path: relative, relative_path: relative, ext: posix.extname(path) };
    },
  };
}

/** A date that cannot be read might be one in the future, so it stops the build, as it does Jekyll's. */
function checkDate(path: string, { file, text, data, keys }: PageFile): Diagnostic[] {
  const written = typeof data.date === 'string' ? data.date : dateInName(path) && posix.basename(path);
  if (!written || writtenDate(path, data, 'UTC')) return [];
  const diagnostic = error(
    'front-matter',
    `'${written}' holds no date that can be read`,
    'Write it as 2024-03-09.',
  );
  return [{ ...placeAt(file, text, keys.get('date')?.offset ?? 0), ...diagnostic }];
}

/** A path in `url` says where the site is served only if `baseurl` does not. */
function siteUrl({ url, baseurl }: JekyllConfig): string | undefined {
  return baseurl === undefined ? url : URL.parse(url ?? '')?.origin;
}
