import { dirname, join, posix, resolve } from 'node:path';
import { UsageError } from '../../diagnostics/failures.ts';
import { isMarkdown } from '../files/file-types.ts';
import { isFolder } from '../files/files.ts';
import { isWithin, relativePath } from '../files/paths.ts';
import { readYaml12FrontMatter } from '../front-matter/front-matter.ts';
import type { Layout, LayoutContext } from './layout.ts';

/** What Docusaurus, MkDocs, VitePress and Starlight have in common: they know nothing of Jekyll. */
export const generatorHabits = {
  prefix: '',
  data: {},
  readFrontMatter: readYaml12FrontMatter,
  liquid: 'never',
  includes: '_includes',
  isPage: ({ path }) => isMarkdown(path),
  defaults: () => ({}),
  collection: () => undefined,
} satisfies Partial<Layout>;

export const scriptExtensions = ['js', 'ts', 'mjs', 'mts', 'cjs', 'cts'];

/**
 * The real path of the folder of pages: the one that the `docsDir` option names, or else the generator's `usual`
 * one. A folder with neither that nor a configuration file is taken to be the folder of pages itself.
 */
export function findContentRoot(
  { files, folder, options }: LayoutContext,
  usual: string,
  isConfigured: boolean,
): string {
  const written = resolve(folder, options.docsDir ?? usual);
  const real = isFolder(files, written) ? files.realPath(written) : undefined;
  if (options.docsDir !== undefined) {
    if (real) return real;
    throw new UsageError(`option 'docsDir': there is no folder ${written}`);
  }
  if (real && isWithin(folder, real)) return real;
  if (!real && !isConfigured) return folder;
  const fault = real ? `${usual} lies outside ${folder}` : `there is no folder ${written}`;
  throw new UsageError(`${fault}. Name the folder of pages with the 'docsDir' option in tabtour.config.mjs.`);
}

/** An address below the `prefix` option. A language folder comes before the prefix. */
export function addressOf(path: string, prefix = '', locale = ''): string {
  const inLocale = locale !== '' && `${path}/`.startsWith(`${locale}/`);
  return posix.join('/', inLocale ? locale : '', prefix, inLocale ? path.slice(locale.length) : path);
}

/** For a folder such as `public`, which is copied as it is: a file's address, if the file lies in it. */
export function staticAddressIn(contentRoot: string, folder: string): (path: string) => string | undefined {
  const start = `${relativePath(contentRoot, folder)}/`;
  return (path) => (path.startsWith(start) ? path.slice(start.length - 1) : undefined);
}

/** For a link that starts with an alias of a folder, such as `@site/`: the relative link from `file`. */
export function withoutAlias(url: string, aliases: Record<string, string>, file: string): string | undefined {
  const [alias, folder] = Object.entries(aliases).find(([start]) => url.startsWith(start)) ?? [];
  return alias && folder && relativePath(dirname(file), join(folder, url.slice(alias.length)));
}

/** Hidden files, editors' backups and tabtour's own options, which no generator should publish. */
export function isHiddenName(name: string): boolean {
  return /^[.#~]|~$|^tabtour\.config\./.test(name);
}

export function isWebAddress(link: string): boolean {
  return /^https?:\/\//i.test(link);
}
