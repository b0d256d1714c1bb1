import { placeAt, warning, type Diagnostic } from '../../../diagnostics/diagnostic.ts';
import type { Options } from '../../../options/schema.ts';
import { translations } from '../../../text/translations.ts';
import { withoutExtension } from '../../files/file-types.ts';
import type { Layout } from '../../layouts/layout.ts';
import type { PageFile } from '../page-file.ts';
import { declaredName, declaredTagOf, languageTagOf, ownLocalesOf, ownName } from './language-tags.ts';

interface FoundPage {
  path: string;
  /** The collection or top folder that it lies in. */
  folder: string;
  source: PageFile;
}

/** Languages' codes that name other things more often in documentation, such as C#, identity and IT. */
const everydayNames = new Set(['cs', 'ha', 'hr', 'id', 'it', 'ml', 'my', 'ps']);

/** Picks the top folders that hold translations, and gives each its tag. A name alone is never enough. */
export function findLanguageFolders(
  pages: FoundPage[],
  mayBeLanguage: (folder: string) => boolean,
  layout: Layout,
  options: Options,
  diagnostics: Diagnostic[],
): Map<string, string> {
  const found = new Map<string, string>();
  for (const [folder, inside] of Map.groupBy(pages, (page) => page.folder)) {
    if (!mayBeLanguage(folder)) continue;
    const configured = Object.hasOwn(options.languages, folder) ? options.languages[folder] : undefined;
    if (configured) found.set(folder, configured);
    if (configured !== undefined) continue;

    const locales = ownLocalesOf(layout.site);
    if (locales) {
      const locale = folder ? locales.find((each) => each.folder === folder) : undefined;
      if (locale) found.set(folder, declaredTagOf(locale.language) ?? options.language);
      continue;
    }
    const tag = languageTagOf(folder);
    if (!tag) continue;

    const declared = declaredName(layout.data, folder);
    const saysSo = declared !== undefined || inside.some((page) => declaresLanguage(page, tag, layout));
    const guess = saysSo ? { isLanguage: true } : guessFromPaths(folder, inside, pages);
    // A folder in the site's own language holds the originals, which its translations may lag behind.
    const holdsOriginals = guess.isLanguage && tag === options.language;
    if ('doubt' in guess && !holdsOriginals && inside[0])
      diagnostics.push(unclearFolder(inside[0], tag, guess));
    if (!guess.isLanguage) continue;
    const named = declared && Object.keys(translations).find((other) => ownName(other) === declared);
    found.set(folder, named && !tag.startsWith(named) ? named : tag);
  }
  return found;
}

function declaresLanguage({ path, source }: FoundPage, tag: string, layout: Layout): boolean {
  const { language, lang } = { ...layout.defaults(path), ...source.data };
  const languageOf = (name: string | undefined): string | undefined => name?.replace(/-.*/, '');
  return [language, lang].some(
    (name) => typeof name === 'string' && languageOf(languageTagOf(name)) === languageOf(tag),
  );
}

interface Guess {
  isLanguage: boolean;
  /** Why the guess may be wrong. */
  doubt?: string;
}

/** Judges a folder by how many of its pages have the path of an original. */
function guessFromPaths(folder: string, inside: FoundPage[], all: FoundPage[]): Guess {
  // A name with a region, such as `pt-br`, can hardly be anything else.
  if (isLikelyLanguage(folder) && folder.length > 2) return { isLanguage: true };

  // Where each language has a folder, the originals are in one of those.
  const originals = new Set(
    all.filter((page) => page.folder !== folder).map((page) => nameOf(page, isLikelyLanguage(page.folder))),
  );
  const names = inside.map((page) => nameOf(page, true));
  // Any folder may have an index, so that proves little.
  const telling = names.filter((name) => name !== 'index');
  const mirrored = telling.filter((name) => originals.has(name)).length;
  if (mirrored > 0 && mirrored * 2 >= telling.length) return { isLanguage: true };
  if (mirrored > 0) {
    const doubt = `only ${mirrored} of its ${telling.length} pages ${mirrored === 1 ? 'has' : 'have'} the path of an original`;
    return { isLanguage: isLikelyLanguage(folder), doubt };
  }
  if (!isLikelyLanguage(folder)) return { isLanguage: false };
  if (telling.length === 0 && originals.has('index')) return { isLanguage: true };
  return { isLanguage: false, doubt: 'none of its pages has the path of an original' };
}

/** Names such as `io` and `os` are languages too, but so rare that `Intl` has no collation for them. */
function isLikelyLanguage(folder: string): boolean {
  const tag = languageTagOf(folder);
  return tag !== undefined && !everydayNames.has(folder) && Intl.Collator.supportedLocalesOf(tag).length > 0;
}

/** A page's path as its translations share it: without extension, collections' underscores or language folder. */
function nameOf({ path, folder }: FoundPage, isInLanguageFolder: boolean): string {
  const parts = withoutExtension(path)
    .split('/')
    .map((part) => part.replace(/^_/, '').replace(/^readme$/i, 'index'));
  return parts.slice(isInLanguageFolder ? parts.indexOf(folder) + 1 : 0).join('/');
}

function unclearFolder({ folder, source }: FoundPage, tag: string, { isLanguage, doubt }: Guess): Diagnostic {
  const language = new Intl.DisplayNames('en', { type: 'language' }).of(tag) ?? tag;
  const message = isLanguage
    ? `${folder}/ is taken for the ${language} translation, though ${doubt}`
    : `${folder}/ is taken for an ordinary folder and not for ${language}, since ${doubt}`;
  const hint = `Say which it is with the 'languages' option: { ${folder}: '${tag}' } for a translation, { ${folder}: false } for a folder.`;
  return { ...placeAt(source.file, source.text, 0), ...warning('unclear-language', message, hint) };
}
