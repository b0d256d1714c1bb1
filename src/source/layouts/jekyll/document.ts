import { entriesAsTyped } from '../../front-matter/as-typed.ts';
import { Time } from '../../liquid/ruby/time.ts';
import { dateInName, slugOfFile } from '../../pages/file-names.ts';
import type { JekyllConfig } from './config.ts';

type FrontMatter = Record<string, unknown>;

/** What Jekyll works out for a post, or a page of a collection, from its name and front matter. */
export interface Document {
  date: Time;
  slug: string;
  categories: string[];
  tags: unknown[];
}

/** `inherited` are the categories that the front matter adds to: the folders above `_posts`, and the defaults'. */
export function describeDocument(
  path: string,
  data: FrontMatter,
  inherited: unknown[],
  { timezone, time }: JekyllConfig,
): Document {
  const categories = [...inherited, ...wordsOf(data.categories), data.category].flat();
  const date = writtenDate(path, data, timezone) ?? time;
  return {
    date: Time.at(date.ms, timezone),
    slug:
      typeof data.slug === 'string' || typeof data.slug === 'number' ? String(data.slug) : slugOfFile(path),
    categories: [...new Set(categories.filter(isPresent).map(String))],
    tags: [data.tag ?? wordsOf(data.tags)].flat().filter(isPresent),
  };
}

/** A list, or the words of a text. */
export function wordsOf(value: unknown): unknown[] {
  return typeof value === 'string' ? value.split(/\s+/).filter(Boolean) : [value].flat();
}

/** The date of the front matter, or else of the file's name. Nothing, if there is none or it is no date. */
export function writtenDate(path: string, data: FrontMatter, zone: string): Time | undefined {
  const entry = entriesAsTyped(data).find(({ key }) => key === 'date');
  if (typeof entry?.value !== 'string') return Time.parse(dateInName(path) ?? '', zone);
  return entry.valueText ? Time.ofTimestamp(entry.value, zone) : Time.parse(entry.value, zone);
}

function isPresent(value: unknown): boolean {
  return value !== undefined && value !== null;
}
