import {
  error,
  hasErrors,
  placeAt,
  type Diagnostic,
  type Finding,
  type Place,
} from '../diagnostics/diagnostic.ts';
import { cleanAddress } from './address.ts';
import { fillFromFrontMatter, slugOfFile } from './layouts/jekyll/permalink.ts';
import type { Layout } from './layouts/layout.ts';
import type { PageFile } from './page-file.ts';
import { readMeta, type PageMeta } from './page-meta.ts';

export interface SourcePage extends PageFile {
  /** From the content folder. */
  path: string;
  /** Empty for a page that is not published. */
  address: string;
  /** The language folder, or '' for an original. */
  locale: string;
  collection?: string;
  meta: PageMeta;
  title: string;
  mdx: boolean;
  /** Whether the body holds nothing but white space and comments. */
  empty: boolean;
}

export function createPage(
  path: string,
  source: PageFile,
  layout: Layout,
  isLanguageFolder: (name: string) => boolean,
): SourcePage {
  const diagnostics: Diagnostic[] = [...source.diagnostics];
  const report = (key: string, finding: Finding): void => {
    diagnostics.push({ ...placeOfKey(source, key), ...finding });
  };
  const safe = (key: string, written: string): string | undefined => {
    const address = cleanAddress(written);
    const message = `'${written}' is not an address inside the site`;
    if (!address)
      report(key, error('outside-output', message, "Write a path such as /guide/page.html, without '..'."));
    return address;
  };

  const data = { ...layout.defaults(path), ...source.data };
  const meta = readMeta(data, source.keys, report);
  meta.redirectFrom = meta.redirectFrom.flatMap(
    (from) => safe('redirect_from', fillFromFrontMatter(from, data)) ?? [],
  );
  if (meta.redirectTo && /^(?!https?:)[^/?#]*:/i.test(meta.redirectTo)) {
    report(
      'redirect_to',
      error(
        'front-matter',
        "'redirect_to' is neither a path nor a web address",
        'Start it with / or https://.',
      ),
    );
    meta.redirectTo = undefined;
  }

  const folder = topFolder(layout, path);
  const locale = isLanguageFolder(folder) ? folder : '';
  const written = layout.pageAddress(path, data, locale);
  const address = written === undefined ? '' : (safe('permalink', written) ?? '');
  const empty = /^\s*$/.test(source.text.slice(source.bodyOffset).replace(/^\s*<!--[^]*?-->/, ''));

  const title = meta.title ?? source.heading;
  const needsTitle = !data.title && !layout.jekyll && address && !meta.redirectTo && !(locale && empty);
  if (title === undefined && needsTitle && !hasErrors(diagnostics)) {
    report(
      'title',
      error(
        'no-title',
        'this page has no title',
        'Add `title:` to its front matter, or start it with a `# Heading`.',
      ),
    );
  }

  return {
    ...source,
    path,
    data,
    address,
    locale,
    collection: layout.collection(path),
    meta,
    title: title ?? titleOfName(slugOfFile(path)),
    mdx: /\.mdx$/i.test(path),
    empty: empty && !hasErrors(diagnostics),
    diagnostics,
  };
}

/** The collection or top folder that a file lies in, which may name a language. */
export function topFolder(layout: Pick<Layout, 'collection'>, path: string): string {
  return layout.collection(path) ?? path.slice(0, Math.max(0, path.indexOf('/')));
}

/** Where a front matter key stands, or the start of the file if it does not. */
export function placeOfKey(page: PageFile, key: string): Place {
  return placeAt(page.file, page.text, page.keys.get(key)?.offset ?? 0);
}

export function titleOfName(name: string): string {
  return name.replace(/[-_]+/g, ' ').replace(/(?<=^| )\p{Ll}/gu, (letter) => letter.toUpperCase());
}
