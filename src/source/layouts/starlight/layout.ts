import { join, posix, resolve } from 'node:path';
import { warning } from '../../../diagnostics/diagnostic.ts';
import { encodePath } from '../../address.ts';
import { readText } from '../../files/decode.ts';
import { isMarkdown } from '../../files/file-types.ts';
import { findFile, isFolder, type Files } from '../../files/files.ts';
import { relativePath } from '../../files/paths.ts';
import { isRecord } from '../../front-matter/as-typed.ts';
import { foreignIncludes } from '../../snippets/foreign-includes.ts';
import { mdxImports } from '../../snippets/mdx-imports.ts';
import {
  addressOf,
  findContentRoot,
  generatorHabits,
  isHiddenName,
  scriptExtensions,
  staticAddressIn,
  withoutAlias,
} from '../generator.ts';
import type { Layout, LayoutContext } from '../layout.ts';
import { stepOfFrontMatter } from '../shared/steps.ts';
import { placeOfSlug, redirectsOf, slugOf } from './addresses.ts';
import { badge, readStarlightConfig, topicsPlugin, type StarlightConfig } from './config.ts';
import { dialectOf } from './dialect.ts';
import { sidebarsOf } from './sidebars.ts';
import { editUrlOf, labelled, linksOf, localesOf, siteOf } from './site.ts';

const markdocPage = warning(
  'unsupported',
  'Markdoc is not read, so this page is left out',
  'Write it as .md or .mdx.',
);

export function findStarlightConfig(files: Files, folder: string): string | undefined {
  const names = scriptExtensions.map((extension) => `astro.config.${extension}`);
  const file = findFile(files, folder, names);
  return file && /["']@astrojs\/starlight["']/.test(readText(files, file).text) ? file : undefined;
}

/** `src/content/docs/Guides/a.md` is `/guides/a/`, unless its `slug` says otherwise. */
export function starlightLayout(context: LayoutContext): Layout {
  const { files, folder, options, diagnostics } = context;
  const configFile = findStarlightConfig(files, folder);
  const config = readStarlightConfig(context, configFile);
  const { astro } = config;
  const sourceFolder = resolve(folder, astro.srcDir ?? 'src');
  const publicFolder = resolve(folder, astro.publicDir ?? 'public');
  const docsFolder = relativePath(folder, join(sourceFolder, 'content/docs'));
  const contentRoot = findContentRoot(context, docsFolder, configFile !== undefined);
  const [original] = localesOf(config);
  const publicAddress = staticAddressIn(contentRoot, publicFolder);
  const sourceAddress = staticAddressIn(contentRoot, sourceFolder);
  // Astro has no aliases of its own. These are the ones that projects declare in their tsconfig.json.
  const aliases = {
    '~/': sourceFolder,
    '@/': sourceFolder,
    '/src/': sourceFolder,
    '@assets/': join(sourceFolder, 'assets'),
  };

  return {
    ...generatorHabits,
    contentRoot,
    dialect: dialectOf({ packages: config.packages }),
    site: siteOf(context, config, publicFolder, (path) =>
      resolve(folder, withoutAlias(path, aliases, join(folder, 'config')) ?? path.replace(/^\//, '')),
    ),
    notice: describeOmissions(config, isFolder(files, join(sourceFolder, 'pages'))),
    settingsFiles: config.files,
    navigation: {
      links: linksOf(config, original.language),
      files: config.sources,
      mixesFoldersWithPages: true,
      ordersFoldersByPages: true,
      cleanUrls: astro.build?.format === 'preserve',
      dropsFinalSlash:
        astro.trailingSlash === 'never' && (astro.build?.format ?? 'directory') === 'directory',
      showsNoSidebar: ({ data }) => data.template === 'splash',
      stepOf: (page, side) =>
        stepOfFrontMatter(page, side) ?? (config.pagination === false ? false : undefined),
      badgeOf: ({ data }) =>
        isRecord(data.sidebar)
          ? labelled(badge.parse(data.sidebar.badge), original.language).label
          : undefined,
    },
    sidebarsOf: (pages) => sidebarsOf(config, pages, original.folder, original.language),
    redirectsOf: (pages) => redirectsOf(config, pages),
    editUrlOf: (page) => editUrlOf(config, folder, page),
    otherFolders: [publicFolder, sourceFolder],
    preprocessors: [mdxImports({ aliases, appliesTo: ({ mdx }) => mdx }), foreignIncludes],
    wanted: (path) => !isHiddenName(posix.basename(path)),
    isPage({ path, file }) {
      if (posix.basename(path).startsWith('_')) return false;
      if (path.endsWith('.mdoc')) diagnostics.push({ file, line: 1, column: 1, ...markdocPage });
      return isMarkdown(path);
    },
    copies: ({ path }) => (publicAddress(path) ? 'always' : 'when-used'),
    pageAddress(path, data, locale) {
      const slug = slugOf(path, data);
      if (slug === '404') return '/404.html';
      // Each language's home page is a folder's, whatever the format.
      const place = slug === locale ? `${slug}/` : placeOfSlug(config, slug);
      // A slug that climbs out of the site must stay as written, to be reported.
      return place.split('/').includes('..') ? place : encodePath(addressOf(place, options.prefix, locale));
    },
    fileAddress(path, locale) {
      const outside = path.startsWith('../')
        ? `/_src${sourceAddress(path) ?? path.replace(/^(?:\.\.\/)+/, '/content/')}`
        : undefined;
      return publicAddress(path) ?? outside ?? addressOf(path, options.prefix, locale);
    },
    linkTarget: (url, page) => withoutAlias(url, aliases, join(contentRoot, page.path)) ?? url,
  };
}

function describeOmissions({ packages }: StarlightConfig, hasOwnPages: boolean): string | undefined {
  const plugins = packages.filter((name) => /starlight-/.test(name) && name !== topicsPlugin);
  const sentences = [
    plugins.length > 0 && `Starlight's plugins are not run: ${plugins.join(', ')}.`,
    hasOwnPages && 'Left out: src/pages/.',
  ];
  return sentences.filter(Boolean).join(' ') || undefined;
}
