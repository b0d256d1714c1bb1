import { slug } from 'github-slugger';
import { join, posix } from 'node:path';
import { warning } from '../../../diagnostics/diagnostic.ts';
import { encodePath } from '../../address.ts';
import { readText } from '../../files/decode.ts';
import { isMarkdown, withoutExtension } from '../../files/file-types.ts';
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
import { hero } from '../hero.ts';
import type { Layout, LayoutContext } from '../layout.ts';
import { starlightDialect } from './dialect.ts';

const markdocPage = warning(
  'unsupported',
  'Markdoc is not read, so this page is left out',
  'Write it as .md or .mdx.',
);

export function findStarlightConfig(files: Files, folder: string): string | undefined {
  const file = findFile(
    files,
    folder,
    scriptExtensions.map((extension) => `astro.config.${extension}`),
  );
  return file && /["']@astrojs\/starlight["']/.test(readText(files, file).text) ? file : undefined;
}

/** `src/content/docs/Guides/a.md` is `/guides/a/`, unless its `slug` says otherwise. */
export function starlightLayout(context: LayoutContext): Layout {
  const { files, folder, options, diagnostics } = context;
  const contentRoot = findContentRoot(
    context,
    'src/content/docs',
    findStarlightConfig(files, folder) !== undefined,
  );
  const publicFolder = join(folder, 'public');
  const sourceFolder = join(folder, 'src');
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
    dialect: starlightDialect,
    site: {},
    notice: describeDefaults(
      'Starlight',
      options,
      { sidebar: 'a sidebar from the folders', title: 'no site name' },
      isFolder(files, join(sourceFolder, 'pages')) ? ['src/pages/'] : [],
    ),
    navigation: { mixesFoldersWithPages: true },
    otherFolders: [publicFolder, sourceFolder],
    preprocessors: [hero, mdxImports({ aliases, appliesTo: ({ mdx }) => mdx }), foreignIncludes],
    wanted: (path) => !isHiddenName(posix.basename(path)),
    isPage({ path, file }) {
      if (posix.basename(path).startsWith('_')) return false;
      if (path.endsWith('.mdoc')) diagnostics.push({ file, line: 1, column: 1, ...markdocPage });
      return isMarkdown(path);
    },
    copies: ({ path }) => (publicAddress(path) ? 'always' : 'when-used'),
    pageAddress(path, data, locale) {
      const given = typeof data.slug === 'string' || typeof data.slug === 'number' ? String(data.slug) : '';
      const id =
        given ||
        withoutExtension(path)
          .split('/')
          .map((part) => slug(part))
          .join('/');
      if (id === '404') return '/404.html';
      const place = `${id.replace(/(?:^|\/)index$/, '')}/`;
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
