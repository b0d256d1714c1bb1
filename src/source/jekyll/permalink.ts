import { posix } from 'node:path';
import { encodePath } from '../address.ts';
import { withoutExtension } from '../scan.ts';

const styles: Record<string, string> = {
  date: '/:categories/:year/:month/:day/:title:output_ext',
  pretty: '/:categories/:year/:month/:day/:title/',
  ordinal: '/:categories/:year/:y_day/:title:output_ext',
  weekdate: '/:categories/:year/W:week/:short_day/:title:output_ext',
  none: '/:categories/:title:output_ext',
};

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
    Object.assign(values, dateParts(dateOf(path, data)), {
      collection,
      path: withoutExtension(path),
      name: slugify(basename),
      slug: slugify(slug),
      title: slug.replace(/[^\p{M}\p{L}\p{Nd}._~!$&'()+,;=@]+/gu, '-').replace(/^-|-$/g, ''),
      categories: [...new Set(categories.map((name) => name.toLowerCase()))].join('/'),
      slugified_categories: [...new Set(categories.map(slugify))].join('/'),
    });
  }
  return template.replace(/:([a-z]+(?:_[a-z]+)*)/g, (written, name: string) =>
    Object.hasOwn(values, name) ? encodePath(values[name] ?? '') : written,
  );
}

function slugify(text: string): string {
  return text
    .replace(/[^\p{M}\p{L}\p{Nd}]+/gu, '-')
    .replace(/^-|-$/g, '')
    .toLowerCase();
}

const dayMs = 86_400_000;

function dateParts(written: string | undefined): Record<string, string> {
  const parts = /^(\d{4})-(\d\d?)-(\d\d?)(?:[T ](\d\d?):(\d\d)(?::(\d\d))?)?/.exec(written ?? '');
  if (!parts) return {};
  const [year = 0, month = 0, day = 0, hour = 0, minute = 0, second = 0] = parts
    .slice(1)
    .map((n) => Number(n ?? 0));
  const date = new Date(Date.UTC(year, month - 1, day));
  const weekday = date.getUTCDay() || 7;
  // A week belongs to the year of its Thursday.
  const thursday = new Date(date.getTime() + (4 - weekday) * dayMs);
  const dayOfYear = (of: Date): number => (of.getTime() - Date.UTC(of.getUTCFullYear(), 0, 0)) / dayMs;
  const pad = (value: number, width = 2): string => String(value).padStart(width, '0');
  const named = (options: Intl.DateTimeFormatOptions): string =>
    date.toLocaleString('en', { ...options, timeZone: 'UTC' });
  return {
    year: String(year),
    short_year: pad(year % 100),
    month: pad(month),
    i_month: String(month),
    short_month: named({ month: 'short' }),
    long_month: named({ month: 'long' }),
    day: pad(day),
    i_day: String(day),
    y_day: pad(dayOfYear(date), 3),
    w_year: String(thursday.getUTCFullYear()),
    week: pad(Math.ceil(dayOfYear(thursday) / 7)),
    w_day: String(weekday),
    short_day: named({ weekday: 'short' }),
    long_day: named({ weekday: 'long' }),
    hour: pad(hour),
    minute: pad(minute),
    second: pad(second),
  };
}
