import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import type { Options } from '../../options/schema.ts';
import { isMarkdown } from '../files/file-types.ts';
import type { Files } from '../files/files.ts';
import type { FoundFile } from '../files/scan.ts';
import type { Layout } from '../layouts/layout.ts';
import { findIndexPages } from './index-pages.ts';
import { findLanguageFolders } from './languages/language-folders.ts';
import { restrictTranslations } from './languages/translations.ts';
import type { PageFile, PageReader } from './page-file.ts';
import { createPage, topFolder, type SourcePage } from './page.ts';
import { whyWithheld, type Visibility } from './visibility.ts';

export interface Pages {
  pages: SourcePage[];
  /** Pages without an address, which Liquid can still list. */
  unpublished: SourcePage[];
  /** Nothing may show these. They only explain a link or a sidebar's entry that leads to one. */
  withheld: SourcePage[];
  /** The tag of each language folder. */
  languages: Map<string, string>;
}

interface FoundPage {
  path: string;
  folder: string;
  source: PageFile;
}

interface Settings {
  files: Files;
  layout: Layout;
  options: Options;
  withDrafts: boolean;
  read: PageReader;
}

/** Makes a page of each file that the layout takes for one. */
export function readPages(scanned: FoundFile[], settings: Settings, diagnostics: Diagnostic[]): Pages {
  const { files, layout, options, withDrafts } = settings;
  const isShown = (withheld: Visibility['withheld']): boolean =>
    !withheld || (withDrafts && withheld === 'draft');
  const found = scanned.flatMap((file) => findPage(file, settings) ?? []);
  const shown = found.filter(({ path, source }) =>
    isShown(whyWithheld(path, { ...layout.defaults(path), ...source.data }, layout)),
  );

  // Withheld pages count as originals, but a folder of nothing else must not give the site a language.
  const shownFolders = new Set(shown.map(({ folder }) => folder));
  const mayBeLanguage = (folder: string): boolean =>
    shownFolders.has(folder) && (!layout.translatesElsewhere || Object.hasOwn(options.languages, folder));
  const languages = findLanguageFolders(found, mayBeLanguage, layout, options, diagnostics);

  const indexPages = findIndexPages(shown.map(({ path }) => path));
  const all = found.map(({ path, folder, source }) =>
    createPage(path, source, layout, {
      locale: languages.has(folder) ? folder : '',
      isIndex: indexPages.has(path),
    }),
  );
  const isOriginal = ({ locale }: SourcePage): boolean =>
    !locale || languages.get(locale) === options.language;
  restrictTranslations(all, isOriginal, layout, files);

  const {
    pages = [],
    unpublished = [],
    withheld = [],
  } = Object.groupBy(all, ({ address, visibility }) => {
    if (!isShown(visibility.withheld)) return 'withheld';
    return address ? 'pages' : 'unpublished';
  });
  for (const { path, source } of layout.generatePages?.({ pages, withheld }) ?? []) {
    const folder = topFolder(layout, path);
    pages.push(
      createPage(path, source, layout, { locale: languages.has(folder) ? folder : '', isIndex: false }),
    );
  }
  return { pages, unpublished, withheld, languages };
}

function findPage(found: FoundFile, { layout, read }: Settings): FoundPage | undefined {
  const { path, file } = found;
  // The layout is not asked about an excluded file, since it would report that file's faults.
  const isPage = layout.excludes?.(path) ? isMarkdown(path) : layout.isPage(found, () => read(file));
  return isPage ? { path, folder: topFolder(layout, path), source: read(file) } : undefined;
}
