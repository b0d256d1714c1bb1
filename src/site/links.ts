import { posix } from 'node:path';
import { decodePath, encodePath, fileOfAddress } from '../source/address.ts';
import type { SourcePage } from '../source/page.ts';
import { isMarkdown, withoutExtension, type FoundFile } from '../source/scan.ts';
import { isFallback, type Route, type Site } from './model.ts';

export type StaticFile = FoundFile & { address: string };

export interface ResolvedLink {
  /** What the HTML says. */
  href: string;
  route?: Route;
  file?: StaticFile;
  /** The address, if nothing in this build or outside it serves it. */
  missing?: string;
  /** Without the `#`, decoded. */
  fragment?: string;
}

/** `locale` is the reader's language, which differs from the page's when it stands in for a translation. */
export type ResolveLink = (url: string, page: SourcePage, locale?: string) => ResolvedLink;

export function hrefOf(site: Site, address: string): string {
  return site.project.base + encodePath(address.slice(1));
}

export function createLinkResolver(site: Site): ResolveLink {
  const { base, files, options, pages } = site.project;
  const filesByAddress = new Map([...files.values()].map((file) => [file.address, file]));
  const pagesByPath = new Map(pages.map((page) => [withoutExtension(page.path), page]));
  const routeAt = (address: string): Route | undefined =>
    site.routes.get(fileOfAddress(address)) ??
    site.routes.get(fileOfAddress(address.endsWith('/') ? address.slice(0, -1) || '/' : `${address}/`));

  function find(path: string, page: SourcePage): Pick<ResolvedLink, 'route' | 'file'> {
    const source = (
      path.startsWith('/') ? posix.normalize(path) : posix.join('/', posix.dirname(page.path), path)
    ).slice(1);
    // A translation may link to a page, or show an image, that only the original language has.
    const sources = [
      source,
      ...(page.locale && source.startsWith(`${page.locale}/`) ? [source.slice(page.locale.length + 1)] : []),
    ];
    const linked = isMarkdown(path)
      ? sources.map((each) => pagesByPath.get(withoutExtension(each))).find(Boolean)
      : undefined;
    if (linked) {
      const route = routeAt(linked.address);
      const translated =
        route?.entry &&
        !linked.locale &&
        sources[1] &&
        site.translations.get(route.entry.key)?.get(page.locale);
      return { route: translated ? routeAt(translated.address) : route };
    }
    const address = absolute(path, page);
    const route = routeAt(address);
    if (route) return { route };
    const published = path.startsWith('/') ? files.get(`public/${source}`) : undefined;
    const file =
      filesByAddress.get(address) ??
      sources.map((each) => files.get(each)).find(Boolean) ??
      (published && { ...published, address });
    return { file: file && !site.routes.has(file.address.slice(1)) ? file : undefined };
  }

  return (url, page, locale = page.locale) => {
    if (/^\s*(?:[a-z][a-z\d+.-]*:|\/\/)/i.test(url)) return { href: url };
    const [, written = '', query = '', hash = ''] = /^([^?#]*)([^#]*)(.*)$/s.exec(url.trim()) ?? [];
    const fragment = decodePath(hash.slice(1)) || undefined;
    if (!written) return { href: url, route: routeAt(page.address), fragment };

    let path = decodePath(written).normalize('NFC');
    let found = find(path, page);
    // `{{ site.baseurl }}` has already put the base in front.
    if (!found.route && !found.file && base !== '/' && `${path}/`.startsWith(decodePath(base))) {
      path = path.slice(decodePath(base).length - 1) || '/';
      found = find(path, page);
    }

    const translated =
      locale === page.locale ? undefined : site.translations.get(found.route?.entry?.key ?? '')?.get(locale);
    // A translation's headings have ids of their own, so a link to a section stays with the original.
    const stays = translated && (!fragment || isFallback(translated));
    const target = stays ? translated : (found.route ?? found.file);
    if (target) return { ...found, fragment, href: hrefOf(site, target.address) + query + hash };

    const address = absolute(path, page);
    if (options.outside && !(isMarkdown(path) && !path.startsWith('/'))) {
      return { href: options.outside.replace(/\/$/, '') + encodePath(address) + query + hash };
    }
    return { href: hrefOf(site, address) + query + hash, missing: address };
  };
}

function absolute(path: string, page: SourcePage): string {
  return path.startsWith('/') ? posix.normalize(path) : posix.join(page.address.replace(/[^/]*$/, ''), path);
}
