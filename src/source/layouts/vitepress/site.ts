import { join } from 'node:path';
import { decodePath, encodePath } from '../../address.ts';
import type { SourcePage } from '../../pages/page.ts';
import { isWebAddress } from '../generator.ts';
import { text } from '../shared/lenient.ts';
import type { LayoutSite } from '../site.ts';
import type { VitepressConfig } from './config.ts';
import type { VitepressLocale } from './locales.ts';
import type { Theme } from './schema.ts';

export function siteOf(
  config: VitepressConfig,
  locales: [VitepressLocale, ...VitepressLocale[]],
  publicFolder: string,
): LayoutSite {
  const [{ title, description, language, theme }] = locales;
  const base = config.base && !isWebAddress(config.base) ? config.base : undefined;
  const imageOf = (link: string): string => {
    if (isWebAddress(link) || link.startsWith('data:')) return link;
    // In `head`, the author writes the base out.
    const path = base && link.startsWith(base) ? link.slice(base.length) : link;
    return join(publicFolder, decodePath(path.replace(/[?#].*/, '')));
  };
  const icon = config.head.find(
    ([tag, { rel }]) => tag === 'link' && /^(?:shortcut )?icon$/.test(String(rel)),
  )?.[1].href;
  const { logo } = theme;
  // Without these two, folders may still be taken for translations by their names.
  const knowsLanguages = Object.keys(config.locales).length > 0 || theme.sidebar !== undefined;
  return {
    title: title ?? config.title,
    description: description ?? config.description,
    url: URL.parse(config.sitemap?.hostname ?? '')?.origin,
    base,
    language,
    lastUpdated: config.lastUpdated ?? Boolean(theme.lastUpdated),
    logo: logo && {
      light: imageOf(logo.light),
      dark: logo.dark && imageOf(logo.dark),
      replacesTitle: theme.siteTitle === false || theme.siteTitle === '',
    },
    image: text.parse(config.head.find(([, { property }]) => property === 'og:image')?.[1].content),
    favicon: typeof icon === 'string' ? imageOf(icon) : undefined,
    locales: knowsLanguages
      ? locales.map((locale) => ({ ...locale, title: locale.title ?? config.title }))
      : undefined,
  };
}

/** `filePath` is the path of the page's own file in `srcDir`. */
export function editUrlOf({ editLink }: Theme, page: SourcePage, filePath: string): string | undefined {
  if (!editLink || page.data.editLink === false) return undefined;
  const { pattern } = editLink;
  if (typeof pattern === 'string') return pattern.replaceAll(':path', () => encodePath(filePath));
  const url = pattern({ filePath, relativePath: page.path, title: page.title, frontmatter: page.data });
  return typeof url === 'string' ? url : undefined;
}
