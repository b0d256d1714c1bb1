import { join } from 'node:path';
import { decodePath, encodePath } from '../../address.ts';
import { findFile } from '../../files/files.ts';
import { relativePath } from '../../files/paths.ts';
import type { SourcePage } from '../../pages/page.ts';
import { isWebAddress } from '../generator.ts';
import type { LayoutContext } from '../layout.ts';
import type { Labelled, LayoutLink } from '../navigation.ts';
import { nameOfService } from '../shared/social.ts';
import type { DeclaredLocale, LayoutSite } from '../site.ts';
import type { StarlightConfig, Translated } from './config.ts';

/** The site's languages, with the default one first. A site that declares none has one. */
export function localesOf({
  locales,
  defaultLocale = 'root',
  title,
}: StarlightConfig): [DeclaredLocale, ...DeclaredLocale[]] {
  const localeOf = (key: string): DeclaredLocale => {
    const folder = key === 'root' ? '' : key;
    const language = locales[key]?.lang ?? (folder || 'en');
    return {
      folder,
      language,
      label: locales[key]?.label,
      title: typeof title === 'object' ? title[language] : undefined,
    };
  };
  const first = Object.hasOwn(locales, defaultLocale) ? defaultLocale : 'root';
  const others = Object.keys(locales).filter((key) => key !== first);
  return [localeOf(first), ...others.map(localeOf)];
}

/** `resolveImport` gives the file that a path in the configuration names. */
export function siteOf(
  { files }: LayoutContext,
  config: StarlightConfig,
  publicFolder: string,
  resolveImport: (path: string) => string,
): LayoutSite {
  const { astro, logo, favicon } = config;
  const locales = localesOf(config);
  const [{ language }] = locales;
  const light = logo?.src ?? logo?.light;
  const iconOf = (link: string): string =>
    isWebAddress(link) ? link : join(publicFolder, decodePath(link.replace(/^\.?\/public\/|[?#].*/g, '')));
  // Without these, or with Astro's own `i18n`, folders are taken for translations by their names.
  const knowsLanguages =
    Object.keys(config.locales).length > 0 || (config.sidebar !== undefined && !astro.i18n);
  return {
    title: labelled(config.title, language).label || undefined,
    description: config.description,
    url: URL.parse(astro.site ?? '')?.origin,
    base: astro.base,
    language,
    lastUpdated: config.lastUpdated,
    logo:
      light === undefined
        ? undefined
        : {
            light: resolveImport(light),
            dark: logo?.dark && resolveImport(logo.dark),
            replacesTitle: logo?.replacesTitle || config.title === '',
          },
    image: config.head.find(({ attrs }) => attrs.property === 'og:image')?.attrs.content,
    favicon: favicon === undefined ? findFile(files, publicFolder, ['favicon.svg']) : iconOf(favicon),
    locales: knowsLanguages ? locales : undefined,
  };
}

/** The header: the topics, if the site has any, and then `social` by their names. */
export function linksOf({ topics, social }: StarlightConfig, language: string): LayoutLink[] {
  return [
    ...topics.map(({ label, link }) => ({ ...labelled(label, language), href: link })),
    ...social.map(({ icon, label, href }) => ({ label: label ?? (icon && nameOfService(icon)), href })),
  ];
}

export function labelled(value: Translated | undefined, language: string): Labelled {
  return typeof value === 'object' ? { label: value[language], translations: value } : { label: value };
}

export function editUrlOf(
  { editLink }: StarlightConfig,
  projectFolder: string,
  { data, file }: SourcePage,
): string | undefined {
  if (typeof data.editUrl === 'string') return data.editUrl;
  if (data.editUrl === false || !editLink?.baseUrl) return undefined;
  return `${editLink.baseUrl.replace(/\/$/, '')}/${encodePath(relativePath(projectFolder, file))}`;
}
