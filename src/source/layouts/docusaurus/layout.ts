import { join, posix } from 'node:path';
import { encodePath } from '../../address.ts';
import { isMarkdown } from '../../files/file-types.ts';
import { findFile, isFolder, type Files } from '../../files/files.ts';
import { foreignIncludes } from '../../snippets/foreign-includes.ts';
import { mdxImports } from '../../snippets/mdx-imports.ts';
import {
  addressOf,
  describeDefaults,
  findContentRoot,
  generatorHabits,
  isHiddenName,
  scriptExtensions,
  staticAddressIn,
  withoutAlias,
} from '../generator.ts';
import type { Layout, LayoutContext } from '../layout.ts';
import { readSettingsFile } from '../settings-file.ts';
import { linkTarget, slugOf } from './addresses.ts';
import { docCardLists } from './cards.ts';
import { createCategoryReader, generatedIndex, isCategoryFile } from './categories.ts';
import { docusaurusDialect } from './dialect.ts';
import { idioms } from './idioms.ts';
import { createSidebar } from './sidebar.ts';

/** The parts of a project that are not its current docs. */
const otherParts = ['blog', 'src/pages', 'versioned_docs', 'i18n'];

export function findDocusaurusConfig(files: Files, folder: string): string | undefined {
  return findFile(
    files,
    folder,
    scriptExtensions.map((extension) => `docusaurus.config.${extension}`),
  );
}

/** `docs/01-guide/02-setup.md` is `/docs/guide/setup/`, unless its `id` or `slug` says otherwise. */
export function docusaurusLayout(context: LayoutContext): Layout {
  const { files, folder, options, diagnostics } = context;
  const { prefix = 'docs' } = options;
  const contentRoot = findContentRoot(context, 'docs', findDocusaurusConfig(files, folder) !== undefined);
  const staticFolder = join(folder, 'static');
  const staticAddress = staticAddressIn(contentRoot, staticFolder);
  const aliases = { '@site/': folder };
  const categoryOf = createCategoryReader(context, contentRoot);
  const categorySlugs = new Set<string>();
  const sidebarsFile = findFile(files, folder, ['sidebars.json']);
  const sidebars = sidebarsFile === undefined ? undefined : readSettingsFile(context, sidebarsFile, '1.2');

  return {
    ...generatorHabits,
    contentRoot,
    prefix,
    dialect: docusaurusDialect,
    site: {},
    notice: describeDefaults(
      'Docusaurus',
      options,
      {
        prefix: 'addresses under /docs/',
        sidebar: sidebars ? undefined : 'a sidebar from the folders',
        title: 'no site name',
      },
      otherParts.filter((part) => isFolder(files, join(folder, part))).map((part) => `${part}/`),
    ),
    settingsFiles: [join(folder, 'sidebars.json')],
    otherFolders: [staticFolder],
    navigation: { mixesFoldersWithPages: true, linksFromRoot: true },
    sidebarOf: (pages) => createSidebar(pages, categoryOf, sidebars, diagnostics),
    headingReplacesTitle: true,
    readsMdxAsMarkdown: true,
    translatesElsewhere: true,
    preprocessors: [
      mdxImports({ aliases, appliesTo: () => true, prepare: idioms }),
      docCardLists(categoryOf),
      foreignIncludes,
    ],
    wanted: (path) => !isHiddenName(posix.basename(path)),
    isPage: ({ path }) => isMarkdown(path) && !isPartial(path),
    generatePage({ path }) {
      const category = posix.dirname(path);
      if (!isCategoryFile(path) || category === '.' || isPartial(category)) return undefined;
      return generatedIndex(category, categoryOf(category), categorySlugs);
    },
    copies: ({ path }) => (staticAddress(path) ? 'always' : 'when-used'),
    pageAddress: (path, data, locale) =>
      encodePath(addressOf(`${slugOf(path, data).slice(1)}/`, prefix, locale)),
    fileAddress: (path, locale) => staticAddress(path) ?? addressOf(path, prefix, locale),
    linkTarget: (url, page) =>
      withoutAlias(url, aliases, join(contentRoot, page.path)) ?? linkTarget(url, page),
  };
}

function isPartial(path: string): boolean {
  return /(?:^|\/)_/.test(path);
}
