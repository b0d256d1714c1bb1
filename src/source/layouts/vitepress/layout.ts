import { join, posix } from 'node:path';
import { warning } from '../../../diagnostics/diagnostic.ts';
import { encodePath } from '../../address.ts';
import { isMarkdown, withoutExtension } from '../../files/file-types.ts';
import { isFolder, type Files } from '../../files/files.ts';
import { relativePath } from '../../files/paths.ts';
import { isRecord } from '../../front-matter/as-typed.ts';
import {
  addressOf,
  describeDefaults,
  findContentRoot,
  generatorHabits,
  isHiddenName,
  staticAddressIn,
} from '../generator.ts';
import { hero } from '../hero.ts';
import type { Layout, LayoutContext } from '../layout.ts';
import { vitepressDialect } from './dialect.ts';
import { markdownIncludes } from './includes.ts';
import { vueSyntax } from './vue.ts';

/** The folder that holds `.vitepress`, from the project's own. */
export function findVitepressRoot(files: Files, folder: string): string | undefined {
  return ['.', 'docs'].find((root) => isFolder(files, join(folder, root, '.vitepress')));
}

/** `a.md` is `/a.html`, and `b/index.md` is `/b/`. */
export function vitepressLayout(context: LayoutContext): Layout {
  const { files, folder, options, diagnostics } = context;
  const contentRoot = findContentRoot(context, findVitepressRoot(files, folder) ?? '.', true);
  const publicFolder = join(contentRoot, 'public');
  const publicAddress = staticAddressIn(contentRoot, publicFolder);

  return {
    ...generatorHabits,
    contentRoot,
    dialect: vitepressDialect,
    site: {},
    notice: describeDefaults('VitePress', options, {
      docsDir: `pages from ${relativePath(folder, contentRoot) || '.'}/`,
      sidebar: 'a sidebar from the folders',
      title: 'no site name',
    }),
    otherFolders: [publicFolder],
    mayHoldOutput: true,
    headingReplacesTitle: true,
    preprocessors: [hero, markdownIncludes, vueSyntax],
    wanted: (path) => !isHiddenName(posix.basename(path)) && posix.basename(path) !== 'dist',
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
    titleOf: ({ hero }) => (isRecord(hero) ? (hero.name ?? hero.text) : undefined),
    pageAddress(path, _, locale) {
      const place = `${withoutExtension(path)}.html`.replace(/(?<=^|\/)index\.html$/, '');
      return encodePath(addressOf(place || '/', options.prefix, locale));
    },
    fileAddress: (path, locale) => publicAddress(path) ?? addressOf(path, options.prefix, locale),
  };
}
