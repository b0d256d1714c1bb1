import { posix } from 'node:path';
import { withoutExtension } from '../../files/file-types.ts';
import { splitNumberPrefix } from '../../pages/file-names.ts';
import type { LinkingPage } from '../layout.ts';

type Data = Record<string, unknown>;

function withoutNumbers(path: string, data: Data): string {
  if (data.parse_number_prefixes === false) return path;
  return path
    .split('/')
    .map((part) => splitNumberPrefix(part).name)
    .join('/');
}

/** The name by which a sidebar refers to a page: `01-guide/02-setup.md` is `guide/setup`. */
export function docIdOf(path: string, data: Data): string {
  const id = withoutNumbers(withoutExtension(path), data);
  return typeof data.id === 'string' || typeof data.id === 'number'
    ? posix.join(posix.dirname(id), String(data.id))
    : id;
}

/** Whether a page stands for its folder: an `index`, a `README`, or one with the folder's name. */
export function isCategoryIndex(path: string): boolean {
  const name = withoutExtension(posix.basename(path)).toLowerCase();
  return ['index', 'readme', posix.basename(posix.dirname(path)).toLowerCase()].includes(name);
}

/** A page's place below the docs' own address. */
export function slugOf(path: string, data: Data): string {
  const folder = withoutNumbers(posix.dirname(path), data);
  if (typeof data.slug === 'string' && data.slug) return posix.resolve('/', folder, data.slug);
  return posix.resolve('/', isCategoryIndex(path) ? folder : docIdOf(path, data));
}

/** An address as tabtour reads it, for one that only Docusaurus would. */
export function linkTarget(url: string, page: LinkingPage): string {
  if (url.startsWith('pathname://')) return url.slice('pathname://'.length);
  const [, path = '', rest = ''] = /^([^?#]*)(.*)$/s.exec(url) ?? [];
  if (!path || /^\/|^[a-z][a-z\d+.-]*:|\.[a-z]\w*$/i.test(path)) return url;
  // The page is written as a folder, so that any host serves it. Its links were made for an address with no
  // closing slash, which only the page of a category has.
  const isFolder =
    typeof page.data?.slug === 'string' ? page.data.slug.endsWith('/') : isCategoryIndex(page.path);
  return posix.join(isFolder ? page.address : posix.dirname(page.address), path) + rest;
}
