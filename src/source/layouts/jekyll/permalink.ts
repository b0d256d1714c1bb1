import { posix } from 'node:path';
import { encodePath } from '../../address.ts';
import { withoutExtension } from '../../scan.ts';
import { datePlaceholders } from './date-placeholders.ts';

const styles: Record<string, string> = {
  date: '/:categories/:year/:month/:day/:title:output_ext',
  pretty: '/:categories/:year/:month/:day/:title/',
  ordinal: '/:categories/:year/:y_day/:title:output_ext',
  weekdate: '/:categories/:year/W:week/:short_day/:title:output_ext',
  none: '/:categories/:title:output_ext',
};

const placeholder = /:([a-z]+(?:_[a-z]+)*)/g;
const dated = /^(\d{4}-\d{1,2}-\d{1,2})-(.+)$/;

/** The template for a file that has none of its own: it ends as the site's `permalink` ends. */
export function defaultTemplate(sitePermalink: string, collection: string | undefined, path: string): string {
  const style = styles[sitePermalink] ?? sitePermalink;
  if (collection === 'posts') return style;
  const ending = /(?:\/|:output_ext)$/.exec(style)?.[0] ?? '';
  if (collection) return `/:collection/:path${ending}`;
  return withoutExtension(posix.basename(path)) === 'index' ? '/:path/' : `/:path/:basename${ending}`;
}

/** A file's name without its extension, or the date that a post's starts with. */
export function slugOfFile(path: string): string {
  const name = withoutExtension(posix.basename(path));
  return dated.exec(name)?.[2] ?? name;
}

export function dateOf(path: string, data: Record<string, unknown>): string | undefined {
  return typeof data.date === 'string' ? data.date : dated.exec(posix.basename(path))?.[1];
}

/** Fills a permalink's placeholders. `path` runs from the collection's folder, or the site's for a page. */
export function fillPermalink(
  template: string,
  collection: string | undefined,
  path: string,
  data: Record<string, unknown>,
): string {
  const basename = withoutExtension(posix.basename(path));
  const values: Record<string, string> = { basename, output_ext: '.html', path: posix.dirname(path) };
  if (collection) {
    const slug = typeof data.slug === 'string' ? data.slug : slugOfFile(path);
    const categories = [data.category, data.categories]
      .flatMap((value): unknown[] => (typeof value === 'string' ? value.split(/\s+/) : [value].flat()))
      .filter((value) => typeof value === 'string');
    Object.assign(values, datePlaceholders(dateOf(path, data)), {
      collection,
      path: withoutExtension(path),
      name: slugify(basename),
      slug: slugify(slug),
      title: slug.replace(/[^\p{M}\p{L}\p{Nd}._~!$&'()+,;=@]+/gu, '-').replace(/^-|-$/g, ''),
      categories: [...new Set(categories.map((name) => name.toLowerCase()))].join('/'),
      slugified_categories: [...new Set(categories.map(slugify))].join('/'),
    });
  }
  const filled = template.replace(placeholder, (written, name: string) =>
    Object.hasOwn(values, name) ? encodePath(values[name] ?? '') : written,
  );
  return fillFromFrontMatter(filled, data);
}

/** Fills `:key` with the slug of that front matter value. Sites add such placeholders with a Ruby plugin. */
export function fillFromFrontMatter(template: string, data: Record<string, unknown>): string {
  return template.replace(placeholder, (written, name: string) => {
    const value = data[name];
    return typeof value === 'string' || typeof value === 'number'
      ? encodePath(slugify(String(value)))
      : written;
  });
}

function slugify(text: string): string {
  return text
    .replace(/[^\p{M}\p{L}\p{Nd}]+/gu, '-')
    .replace(/^-|-$/g, '')
    .toLowerCase();
}
