import { posix } from 'node:path';
import picomatch from 'picomatch';
import type { Diagnostic } from '../../../diagnostics/diagnostic.ts';
import { plainDialect } from '../../../plugins/dialect.ts';
import { startsWithFrontMatter } from '../../decode.ts';
import { isHtml, isMarkdown, type FoundFile } from '../../scan.ts';
import { isPrivateName, type Layout } from '../layout.ts';
import { isRecord } from '../../yaml.ts';
import { findJekyllConfig, readJekyllConfig, type JekyllConfig } from './config.ts';
import { readData } from './data.ts';
import { defaultTemplate, fillPermalink } from './permalink.ts';

const alwaysExcluded = ['Gemfile', 'Gemfile.lock', 'gemfiles', 'vendor/{bundle,cache,gems,ruby}'];

export function isJekyllSite(root: string): boolean {
  return findJekyllConfig(root) !== undefined;
}

/** Files get the addresses that Jekyll gives them. */
export function jekyllLayout(root: string, diagnostics: Diagnostic[]): Layout {
  const config = readJekyllConfig(root, diagnostics);
  const collections: JekyllConfig['collections'] = { posts: { output: true }, ...config.collections };
  const collectionsFolder = config.collections_dir && `${trimSlashes(config.collections_dir)}/`;
  const excluded = matcher([...alwaysExcluded, ...config.exclude]);
  const included = matcher(config.include);
  const scopes = config.defaults
    .map(({ scope, values }) => {
      const path = trimSlashes(scope?.path ?? '');
      return {
        path,
        type: scope?.type,
        values: values ?? {},
        covers: path ? matcher([scope?.path ?? '']) : () => true,
      };
    })
    // The more specific scope wins, so it comes later: a longer path, then one with a type.
    .sort((a, b) => a.path.length - b.path.length || Number(Boolean(a.type)) - Number(Boolean(b.type)));

  const fromCollections = (path: string): string =>
    path.startsWith(collectionsFolder) ? path.slice(collectionsFolder.length) : path;

  /** A file's collection, its path within it, and for a post the folders above `_posts`. */
  const locate = (path: string): { collection?: string; inner: string; above?: string[] } => {
    const parts = fromCollections(path).split('/');
    const at = parts.includes('_posts') ? parts.indexOf('_posts') : 0;
    const name = parts[at]?.startsWith('_') ? parts[at].slice(1) : '';
    if (!Object.hasOwn(collections, name)) return { inner: path };
    return { collection: name, inner: parts.slice(at + 1).join('/'), above: parts.slice(0, at) };
  };

  return {
    contentRoot: root,
    dialect: { ...plainDialect, flavor: 'kramdown' },
    site: { title: config.title, description: config.description, url: config.url, base: config.baseurl },
    data: readData(root, config.data_dir, diagnostics),
    jekyll: config,
    liquid: 'always',
    variables: config.variables,
    templates: '_layouts',
    titlesAreOptional: true,
    navigation: {
      toursNeedPartof: true,
      nestsByParent: true,
      translatesByAddress: true,
      toleratesRedirectClashes: true,
      redirectsKeepExtension: true,
    },
    includes: config.includes_dir,
    collection: (path) => locate(path).collection,

    wanted(path) {
      const name = posix.basename(path);
      if (included(path) || config.include.includes(name)) return true;
      return !excluded(path) && (!isPrivateName(name) || locate(path).inner === '');
    },

    // Jekyll takes a file without front matter, such as a README, for a static file. Posts are the exception.
    isPage({ path, file }, read) {
      if (isHtml(path)) return startsWithFrontMatter(file);
      return isMarkdown(path) && (read().present || locate(path).collection === 'posts');
    },

    copies: (file) => (isTemplate(file) ? 'never' : 'when-used'),

    defaults(path) {
      const type = locate(path).collection ?? 'pages';
      return scopes
        .filter((scope) => (!scope.type || scope.type === type) && scope.covers(fromCollections(path)))
        .reduce((merged, scope) => deepMerge(merged, scope.values), {});
    },

    pageAddress(path, data) {
      const { collection, inner, above = [] } = locate(path);
      const settings = collection === undefined ? undefined : collections[collection];
      if (data.published === false || (collection && collection !== 'posts' && !settings?.output))
        return undefined;
      const own = typeof data.permalink === 'string' ? data.permalink : undefined;
      const template = own ?? settings?.permalink ?? defaultTemplate(config.permalink, collection, inner);
      const category = above.length > 0 ? [...above, data.category] : data.category;
      return fillPermalink(template, collection, inner, { ...data, category });
    },

    fileAddress(path) {
      const { collection, inner } = locate(path);
      return posix.join('/', collection ?? '', inner);
    },
  };
}

/** Jekyll compiles a stylesheet, script or feed that has front matter. A copy would be its source, and broken. */
function isTemplate({ path, file }: FoundFile): boolean {
  return /\.(?:s?css|sass|js|coffee|xml|json|txt|svg|xhtml)$/i.test(path) && startsWithFrontMatter(file);
}

function trimSlashes(path: string): string {
  return path.replace(/^\.?\/+|\/+$/g, '');
}

/** As in Jekyll, a name matches every path that starts with it, and `*.tmp` crosses folders. */
function matcher(patterns: string[]): (path: string) => boolean {
  const prefixes = patterns.map((pattern) => pattern.replace(/^\.?\/+/, '')).filter(Boolean);
  const globs = prefixes
    .map(trimSlashes)
    .flatMap((pattern) => [pattern, `${pattern}/**`, ...(/^\*[^*/]/.test(pattern) ? [`**/${pattern}`] : [])]);
  const matchesGlob = picomatch(globs, { dot: true, nonegate: true });
  return (path) => prefixes.some((prefix) => path.startsWith(prefix)) || matchesGlob(path);
}

function deepMerge(under: Record<string, unknown>, over: Record<string, unknown>): Record<string, unknown> {
  const merged = Object.entries(over).map(([key, value]): [string, unknown] => {
    const earlier = under[key];
    return [key, isRecord(earlier) && isRecord(value) ? deepMerge(earlier, value) : value];
  });
  return { ...under, ...Object.fromEntries(merged) };
}
