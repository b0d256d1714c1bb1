import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import type { Options } from '../../options/schema.ts';
import type { FoundFile } from '../files/scan.ts';
import type { Layout } from '../layouts/layout.ts';
import { findIndexPages } from './index-pages.ts';
import { findLanguageFolders } from './language-folders.ts';
import type { PageFile, PageReader } from './page-file.ts';
import { createPage, isDraft, topFolder, type SourcePage } from './page.ts';

export interface Pages {
  pages: SourcePage[];
  /** Pages without an address, which Liquid can still list. */
  unpublished: SourcePage[];
  /** Drafts that are left out. Nothing may show them; they only explain a link that leads to one. */
  drafts: SourcePage[];
  /** The tag of each language folder. */
  languages: Map<string, string>;
}

interface FoundPage {
  path: string;
  folder: string;
  source: PageFile;
}

interface Settings {
  layout: Layout;
  options: Options;
  withDrafts: boolean;
  read: PageReader;
}

/** Makes a page of each file that the layout takes for one. */
export function readPages(
  files: FoundFile[],
  { layout, options, withDrafts, read }: Settings,
  diagnostics: Diagnostic[],
): Pages {
  const found = files.flatMap((each): FoundPage[] => {
    const source = layout.isPage(each, () => read(each.file)) ? read(each.file) : layout.generatePage?.(each);
    return source ? [{ path: each.path, folder: topFolder(layout, each.path), source }] : [];
  });
  const { shown = [], leftOut = [] } = Object.groupBy(found, ({ path, source }) =>
    !withDrafts && isDraft({ ...layout.defaults(path), ...source.data }) ? 'leftOut' : 'shown',
  );

  const mayBeTranslated = ({ folder }: FoundPage): boolean =>
    !layout.translatesElsewhere || Object.hasOwn(options.languages, folder);
  // Drafts count as originals, but a folder of nothing else must not give the site a language.
  const shownFolders = new Set(shown.map(({ folder }) => folder));
  const languages = findLanguageFolders(found.filter(mayBeTranslated), layout, options, diagnostics);
  for (const folder of languages.keys()) if (!shownFolders.has(folder)) languages.delete(folder);

  const indexPages = findIndexPages(shown.map(({ path }) => path));
  const create = ({ path, folder, source }: FoundPage): SourcePage =>
    createPage(path, source, layout, {
      locale: languages.has(folder) ? folder : '',
      isIndex: indexPages.has(path),
    });
  const { pages = [], unpublished = [] } = Object.groupBy(shown.map(create), ({ address }) =>
    address ? 'pages' : 'unpublished',
  );
  return { pages, unpublished, drafts: leftOut.map(create), languages };
}
