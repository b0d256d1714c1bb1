import { isWebAddress } from '../generator.ts';
import type { DeclaredLocale } from '../site.ts';
import type { VitepressConfig } from './config.ts';
import type { Theme } from './schema.ts';

export interface VitepressLocale extends DeclaredLocale {
  /** Its own settings, laid over the site's. */
  theme: Theme;
  hasOwnSidebar: boolean;
}

/** The site's languages, with that of the originals first. A site that declares none has one. */
export function localesOf(config: VitepressConfig): [VitepressLocale, ...VitepressLocale[]] {
  const language = config.lang ?? 'en';
  const localeOf = (key: string, settings: Partial<VitepressConfig['locales'][string]>): VitepressLocale => {
    const { lang, label, link = '', title, description, themeConfig = {} } = settings;
    const given = Object.entries(themeConfig).filter(([, value]) => value !== undefined);
    const theme: Theme = { ...config.themeConfig, ...Object.fromEntries(given) };
    const isRoot = key === 'root';
    const href = !isRoot && isWebAddress(link) ? link : undefined;
    // The root's link says where its pages lie, if they have a folder too.
    const folder = isRoot ? (/^\/([^/]+)\/$/.exec(link)?.[1] ?? '') : key.replace(/^\/|\/$/g, '');
    return {
      folder,
      language: lang ?? (isRoot || !folder ? language : folder),
      label,
      title: theme.siteTitle || title,
      description,
      href,
      theme,
      hasOwnSidebar: themeConfig.sidebar !== undefined,
    };
  };

  const keys = Object.keys(config.locales);
  const all = Object.entries(config.locales).map(([key, settings]) => localeOf(key, settings));
  const primary = (tag: string): string => tag.replace(/-.*/, '');
  const original =
    all.find(({ folder }, index) => folder === '' || keys[index] === 'root') ??
    all.find((locale) => !locale.href && primary(locale.language) === primary(language)) ??
    localeOf('root', {});
  return [original, ...all.filter((locale) => locale !== original)];
}
