import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, relative, resolve } from 'node:path';
import type { Content } from '../../pipeline/content.ts';
import { namesNoFile } from '../../plugins/addresses/css-urls.ts';
import { siteRoot } from '../../site/links.ts';
import { decodePath, encodePath } from '../../source/address.ts';
import { viteId } from '../vite/virtual-modules.ts';

/**
 * What Vite must be given for a `url()` in a stylesheet, or nothing if it leads nowhere. An address from the site's
 * root gets the base. If a build would not copy that file, it becomes a path from the stylesheet, for Vite to bundle.
 */
export function resolveStyleUrl(
  url: string,
  stylesheet: string,
  { site, resolveLink }: Content,
): string | undefined {
  if (namesNoFile.test(url)) return url;
  const [, written = '', ending = ''] = /^([^?#]*)(.*)$/s.exec(url) ?? [];
  const path = decodePath(written);
  const folder = dirname(stylesheet);
  const isOnDisk = existsSync(resolve(folder, path));
  if (!path.startsWith('/')) return isOnDisk || isInPackage(path, stylesheet) ? url : undefined;

  const { file, route, href, missing } = resolveLink(url, siteRoot);
  if (file && site.project.layout.copies(file) !== 'always')
    return `./${encodePath(viteId(relative(folder, file.file)))}${ending}`;
  // Vite also takes a file's whole path.
  if (!file && !route && isOnDisk) return url;
  return missing === undefined ? href : undefined;
}

function isInPackage(path: string, stylesheet: string): boolean {
  const folders = path.startsWith('.') ? [] : createRequire(stylesheet).resolve.paths(path);
  return (folders ?? []).some((folder) => existsSync(resolve(folder, path)));
}
