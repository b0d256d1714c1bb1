import { encodePath } from '../address.ts';
import { slugify } from '../liquid/filters/slugify.ts';

const placeholder = /:([a-z]+(?:_[a-z]+)*)/g;

/** Fills each `:name` in the template of an address that `values` has. */
export function fill(template: string, values: Record<string, string>): string {
  return template.replace(placeholder, (written, name: string) =>
    Object.hasOwn(values, name) ? encodePath(values[name] ?? '') : written,
  );
}

/** Fills `:key` with the slug of that front matter value. */
export function fillFromFrontMatter(template: string, data: Record<string, unknown>): string {
  return template.replace(placeholder, (written, name: string) => {
    const value = data[name];
    return typeof value === 'string' || typeof value === 'number'
      ? encodePath(slugify(String(value)))
      : written;
  });
}
