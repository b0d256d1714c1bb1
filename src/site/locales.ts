import { posix } from 'node:path';
import { declaredName, ownLocalesOf, ownName } from '../source/pages/languages/language-tags.ts';
import type { Project } from '../source/project.ts';
import { builtInText } from '../text/translations.ts';
import type { Locale } from './model.ts';

/** Where every language has a folder, the one in the site's own language holds the originals. Otherwise ''. */
export function originalsFolderOf({ pages, languages, options, layout }: Project): string {
  const declared = ownLocalesOf(layout.site);
  const hasLooseOriginals = declared
    ? declared.some(({ folder }) => folder === '')
    : pages.some((page) => !page.locale && !/^404\.\w+$/.test(page.path));
  if (hasLooseOriginals) return '';
  return [...languages].find(([, tag]) => tag === options.language)?.[0] ?? '';
}

/** The language that a page is read in: its folder, or '' for an original. */
export function localeFolderOf(page: { locale: string }, originalsFolder: string): string {
  return page.locale === originalsFolder ? '' : page.locale;
}

/** The original language, then each language that has a page. Their home pages lie at `home` and below it. */
export function createLocales(project: Project, home: string, originalsFolder: string): Map<string, Locale> {
  const { options, languages, pages, data, layout } = project;
  const used = new Set(pages.map((page) => localeFolderOf(page, originalsFolder)));
  const folders: [string, string][] = [
    ['', options.language],
    ...[...languages].filter(([folder]) => used.has(folder)),
  ];
  return new Map(
    folders.map(([folder, tag]) => {
      const own = Object.entries({
        ...options.text[new Intl.Locale(tag).language],
        ...options.text[tag],
        ...options.text[folder],
      });
      const text = {
        ...builtInText(tag),
        ...Object.fromEntries(own.filter(([, value]) => value !== undefined)),
      };
      const declared = ownLocalesOf(layout.site)?.find(
        (locale) => locale.folder === (folder || originalsFolder),
      );
      return [
        folder,
        {
          folder,
          tag,
          text,
          name: declared?.label ?? declaredName(data, folder || tag) ?? ownName(tag),
          title: options.title === undefined ? declared?.title : undefined,
          description: options.description === undefined ? declared?.description : undefined,
          home: posix.join('/', folder, home, '/'),
        },
      ];
    }),
  );
}

const rightToLeft = new Set(['Arab', 'Hebr', 'Thaa', 'Syrc', 'Nkoo', 'Adlm', 'Rohg']);
const scripts = new Map<string, string | undefined>();

export function directionOf(tag: string): 'ltr' | 'rtl' {
  if (!scripts.has(tag)) scripts.set(tag, new Intl.Locale(tag).maximize().script);
  return rightToLeft.has(scripts.get(tag) ?? '') ? 'rtl' : 'ltr';
}
