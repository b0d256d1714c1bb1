import { join, resolve } from 'node:path';
import { z } from 'zod';
import { isSafeLink } from '../../../options/navigation-schema.ts';
import { encodePath } from '../../address.ts';
import { withoutExtension } from '../../files/file-types.ts';
import { findFile, isFile, isFolder } from '../../files/files.ts';
import { isWebAddress } from '../generator.ts';
import type { LayoutContext } from '../layout.ts';
import type { LayoutLink } from '../navigation.ts';
import { listOf, text } from '../shared/lenient.ts';
import { nameOfService } from '../shared/social.ts';
import type { DeclaredLocale, LayoutSite } from '../site.ts';
import type { MkdocsConfig } from './config.ts';
import { builtTranslationsOf, type I18n, type Language } from './i18n.ts';

/** Where Material and MkDocs's own themes look for an icon that the configuration does not name. */
const usualFavicons = ['assets/images/favicon.png', 'img/favicon.ico'];

/** The colours on which Material writes in black. */
const lightColours = ['white', 'lime', 'yellow', 'amber', 'orange'];

export function siteOf(
  context: LayoutContext,
  config: MkdocsConfig,
  contentRoot: string,
  i18n: I18n | undefined,
): LayoutSite {
  const { files, folder } = context;
  const { theme } = config;
  const imageOf = (written: string | undefined): string | undefined => {
    if (!written || isWebAddress(written)) return written || undefined;
    const inTheme = theme.custom_dir && join(resolve(folder, theme.custom_dir), written);
    const inDocs = join(contentRoot, written);
    return inTheme && !isFile(files, inDocs) && isFile(files, inTheme) ? inTheme : inDocs;
  };
  const logo = imageOf(theme.logo);
  const language = i18n?.original.locale ?? theme.language ?? theme.locale;
  const isElsewhere = (locale: DeclaredLocale): boolean =>
    locale.language !== (language ?? 'en') && !isFolder(files, join(contentRoot, locale.language));
  return {
    title: i18n?.original.site_name ?? config.site_name,
    description: i18n?.original.site_description ?? config.site_description,
    url: config.site_url,
    language,
    lastUpdated: config.plugins.has('git-revision-date-localized'),
    logo: logo === undefined ? undefined : { light: logo, needsBackdrop: hasDarkHeader(config) },
    favicon: imageOf(theme.favicon) ?? findFile(files, contentRoot, usualFavicons),
    locales: i18n ? localesOf(i18n) : alternatesOf(config).filter(isElsewhere),
  };
}

/** Whether the header is dark in the light theme, as it is by default in Material and Read the Docs. */
function hasDarkHeader({ theme }: MkdocsConfig): boolean {
  if (theme.name !== 'material') return theme.name === 'readthedocs';
  const light = theme.palette.find(({ scheme, primary }) => scheme !== 'slate' && primary !== undefined);
  return !lightColours.includes(light?.primary ?? 'indigo');
}

function localesOf(i18n: I18n): DeclaredLocale[] {
  const built = builtTranslationsOf(i18n);
  const localeOf = ({
    locale,
    name,
    site_name: title,
    site_description: description,
  }: Language): DeclaredLocale => ({
    folder: locale === i18n.original.locale ? '' : locale,
    // The locale 'null' only adds a line to the menu.
    language: locale === 'null' ? 'und' : locale,
    label: name,
    title,
    description,
  });
  const elsewhere = i18n.others.filter((language) => language.fixed_link && !built.includes(language));
  return [
    ...[i18n.original, ...built].map(localeOf),
    ...elsewhere.map((language) => ({ ...localeOf(language), href: language.fixed_link })),
  ];
}

const link = z.string().refine(isSafeLink);

/** Material's language menu, for translations that are built apart. */
function alternatesOf({ extra }: MkdocsConfig): DeclaredLocale[] {
  const alternates = listOf(z.object({ name: text, link, lang: z.string() })).parse(extra.alternate);
  return alternates.map(({ name, link, lang }) => ({
    folder: lang,
    language: lang,
    label: name,
    href: link,
  }));
}

/** The links that Material shows as icons in the footer. */
export function socialLinksOf({ extra }: MkdocsConfig): LayoutLink[] {
  const links = listOf(z.object({ icon: text, name: text, link })).parse(extra.social);
  return links.map(({ icon, name, link }) => {
    const service = icon && /^(?:fontawesome\/brands|simple)\//.test(icon) ? nameOfService(icon) : undefined;
    return { label: name ?? service, href: link };
  });
}

export function repositoryOf({ repo_url: url }: MkdocsConfig): string | undefined {
  return url && isWebAddress(url) ? url : undefined;
}

/** Where a page is edited, given its file's path in `docs_dir`. */
export function editUrlOf(config: MkdocsConfig, path: string): string | undefined {
  const repository = repositoryOf(config);
  const isKnownHost = /^https:\/\/git(?:hub|lab)\.com\//.test(repository ?? '');
  const folder = config.edit_uri ?? (isKnownHost ? 'edit/master/docs/' : undefined);
  const template = config.edit_uri_template ?? (folder && `${folder.replace(/\/$/, '')}/{path}`);
  if (!template) return undefined;
  const filled = template.replace(/\{path(_noext)?(!q)?\}/g, (_, noExtension?: string, quoted?: string) => {
    const value = noExtension ? withoutExtension(path) : path;
    return quoted ? encodeURIComponent(value) : encodePath(value);
  });
  if (/^[?#]/.test(filled)) return repository && repository + filled;
  return URL.parse(filled, repository?.replace(/\/?$/, '/'))?.href;
}
