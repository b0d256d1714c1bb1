import { isRecord } from '../front-matter/as-typed.ts';

/** The text or number at a path such as `author.name` of the front matter, escaped to stay text in Markdown. */
export function frontMatterText(path: string, data: Record<string, unknown>): string | undefined {
  const value = path
    .split('.')
    .reduce<unknown>((within, key) => (isRecord(within) ? within[key] : undefined), data);
  if (typeof value !== 'string' && typeof value !== 'number') return undefined;
  return escapeMarkdown(String(value));
}

export function escapeMarkdown(text: string): string {
  return text.replace(/\s+/g, ' ').replace(/[\\`*_[\]<>&{|]/g, '\\$&');
}
