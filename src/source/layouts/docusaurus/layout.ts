import { join, posix, resolve } from 'node:path';
import { isMarkdown } from '../../files/file-types.ts';
import { isWithin } from '../../files/paths.ts';
import { foreignIncludes } from '../../snippets/foreign-includes.ts';
import { mdxImports } from '../../snippets/mdx-imports.ts';
import { generatorHabits, isHiddenName, staticAddressIn, withoutAlias } from '../generator.ts';
import type { Layout, LayoutContext } from '../layout.ts';
import { linkTarget, pageAddress } from './addresses.ts';
import { codeTabs } from './code-tabs.ts';
import { readConfig } from './config/config.ts';
import { Content } from './content.ts';
import { dialectOf } from './dialect.ts';
import { editUrlOf } from './edit-links.ts';
import { readVersion1FrontMatter } from './front-matter.ts';
import { createTranslator, localesOf } from './i18n.ts';
import { findLeftOut, noticeOf } from './left-out.ts';
import { navbarItemsOf, navbarLinks } from './navbar.ts';
import { firstSteps } from './preprocessor.ts';
import { redirectsOf } from './redirects.ts';
import { findSections } from './sections.ts';
import { docCardLists } from './sidebars/cards.ts';
import { Sidebars } from './sidebars/sidebars.ts';
import { siteOf } from './site.ts';

export { findDocusaurusConfig } from './config/config.ts';

/** `docs/01-guide/02-setup.md` is `/docs/guide/setup/`, unless its `id` or `slug` says otherwise. */
export function docusaurusLayout(context: LayoutContext): Layout {
  const config = readConfig(context);
  const sections = findSections(context, config);
  const content = new Content(context, config, sections, localesOf(context, config));
  const sidebars = new Sidebars(context, content);
  const leftOut = findLeftOut(context, config);
  const translate = createTranslator(
    context,
    config,
    content.locales,
    'docusaurus-theme-classic/navbar.json',
  );

  const { site, version1 } = config;
  const contentRoot = content.main.folder;
  const aliases = { '@site/': config.folder };
  const staticFolders = site.staticDirectories.map((folder) => resolve(config.folder, folder));
  const staticAddresses = staticFolders.map((folder) => staticAddressIn(contentRoot, folder));
  const staticAddress = (path: string): string | undefined =>
    staticAddresses.map((of) => of(path)).find(Boolean);

  return {
    ...generatorHabits,
    contentRoot,
    mounts: content.mounts,
    otherFolders: staticFolders,
    mayHoldOutput: config.file !== undefined && isWithin(contentRoot, config.folder),
    prefix: content.main.route,
    releases: sections.releases,
    isOutsideReleases: (path) => content.locate(path).section !== content.main,
    dialect: dialectOf({ packages: config.packages, emoji: site.markdown.emoji }),
    readFrontMatter: version1 ? readVersion1FrontMatter : generatorHabits.readFrontMatter,
    site: siteOf(content, context.files, staticFolders, translate),
    notice: noticeOf(config, sections.notes, leftOut),
    settingsFiles: [...config.dependencies],
    navigation: {
      files: config.sources,
      cleanUrls: version1 ? version1.cleanUrl : site.trailingSlash === false,
      mixesFoldersWithPages: true,
      linksFromRoot: true,
      toleratesPageClashes: true,
      toleratesRedirectClashes: true,
      stepOf: (page, direction) => sidebars.stepOf(page, direction),
      showsNoSidebar: (page) => sidebars.isWithout(page),
    },
    generatePages: (written) => sidebars.build(written),
    sidebarsOf: () => sidebars.all,
    linksOf: () => navbarLinks(navbarItemsOf(site), { sidebars, translate, isLeftOut: leftOut.has }),
    redirectsOf: (pages) => (sections.isLatest ? redirectsOf(content, pages) : []),
    editUrlOf: (page) => editUrlOf(content, page),
    headingReplacesTitle: true,
    titlesAreOptional: true,
    readsMdxAsMarkdown: true,
    translatesElsewhere: content.locales.length < 2,
    preprocessors: [
      mdxImports({ aliases, appliesTo: () => true, prepare: firstSteps(site) }),
      docCardLists(content, sidebars),
      codeTabs,
      foreignIncludes,
    ],
    wanted: (path) => !isHiddenName(posix.basename(path)),
    excludes: (path) => !staticAddress(path) && content.excludes(path),
    isPage: ({ path }) => isMarkdown(path) && !content.isPartial(path),
    copies({ path }) {
      const isStatic = staticAddress(path) !== undefined || (version1 && path.startsWith('assets/'));
      return isStatic && sections.isLatest ? 'always' : 'when-used';
    },
    pageAddress: (path, data, locale) => pageAddress(content, content.locate(path, locale), data),
    fileAddress(path, locale) {
      const located = content.locate(path, locale);
      return staticAddress(path) ?? posix.join('/', located.locale, located.section.route, located.path);
    },
    linkTarget: (url, page) =>
      withoutAlias(url, aliases, join(contentRoot, page.path)) ?? linkTarget(content, url, page),
  };
}
