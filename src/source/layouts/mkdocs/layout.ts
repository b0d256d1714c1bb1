import { posix, resolve } from 'node:path';
import { encodePath } from '../../address.ts';
import { isMarkdown, withoutExtension } from '../../files/file-types.ts';
import { findFile } from '../../files/files.ts';
import { relativePath } from '../../files/paths.ts';
import { isRecord } from '../../front-matter/as-typed.ts';
import { addressOf, findContentRoot, generatorHabits, isHiddenName } from '../generator.ts';
import type { Layout, LayoutContext } from '../layout.ts';
import { placeOfWord } from '../settings-file.ts';
import { createRenaming } from '../shared/renaming.ts';
import type { LayoutRedirect } from '../site.ts';
import { readMkdocsConfig, type MkdocsConfig } from './config.ts';
import { dialectOf } from './dialect.ts';
import { isInUnbuiltLanguage, pathByLanguage, readI18n } from './i18n.ts';
import { ignoreMatcher } from './ignore.ts';
import { readMetaData } from './meta-data.ts';
import { readSidebars } from './nav.ts';
import { mkdocsPreprocessors } from './preprocessors.ts';
import { editUrlOf, repositoryOf, siteOf, socialLinksOf } from './site.ts';

/** Plugins whose work tabtour does too, or that change no page's text or address. */
const harmlessPlugins =
  /^(?:search|macros|markdownextradata|redirects|section-index|minify|offline|optimize|privacy|social|i18n|git-revision-date-localized)$/;

/** `docs/a.md` is `/a/`, and `docs/b/README.md` is `/b/`. */
export function mkdocsLayout(context: LayoutContext): Layout {
  const { files, folder, options, diagnostics } = context;
  const config = readMkdocsConfig(context);
  const contentRoot = findContentRoot(context, config.docs_dir, config.sources.length > 0);
  const i18n = readI18n(config);
  const builtSite = relativePath(contentRoot, resolve(folder, config.site_dir));
  const repository = repositoryOf(config);
  const skippedPlugins = [...config.plugins.keys()].filter((name) => !harmlessPlugins.test(name));

  // MkDocs's patterns and edit links go by a file's own path, and not by the one that its language gives it.
  const { pathOf, ownPathOf } = createRenaming((path) => (i18n ? pathByLanguage(i18n, path) : path));
  const matchesExclusion = ignoreMatcher(`.*\n/templates/\n${config.exclude_docs}`);
  const matchesDraft = ignoreMatcher(config.draft_docs);
  const isDraft = (path: string): boolean => matchesDraft(ownPathOf(path));
  const isExcluded = (path: string): boolean =>
    matchesExclusion(ownPathOf(path)) ||
    (i18n !== undefined && isMarkdown(path) && isInUnbuiltLanguage(i18n, ownPathOf(path)));

  // A site that is read from the disk has no server to find a folder's index.html.
  const usesFolders = config.use_directory_urls && !config.plugins.has('offline');
  const pageAddress = (path: string, locale?: string): string => {
    const stem = withoutExtension(path);
    const isShadowed = (): boolean =>
      findFile(files, contentRoot, [ownPathOf(path).replace(/README(?=[^/]*$)/, 'index')]) !== undefined;
    const name = posix.basename(stem);
    const isIndex = name === 'index' || (name === 'README' && !isShadowed());
    const place = isIndex ? `${posix.dirname(stem)}/` : stem + (usesFolders ? '/' : '.html');
    return encodePath(addressOf(place, options.prefix, locale));
  };

  return {
    ...generatorHabits,
    contentRoot,
    dialect: dialectOf(config),
    readFrontMatter: readMetaData,
    site: siteOf(context, config, contentRoot, i18n),
    notice:
      skippedPlugins.length > 0 ? `MkDocs's plugins are not run: ${skippedPlugins.join(', ')}.` : undefined,
    settingsFiles: config.sources.map(({ file }) => file),
    navigation: {
      links: repository ? [{ label: config.repo_name, href: repository }] : undefined,
      linksToSections: config.theme.features?.includes('navigation.tabs'),
      footerLinks: socialLinksOf(config),
      files: config.sources,
    },
    sidebarsOf: (pages) => readSidebars({ ...pages, config, i18n, diagnostics }),
    redirectsOf: () => redirectsOf(config, pageAddress),
    editUrlOf: ({ path }) => editUrlOf(config, ownPathOf(path)),
    titlesAreOptional: true,
    headingReplacesTitle: true,
    preprocessors: mkdocsPreprocessors(config, context),
    pathOf,
    wanted(path) {
      const name = posix.basename(path);
      // `!.well-known` in exclude_docs brings a hidden name back.
      const isBroughtBack = name.startsWith('.') && config.exclude_docs.split(/[\s!/]/).includes(name);
      return (isBroughtBack || !isHiddenName(name)) && path !== builtSite;
    },
    excludes: isExcluded,
    copies({ path }) {
      // Where the pages have no folder of their own, the rest of the project lies among them.
      return isDraft(path) || contentRoot === folder ? 'when-used' : 'always';
    },
    defaults: (path) => ({ draft: isDraft(path) }),
    pageAddress: (path, _, locale) => pageAddress(path, locale),
    fileAddress: (path, locale) => addressOf(path, options.prefix, locale),
  };
}

/** The `redirects` plugin maps an old page's path to the path of the page that replaced it, or to a web address. */
function redirectsOf(
  { plugins, sources }: MkdocsConfig,
  addressOf: (path: string) => string,
): LayoutRedirect[] {
  const maps = plugins.get('redirects')?.redirect_maps;
  return Object.entries(isRecord(maps) ? maps : {}).flatMap(([from, to]) => {
    const source = sources.find(({ text }) => text.includes(from)) ?? sources[0];
    return source ? [{ from: addressOf(from), to: String(to), place: placeOfWord(source, from) }] : [];
  });
}
