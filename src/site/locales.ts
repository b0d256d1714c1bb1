import { posix } from 'node:path';
import { declaredName, ownName } from '../source/languages.ts';
import type { Project } from '../source/project.ts';
import { builtInText } from '../text/translations.ts';
import type { Locale } from './model.ts';

/** The original language, then each language that has a page. Their home pages lie at `home` and below it. */
export function createLocales(project: Project, home: string): Map<string, Locale> {
  const { options, languages, pages, data } = project;
  const used = new Set(pages.map((page) => page.locale));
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
      return [
        folder,
        {
          folder,
          tag,
          text,
          name: declaredName(data, folder || tag) ?? ownName(tag),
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
