import { join } from 'node:path';
import { fileOfAddress } from '../../address.ts';
import { withoutExtension } from '../../files/file-types.ts';
import { isFile, type Files } from '../../files/files.ts';
import type { Layout } from '../../layouts/layout.ts';
import type { SourcePage } from '../page.ts';
import { narrowed } from '../visibility.ts';

/** What a page and its translations have in common. */
export function translationKeyOf(page: SourcePage, layout: Layout): string {
  const place = layout.navigation?.translatesByAddress
    ? fileOfAddress(page.address)
    : withoutExtension(page.path);
  return page.locale && place.startsWith(`${page.locale}/`) ? place.slice(page.locale.length + 1) : place;
}

/** A collection's folder has an underscore before the language's name. */
export function pathWithoutLanguage({ path, locale }: SourcePage): string {
  const parts = path.split('/');
  const at = locale ? parts.findIndex((part) => part === locale || part === `_${locale}`) : -1;
  return parts.slice(at + 1).join('/');
}

/** Gives each translation the restrictions of its original. */
export function restrictTranslations(
  pages: SourcePage[],
  isOriginal: (page: SourcePage) => boolean,
  layout: Layout,
  files: Files,
): void {
  const withAddress = pages.filter(({ address }) => address);
  const originals = Map.groupBy(withAddress.filter(isOriginal), (page) => translationKeyOf(page, layout));
  for (const page of withAddress.filter((each) => !isOriginal(each))) {
    const candidates = originals.get(translationKeyOf(page, layout)) ?? [];
    // A draft may wait at the address of the page that it will replace.
    const original = candidates.find(({ visibility }) => !visibility.withheld) ?? candidates[0];
    if (original) page.visibility = narrowed(page.visibility, original.visibility);
    else if (hasUnreadOriginal(page, layout, files)) page.visibility.withheld = 'excluded';
  }
}

/** A generator may not even read what it excludes. */
function hasUnreadOriginal(page: SourcePage, layout: Layout, files: Files): boolean {
  const path = pathWithoutLanguage(page);
  const paths = layout.collection(`_${path}`) ? [path, `_${path}`] : [path];
  return paths.some((each) => layout.excludes?.(each) && isFile(files, join(layout.contentRoot, each)));
}
