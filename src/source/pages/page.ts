import {
  error,
  hasErrors,
  placeAt,
  warning,
  type Diagnostic,
  type UnplacedDiagnostic,
  type Place,
} from '../../diagnostics/diagnostic.ts';
import { cleanAddress } from '../address.ts';
import { mergeMaps } from '../front-matter/as-typed.ts';
import { Keys } from '../front-matter/keys.ts';
import { readMeta, type PageMeta } from '../front-matter/page-meta.ts';
import type { Layout } from '../layouts/layout.ts';
import { textOfHtml } from './html-text.ts';
import { readLanding, type Landing } from './landing.ts';
import type { PageFile } from './page-file.ts';
import { fillFromFrontMatter } from './placeholders.ts';
import { showsTitle, titleOfPath } from './titles/title.ts';
import { visibilityOf, type Visibility } from './visibility.ts';

export interface SourcePage extends PageFile {
  /** From the content folder. */
  path: string;
  /** Empty for a page that its generator writes no file for. */
  address: string;
  /** For a README that stands at its folder's address, the address that its own name gives. */
  formerAddress?: string;
  /** The language folder, or '' for an original. */
  locale: string;
  collection?: string;
  meta: PageMeta;
  title: string;
  /** Whether a heading in the body stands for the title. */
  showsTitle: boolean;
  /** Whether it is its folder's first page. */
  isIndex: boolean;
  visibility: Visibility;
  mdx: boolean;
  landing?: Landing;
  /** Whether it is no landing page, and its body holds nothing but white space and comments. */
  empty: boolean;
}

export function createPage(
  path: string,
  source: PageFile,
  layout: Layout,
  { locale, isIndex }: Pick<SourcePage, 'locale' | 'isIndex'>,
): SourcePage {
  const diagnostics: Diagnostic[] = [...source.diagnostics];
  const report = (key: string, diagnostic: UnplacedDiagnostic): void => {
    diagnostics.push({ ...placeOfKey(source, key), ...diagnostic });
  };
  const safe = (key: string, written: string): string | undefined => {
    const address = cleanAddress(written);
    const message = `'${written}' is not an address inside the site`;
    if (!address)
      report(
        key,
        error(
          'outside-output',
          message,
          "Write a path such as /guide/page.html, without '..' or a name that no file may have.",
        ),
      );
    return address;
  };

  const data = mergeMaps(layout.defaults(path), source.data);
  const meta = readMeta(new Keys(data, source.keys, report), layout.keyReaders ?? []);
  const body = source.text.slice(source.bodyOffset);
  const landing = readLanding(data, body);
  const heroName = landing?.hero?.name ?? landing?.hero?.title ?? landing?.hero?.text;
  if (heroName !== undefined && source.heading === undefined) meta.title ??= textOfHtml(heroName);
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

  const written = layout.pageAddress(path, data, locale);
  const ownAddress = written === undefined ? '' : (safe('permalink', written) ?? '');
  const mayMove = isIndex && /(?:^|\/)readme\.\w+$/i.test(path) && ownAddress && !meta.permalink;
  const movedTo = mayMove ? layout.indexAddress?.(path, locale) : undefined;
  if (movedTo) meta.redirectFrom.push(ownAddress);
  const empty = !landing && /^\s*$/.test(body.replace(/^\s*<!--[^]*?-->/, ''));

  return {
    ...source,
    path,
    data,
    address: movedTo ?? ownAddress,
    formerAddress: movedTo && ownAddress,
    locale,
    collection: layout.collection(path),
    meta,
    title: meta.title ?? source.heading ?? titleOfPath(path, isIndex),
    showsTitle: showsTitle(source, meta.title, layout),
    isIndex,
    landing,
    visibility: visibilityOf(path, data, meta, layout),
    mdx: /\.mdx$/i.test(path) && !layout.readsMdxAsMarkdown,
    empty: empty && !hasErrors(diagnostics),
    diagnostics,
  };
}

/** Gives a page that has no title the label of its navigation entry, if it has one, and warns of the guess. */
export function nameIfUntitled(page: SourcePage, label: string | undefined, layout: Layout): void {
  const hasTitle = Boolean(page.data.title) || page.meta.title !== undefined || page.heading !== undefined;
  // An empty translation shows its original, title and all.
  if (hasTitle || page.meta.redirectTo || (page.locale && page.empty)) return;
  page.title = label ?? page.title;
  if (layout.titlesAreOptional || hasErrors(page.diagnostics)) return;
  if (label !== undefined && layout.takesTitlesFromSidebar) return;
  const origin = label === undefined ? `its ${page.isIndex ? 'folder' : 'file'}` : 'its navigation entry';
  page.diagnostics.push({
    ...placeOfKey(page, 'title'),
    ...warning(
      'no-title',
      `this page has no title, so it is called '${page.title}' after ${origin}`,
      'Add `title:` to its front matter, or start it with a `# Heading`.',
    ),
  });
}

/** The collection or top folder that a file lies in, which may name a language. */
export function topFolder(layout: Pick<Layout, 'collection'>, path: string): string {
  return layout.collection(path) ?? path.slice(0, Math.max(0, path.indexOf('/')));
}

/** Where a front matter key stands, or the start of the file if it does not. */
export function placeOfKey(page: PageFile, key: string): Place {
  return placeAt(page.file, page.text, page.keys.get(key)?.offset ?? 0);
}
