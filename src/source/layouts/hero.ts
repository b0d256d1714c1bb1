import { isSafeLink } from '../../options/navigation-schema.ts';
import { isRecord } from '../front-matter/as-typed.ts';
import { placeOfKey, type SourcePage } from '../pages/page.ts';
import type { Line } from '../snippets/lines.ts';
import type { Preprocessor } from '../snippets/reader.ts';

/**
 * The home pages of VitePress and Starlight keep their words in front matter, as `hero` and `features`, and
 * would be empty without them. They become the first blocks of the page.
 */
export const hero: Preprocessor = {
  applies: (_, { data }) => isRecord(data.hero) || Array.isArray(data.features),
  run(lines, { page }) {
    const { name, title, text, tagline, actions } = isRecord(page.data.hero) ? page.data.hero : {};
    const slogans = [name, title, text].map(textOf).filter((each) => each && each !== page.title);
    const links = recordsOf(actions).map((action) => `- ${linked(textOf(action.text), action.link)}`);
    const features = recordsOf(page.data.features).flatMap((feature) => [
      `## ${linked(textOf(feature.title), feature.link)}`,
      textOf(feature.details),
    ]);
    return [
      ...blocks(page, 'hero', [...slogans.map((each) => `**${each}**`), textOf(tagline), links.join('\n')]),
      ...blocks(page, 'features', features),
      ...lines,
    ];
  },
};

function blocks(page: SourcePage, key: string, texts: string[]): Line[] {
  const place = placeOfKey(page, key);
  return texts
    .filter(Boolean)
    .flatMap((block) => [...block.split('\n'), ''])
    .map((text) => ({ text, locate: () => place }));
}

function linked(label: string, link: unknown): string {
  if (typeof link !== 'string' || !isSafeLink(link)) return label;
  return `[${label.replace(/[[\]]/g, '\\$&')}](${link.replace(/[\s<>]/g, encodeURIComponent).replace(/[()]/g, '\\$&')})`;
}

/** Both generators allow HTML in these values. Braces and a lone `<` are escaped, since MDX would take them for code. */
function textOf(value: unknown): string {
  if (typeof value !== 'string' && typeof value !== 'number') return '';
  return String(value)
    .replace(/<br\s*\/?>|\s+/g, ' ')
    .replace(/[{}*]|<(?![a-z/])/gi, '\\$&')
    .trim();
}

function recordsOf(value: unknown): Record<string, unknown>[] {
  return Array.isArray(value) ? value.filter(isRecord) : [];
}
