import { join } from 'node:path';
import { isFile, type Files } from '../../files/files.ts';
import { isWebAddress } from '../generator.ts';
import type { LayoutSite } from '../site.ts';
import type { Content } from './content.ts';
import type { Translate } from './i18n.ts';

/** The site's name, images, address and languages. `translate` reads the navbar's file. */
export function siteOf(
  { config, locales }: Content,
  files: Files,
  staticFolders: string[],
  translate: Translate,
): LayoutSite {
  const { title, tagline, url, baseUrl = '/', favicon, themeConfig } = config.site;
  const { title: shortTitle, logo, style } = themeConfig.navbar;

  const imageOf = (src: string | undefined): string | undefined => {
    if (!src || isWebAddress(src) || src.startsWith('data:')) return src || undefined;
    const paths = [src, src.replace(baseUrl, '')].map((path) => path.replace(/[?#].*/, ''));
    const candidates = staticFolders.flatMap((folder) => paths.map((path) => join(folder, path)));
    return candidates.find((file) => isFile(files, file)) ?? candidates[0];
  };
  const light = imageOf(logo?.src);
  const dark = imageOf(logo?.srcDark);
  const needsBackdrop = style === 'dark' || style === 'primary';
  const name = shortTitle?.trim() ? translate('title', shortTitle) : undefined;

  return {
    title: name?.label ?? title,
    description: tagline || undefined,
    // `baseUrl` alone gives the base, whatever path this has.
    url: url && isWebAddress(url) ? URL.parse(url)?.origin : undefined,
    base: baseUrl,
    language: locales[0]?.language,
    logo: light === undefined ? undefined : { light, dark, replacesTitle: !name, needsBackdrop },
    favicon: imageOf(favicon),
    locales:
      locales.length > 1
        ? locales.map(({ prefix, language, label }) => ({
            folder: prefix,
            language,
            label,
            title: name?.translations?.[prefix],
          }))
        : undefined,
  };
}
