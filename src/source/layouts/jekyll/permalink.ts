import { posix } from 'node:path';
import { encodePath } from '../../address.ts';
import { withoutExtension } from '../../files/file-types.ts';
import { hyphenate, slugify } from '../../liquid/filters/slugify.ts';
import { fill, fillFromFrontMatter } from '../../pages/placeholders.ts';
import { datePlaceholders } from './date-placeholders.ts';
import type { Document } from './document.ts';

const styles: Record<string, string> = {
  date: '/:categories/:year/:month/:day/:title:output_ext',
  pretty: '/:categories/:year/:month/:day/:title/',
  ordinal: '/:categories/:year/:y_day/:title:output_ext',
  weekdate: '/:categories/:year/W:week/:short_day/:title:output_ext',
  none: '/:categories/:title:output_ext',
};

const datePlaceholder = /:(?:\w+_)?(?:year|month|week|day|hour|minute|second)/;

type FrontMatter = Record<string, unknown>;

/** The template for a file that has none of its own: it ends as the site's `permalink` ends. */
export function defaultTemplate(sitePermalink: string, collection?: string): string {
  const style = styles[sitePermalink] ?? sitePermalink;
  if (collection === 'posts') return style;
  const ending = /(?:\/|:output_ext)$/.exec(style)?.[0] ?? '';
  return (collection ? '/:collection/:path' : '/:path/:basename') + ending;
}

/** The address of a page outside the collections. `own` is its own permalink. */
export function pageAddress(
  own: string | undefined,
  sitePermalink: string,
  path: string,
  data: FrontMatter,
): string {
  const basename = withoutExtension(posix.basename(path));
  const template = own ?? (basename === 'index' ? '/:path/' : defaultTemplate(sitePermalink));
  const filled = fill(template, { basename, output_ext: outputExtension(path), path: posix.dirname(path) });
  return fillFromFrontMatter(filled, data);
}

/** The address of a post, or a page of a collection. `path` runs from the collection's folder. */
export function documentAddress(
  template: string,
  collection: string,
  path: string,
  { date, slug, categories }: Document,
  data: FrontMatter,
): string {
  const basename = withoutExtension(posix.basename(path));
  const filled = fill(template, {
    ...(datePlaceholder.test(template) ? datePlaceholders(date) : {}),
    basename,
    collection,
    output_ext: outputExtension(path),
    path: withoutExtension(path),
    name: slugify(basename),
    slug: slugify(slug),
    title: hyphenate(slug, 'pretty'),
    categories: [...new Set(categories.map((name) => name.toLowerCase()))].join('/'),
    slugified_categories: [...new Set(categories.map(slugify))].join('/'),
  });
  return fillFromFrontMatter(filled, data);
}

/** The address of a collection's static file. Nothing, if the template would not tell one such file from another. */
export function staticAddress(template: string, collection: string, path: string): string | undefined {
  if (!/:(?:path|name)\b/.test(template)) return undefined;
  const stem = withoutExtension(path);
  const filled = fill(template, {
    collection,
    path: stem,
    name: posix.basename(stem),
    output_ext: '',
    title: '',
  });
  return filled.replace(/\/+$/, '') + encodePath(path.slice(stem.length));
}

function outputExtension(path: string): string {
  return path.endsWith('.htm') ? '.htm' : '.html';
}
