import { posix } from 'node:path';
import { z } from 'zod';
import { languageTagOf } from '../../pages/languages/language-tags.ts';
import { flag, listOf, mapOf, optional, text } from '../shared/lenient.ts';
import type { MkdocsConfig } from './config.ts';

const labels = mapOf(z.coerce.string());

const settings = z.object({
  name: text,
  default: flag,
  build: flag,
  fixed_link: text,
  site_name: text,
  site_description: text,
  nav: z.unknown().optional(),
  nav_translations: labels,
});

const pluginSchema = z.object({
  docs_structure: text,
  build_only_locale: text,
  languages: z.unknown().optional(),
  // Before version 1, these two stood beside `languages`, which was a map.
  default_language: text,
  nav_translations: mapOf(labels),
});

export type Language = z.output<typeof settings> & { locale: string };

/** What the mkdocs-static-i18n plugin is told. */
export interface I18n {
  /** Whether a file's language is its top folder, and not the suffix of its name. */
  usesFolders: boolean;
  original: Language;
  /** The other languages, whether or not they are built. */
  others: Language[];
}

export function readI18n({ plugins }: MkdocsConfig): I18n | undefined {
  const plugin = optional(pluginSchema).parse(plugins.get('i18n'));
  if (!plugin) return undefined;
  const languages = Array.isArray(plugin.languages)
    ? listOf(settings.extend({ locale: z.string() })).parse(plugin.languages)
    : languagesOfMap(plugin);
  const only = languages.find(({ locale }) => locale === plugin.build_only_locale);
  const original = only ?? languages.find((language) => language.default);
  if (!original) return undefined;
  const others = languages.filter((language) => language !== original);
  return {
    usesFolders: plugin.docs_structure === 'folder',
    original,
    others: only ? others.map((language) => ({ ...language, build: false })) : others,
  };
}

function languagesOfMap(plugin: z.output<typeof pluginSchema>): Language[] {
  const named = z.preprocess((value) => (typeof value === 'string' ? { name: value } : value), settings);
  const given = mapOf(named).parse(plugin.languages);
  if (plugin.default_language) given[plugin.default_language] ??= { nav_translations: {} };
  return Object.entries(given)
    .filter(([locale]) => locale !== 'default')
    .map(([locale, language]) => ({
      ...language,
      locale,
      default: locale === plugin.default_language,
      nav_translations: plugin.nav_translations[locale] ?? {},
    }));
}

export function builtTranslationsOf(i18n: I18n | undefined): Language[] {
  return i18n?.others.filter(({ build, locale }) => build !== false && locale !== 'null') ?? [];
}

/** A file's path as tabtour arranges languages: originals in no folder, and each translation in its own. */
export function pathByLanguage(i18n: I18n, path: string): string {
  const { locale, rest } = splitLanguage(i18n, path);
  if (locale === i18n.original.locale) return rest;
  return builtTranslationsOf(i18n).some((language) => language.locale === locale)
    ? `${locale}/${rest}`
    : path;
}

/** Whether a page is in a language that the plugin is not told to build. */
export function isInUnbuiltLanguage(i18n: I18n, path: string): boolean {
  const { locale } = splitLanguage(i18n, path);
  const built = [i18n.original, ...builtTranslationsOf(i18n)];
  return languageTagOf(locale) !== undefined && !built.some((language) => language.locale === locale);
}

/** The part of a path that may name a language, and the path without it. */
function splitLanguage({ usesFolders }: I18n, path: string): { locale: string; rest: string } {
  if (usesFolders) {
    const [top = '', ...inside] = path.split('/');
    return inside.length > 0 ? { locale: top, rest: inside.join('/') } : { locale: '', rest: path };
  }
  const { dir, name, ext } = posix.parse(path);
  const suffix = posix.extname(name);
  return { locale: suffix.slice(1), rest: posix.join(dir, posix.basename(name, suffix) + ext) };
}
