import { posix } from 'node:path';
import { z } from 'zod';
import { encodePath } from '../../address.ts';
import { isHtml, isMarkdown, withoutExtension } from '../../files/file-types.ts';
import { splitNumberPrefix } from '../../pages/file-names.ts';
import type { LinkingPage } from '../layout.ts';
import type { Config } from './config/config.ts';
import type { Content, Located } from './content.ts';
import type { Section } from './sections.ts';

type Data = Record<string, unknown>;

const parsedNameSchema = z.object({ filename: z.string(), numberPrefix: z.number().optional() });

/** Splits the name of a file or folder, such as `02-setup`, as the options and the page's front matter ask. */
export function splitName(
  section: Section,
  written: string,
  data: Data = {},
): { name: string; position?: number } {
  const parser =
    section.kind === 'docs' &&
    data.parse_number_prefixes !== false &&
    (section.options.numberPrefixParser ?? true);
  if (typeof parser === 'boolean') return parser ? splitNumberPrefix(written) : { name: written };
  const { filename = written, numberPrefix } = parsedNameSchema.safeParse(parser(written)).data ?? {};
  return { name: filename, position: numberPrefix };
}

function withoutNumbers(section: Section, path: string, data: Data): string {
  return path
    .split('/')
    .map((part) => splitName(section, part, data).name)
    .join('/');
}

/** The name by which a sidebar refers to a page: `01-guide/02-setup.md` is `guide/setup`. */
export function docIdOf({ section, path }: Located, data: Data): string {
  const id = withoutNumbers(section, withoutExtension(path), data);
  // Version 1 puts the version into the `id` of a released page.
  const given =
    typeof data.id === 'string' && data.id.startsWith('version-') ? (data.original_id ?? data.id) : data.id;
  const isGiven = section.kind === 'docs' && (typeof given === 'string' || typeof given === 'number');
  return isGiven ? posix.join(posix.dirname(id), String(given)) : id;
}

/** Whether a doc stands for its folder: an `index`, a `README`, or one with the folder's name. */
export function isCategoryIndex(path: string): boolean {
  const name = withoutExtension(posix.basename(path)).toLowerCase();
  return ['index', 'readme', posix.basename(posix.dirname(path)).toLowerCase()].includes(name);
}

/** A page's address as Docusaurus writes it in links, without its locale. Only a folder's page ends with a slash. */
export function permalinkOf({ version1, site }: Config, located: Located, data: Data): string {
  const { section } = located;
  const slug = version1 ? docIdOf(located, data) : slugOf(located, data);
  const permalink = posix.join('/', section.route, slug);
  if (site.trailingSlash === undefined || permalink === '/') return permalink;
  return permalink.replace(/\/?$/, site.trailingSlash ? '/' : '');
}

function slugOf(located: Located, data: Data): string {
  const { section, path } = located;
  const folder = posix.join('/', withoutNumbers(section, posix.dirname(path), data), '/');
  if (typeof data.slug === 'string' && data.slug) {
    const start = section.kind === 'pages' || data.slug.startsWith('/') ? '/' : folder;
    return posix.join(start, data.slug);
  }
  const isIndex =
    section.kind === 'docs' ? isCategoryIndex(path) : withoutExtension(posix.basename(path)) === 'index';
  return isIndex ? folder : docIdOf(located, data);
}

/** The file that Docusaurus writes for an address is `a/index.html`, which any host serves, or else `a.html`. */
export function fileAddressOf({ version1, site }: Config, permalink: string): string {
  const isFile = version1 !== undefined || site.trailingSlash === false;
  if (isHtml(permalink) || permalink.endsWith('/')) return permalink;
  return permalink + (isFile ? '.html' : '/');
}

/** Nothing, for a page that version 1 has deleted from this release. */
export function pageAddress({ config, main }: Content, located: Located, data: Data): string | undefined {
  const deleted = [main.version, ...main.fallbacks].flatMap(
    (name) => config.version1?.deletedDocs[name] ?? [],
  );
  if (deleted.includes(docIdOf(located, data))) return undefined;
  const permalink = permalinkOf(config, located, data);
  // The docs' first page stays inside their folder, with the rest of its release.
  const isFirst = permalink === `/${located.section.route}`;
  return encodePath(
    posix.join('/', located.locale, fileAddressOf(config, isFirst ? `${permalink}/` : permalink)),
  );
}

/** An address as tabtour reads it, for one that only Docusaurus would. */
export function linkTarget(content: Content, url: string, page: LinkingPage): string {
  if (url.startsWith('pathname://')) return url.slice('pathname://'.length);
  const [, path = '', rest = ''] = /^([^?#]*)(.*)$/s.exec(url) ?? [];
  if (!path || !page.data || /^\/\/|^[a-z][a-z\d+.-]*:/i.test(path)) return url;
  const located = content.locate(page.path);
  const { section, locale } = located;
  if (path.startsWith('/') && isMarkdown(path)) return posix.join('/', section.mount, path) + rest;
  if (/\.[a-z]\w*$/i.test(path)) return url;

  if (path.startsWith('/')) {
    // Each locale is a site of its own, so an address stays in it.
    return !locale || `${path}/`.startsWith(`/${locale}/`) ? url : `/${locale}${url}`;
  }
  // A relative link was made for the address that Docusaurus shows, which may lack the closing slash of ours.
  const isFolder = permalinkOf(content.config, located, page.data).endsWith('/');
  return posix.join(isFolder ? page.address : posix.dirname(page.address), path) + rest;
}
