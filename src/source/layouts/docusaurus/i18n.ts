import { join, resolve } from 'node:path';
import { isFile } from '../../files/files.ts';
import { isWithin } from '../../files/paths.ts';
import { isRecord } from '../../front-matter/as-typed.ts';
import type { LayoutContext } from '../layout.ts';
import { readSettingsFile } from '../settings-file.ts';
import type { Config } from './config/config.ts';
import { current } from './config/versions.ts';
import type { Section } from './sections.ts';

export interface Locale {
  name: string;
  /** The first part of its paths and addresses, or '' for the default locale. */
  prefix: string;
  language: string;
  label?: string;
  /** The folder of its translations. */
  folder: string;
}

/** A text of the configuration, as the default locale and the others have it. */
export interface Translated {
  label: string;
  /** By the locales' prefixes. */
  translations?: Record<string, string>;
}

/** Looks a text up by its key in one of the JSON files that each locale has. */
export type Translate = (key: string, text: string) => Translated;

export function localesOf(context: LayoutContext, { site: { i18n }, folder }: Config): Locale[] {
  const { defaultLocale, localeConfigs } = i18n;
  if (defaultLocale === undefined) return [];
  const locales = [...new Set([defaultLocale, ...i18n.locales])].map((name) => {
    const { label, htmlLang = name, path = name } = localeConfigs[name] ?? {};
    const prefix = name === defaultLocale ? '' : name;
    return { name, prefix, language: htmlLang, label, folder: resolve(folder, i18n.path, path) };
  });
  return locales.filter((locale) =>
    isWithin(context.folder, context.files.realPath(locale.folder) ?? locale.folder),
  );
}

/** Where a section's translated pages lie in a locale's folder. With `.json`, it is the file of its sidebars' labels. */
export function translationsPathOf(section: Section, version = section.version): string {
  const { id } = section.options;
  const plugin = `docusaurus-plugin-content-${section.kind}${id === 'default' ? '' : `-${id}`}`;
  if (section.kind === 'pages') return plugin;
  return join(plugin, version === current ? current : `version-${version}`);
}

export function createTranslator(
  context: LayoutContext,
  config: Config,
  locales: Locale[],
  path: string,
): Translate {
  const tables = locales.map(({ prefix, folder }) => {
    const file = join(folder, path);
    config.dependencies.add(file);
    return {
      prefix,
      messages: isFile(context.files, file) ? readSettingsFile(context, file, '1.2').values : {},
    };
  });
  return (key, text) => {
    const found = tables.flatMap(({ prefix, messages: { [key]: entry } }): [string, string][] =>
      isRecord(entry) && typeof entry.message === 'string' ? [[prefix, entry.message]] : [],
    );
    const { '': label = text, ...translations } = Object.fromEntries(found);
    return Object.keys(translations).length > 0 ? { label, translations } : { label };
  };
}
