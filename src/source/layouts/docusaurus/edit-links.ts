import { join, posix, resolve } from 'node:path';
import { encodePath } from '../../address.ts';
import { isMarkdown } from '../../files/file-types.ts';
import { isWithin, relativePath } from '../../files/paths.ts';
import type { SourcePage } from '../../pages/page.ts';
import { isWebAddress } from '../generator.ts';
import { permalinkOf } from './addresses.ts';
import { current } from './config/versions.ts';
import type { Content } from './content.ts';
import { translationsPathOf } from './i18n.ts';

/** Where "Edit this page" leads, by the page's `custom_edit_url` or its plugin's `editUrl`. */
export function editUrlOf(content: Content, page: SourcePage): string | undefined {
  // A generated index has no file to edit.
  if (!isMarkdown(page.file)) return undefined;
  const url = 'custom_edit_url' in page.data ? page.data.custom_edit_url : configuredUrl(content, page);
  return typeof url === 'string' && isWebAddress(url) ? url : undefined;
}

function configuredUrl(content: Content, page: SourcePage): unknown {
  const { config, locales } = content;
  const located = content.locate(page.path);
  const { section, path } = located;
  const { editUrl, editLocalizedFiles } = section.options;
  const locale = locales.find(({ prefix }) => prefix === located.locale);

  if (typeof editUrl === 'function') {
    const folder = relativePath(config.folder, section.folder);
    return editUrl({
      version: section.kind === 'docs' ? section.version : undefined,
      versionDocsDirPath: folder,
      pagesDirPath: folder,
      docPath: path,
      pagesPath: path,
      permalink: posix.join(
        '/',
        config.site.baseUrl ?? '',
        located.locale,
        permalinkOf(config, located, page.data),
      ),
      locale: locale?.name ?? 'en',
    });
  }
  if (!editUrl) return undefined;

  const edited =
    section.kind === 'docs' && section.options.editCurrentVersion && section.version !== current
      ? { ...section, version: current, folder: resolve(config.folder, section.options.path) }
      : section;
  const isTranslation = editLocalizedFiles && locale && isWithin(locale.folder, page.file);
  const folder = isTranslation ? join(locale.folder, translationsPathOf(edited)) : edited.folder;
  return URL.parse(
    encodePath(`./${relativePath(config.folder, join(folder, path))}`),
    editUrl.replace(/\/?$/, '/'),
  )?.href;
}
