import { join, posix, resolve } from 'node:path';
import { encodePath } from '../../address.ts';
import { isMarkdown } from '../../files/file-types.ts';
import { isWithin, relativePath } from '../../files/paths.ts';
import type { SourcePage } from '../../pages/page.ts';
import { isWebAddress } from '../generator.ts';
import { permalinkOf } from './addresses.ts';
import { current } from './config/versions.ts';
import type { Content, Located } from './content.ts';
import { translationsPathOf } from './i18n.ts';

/** Where "Edit this page" leads, by the page's `custom_edit_url` or its plugin's `editUrl`. */
export function editUrlOf(content: Content, page: SourcePage): string | undefined {
  // A generated index has no file to edit.
  if (!isMarkdown(page.file)) return undefined;
  const url =
    'custom_edit_url' in page.data
      ? page.data.custom_edit_url
      : configuredUrl(content, content.locate(page.path), page);
  return typeof url === 'string' && isWebAddress(url) ? url : undefined;
}

function configuredUrl({ config, locales }: Content, located: Located, page: SourcePage): unknown {
  const { section, path } = located;
  const { version } = section;
  const { editUrl, editLocalizedFiles } = section.options;
  const locale = locales.find(({ prefix }) => prefix === located.locale);
  const workingFolder = resolve(config.folder, section.options.path);
  const fromSite = (folder: string): string => relativePath(config.folder, folder);

  if (typeof editUrl === 'function') {
    const folder = fromSite(version === current ? workingFolder : section.folder);
    const permalink = permalinkOf(config, located, page.data);
    return editUrl({
      version,
      versionDocsDirPath: folder,
      pagesDirPath: folder,
      docPath: path,
      pagesPath: path,
      permalink: posix.join('/', config.site.baseUrl ?? '', located.locale, permalink),
      locale: locale?.name ?? 'en',
    });
  }
  if (!editUrl) return undefined;

  const editsCurrent = section.kind === 'pages' || section.options.editCurrentVersion || version === current;
  // What a build writes into `target` is in no repository, so the link is to the file that was read.
  const isBuilt = /(?:^|\/)target\//.test(fromSite(workingFolder));
  let folder = editsCurrent && !isBuilt ? workingFolder : section.folder;
  if (editLocalizedFiles && locale && isWithin(locale.folder, page.file))
    folder = join(locale.folder, translationsPathOf(section, editsCurrent ? current : version));
  return URL.parse(encodePath(`./${fromSite(join(folder, path))}`), editUrl.replace(/\/?$/, '/'))?.href;
}
