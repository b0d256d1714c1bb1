import { join, posix, resolve } from 'node:path';
import { warning } from '../../../diagnostics/diagnostic.ts';
import { encodePath } from '../../address.ts';
import { excludeMatcher } from '../../files/exclude.ts';
import { isMarkdown, withoutExtension } from '../../files/file-types.ts';
import { isFolder, type Files } from '../../files/files.ts';
import { relativePath } from '../../files/paths.ts';
import type { SourcePage } from '../../pages/page.ts';
import { addressOf, findContentRoot, generatorHabits, isHiddenName, staticAddressIn } from '../generator.ts';
import type { Layout, LayoutContext } from '../layout.ts';
import { createRenaming } from '../shared/renaming.ts';
import { stepOfFrontMatter } from '../shared/steps.ts';
import { readVitepressConfig } from './config.ts';
import { dialectOf } from './dialect.ts';
import { linksOf } from './header.ts';
import { markdownIncludes } from './includes.ts';
import { localesOf } from './locales.ts';
import { createRewriter } from './rewrites.ts';
import type { Theme } from './schema.ts';
import { sidebarsOf } from './sidebars.ts';
import { editUrlOf, siteOf } from './site.ts';
import { vueSyntax } from './vue.ts';

/** The folder that holds `.vitepress`, from the project's own. */
export function findVitepressRoot(files: Files, folder: string): string | undefined {
  return ['.', 'docs'].find((root) => isFolder(files, join(folder, root, '.vitepress')));
}

/** `a.md` is `/a.html`, and `b/index.md` is `/b/`. */
export function vitepressLayout(context: LayoutContext): Layout {
  const { files, folder, options, diagnostics } = context;
  const root = join(folder, findVitepressRoot(files, folder) ?? '.');
  const config = readVitepressConfig(context, join(root, '.vitepress'));
  const sourceFolder = relativePath(folder, resolve(root, config.srcDir ?? '.')) || '.';
  const contentRoot = findContentRoot(context, sourceFolder, true);
  const publicFolder = resolve(contentRoot, config.vite?.publicDir ?? 'public');
  const publicAddress = staticAddressIn(contentRoot, publicFolder);
  const builtSite = config.outDir && relativePath(contentRoot, resolve(root, config.outDir));
  const { markdown } = config;
  const locales = localesOf(config);
  const themeOf = ({ locale }: SourcePage): Theme =>
    (locales.find((each) => each.folder === locale) ?? locales[0]).theme;

  const rewrite = createRewriter(config, diagnostics);
  const { pathOf, ownPathOf } = createRenaming((path) => (isMarkdown(path) ? rewrite(path) : path));
  const isExcluded = excludeMatcher(config.srcExclude.filter((pattern) => /^[^!]/.test(pattern)));
  const leftOut = [
    ...(isFolder(files, join(root, '.vitepress/theme'))
      ? ['the components and styles in .vitepress/theme/']
      : []),
    ...(locales.some(({ theme }) => theme.footer) ? ['the footer'] : []),
  ];

  return {
    ...generatorHabits,
    contentRoot,
    dialect: dialectOf({ packages: config.packages, math: Boolean(markdown?.math), attrs: markdown?.attrs }),
    slugify: markdown?.anchor?.slugify,
    site: siteOf(config, locales, publicFolder),
    notice: leftOut.length > 0 ? `Left out: ${leftOut.join(', ')}.` : undefined,
    settingsFiles: config.files,
    navigation: {
      links: linksOf(locales),
      files: config.sources,
      cleanUrls: config.cleanUrls,
      showsNoSidebar: ({ data }) => data.layout === 'home' || data.sidebar === false,
      stepOf: stepOfFrontMatter,
    },
    sidebarsOf: (pages) => sidebarsOf(locales, pages),
    editUrlOf: (page) => editUrlOf(themeOf(page), page, ownPathOf(page.path)),
    takesTitlesFromSidebar: true,
    otherFolders: [publicFolder],
    mayHoldOutput: true,
    headingReplacesTitle: true,
    preprocessors: [markdownIncludes, vueSyntax],
    wanted: (path) =>
      !isHiddenName(posix.basename(path)) && posix.basename(path) !== 'dist' && path !== builtSite,
    pathOf,
    excludes: (path) => isMarkdown(path) && !publicAddress(path) && isExcluded(ownPathOf(path)),
    isPage({ path, file }) {
      if (!isMarkdown(path)) return false;
      if (!/\[\w+\]/.test(path)) return true;
      const message = "this page's addresses come from a script, which is not run, so it is left out";
      diagnostics.push({
        file,
        line: 1,
        column: 1,
        ...warning('dynamic-route', message, 'Write each page as a file.'),
      });
      return false;
    },
    copies: ({ path }) => (publicAddress(path) ? 'always' : 'when-used'),
    pageAddress(path, _, locale) {
      const place = `${withoutExtension(path)}.html`.replace(/(?<=^|\/)index\.html$/, '');
      return encodePath(addressOf(place || '/', options.prefix, locale));
    },
    fileAddress: (path, locale) => publicAddress(path) ?? addressOf(path, options.prefix, locale),
  };
}
