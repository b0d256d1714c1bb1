import { dirname, join, posix } from 'node:path';
import { isSafeLink } from '../options/navigation-schema.ts';
import { decodePath, encodePath, fileOfAddress } from '../source/address.ts';
import { isMarkdown, withoutExtension } from '../source/files/file-types.ts';
import { relativePath } from '../source/files/paths.ts';
import type { FoundFile } from '../source/files/scan.ts';
import type { SourcePage } from '../source/pages/page.ts';
import { localeFolderOf } from './locales.ts';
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

/** Where a link is written. */
export type LinkOrigin = Pick<SourcePage, 'path' | 'address' | 'locale'> & { file?: string };

/** The origin of links in the options, which start from the content folder. */
export const siteRoot: LinkOrigin = { path: '', address: '/', locale: '' };

/** `locale` is the reader's language, which differs from the page's when it stands in for a translation. */
export type ResolveLink = (url: string, page: LinkOrigin, locale?: string) => ResolvedLink;

export function hrefOf(site: Site, address: string): string {
  return site.project.base + encodePath(publicAddress(site, address).slice(1));
}

/** Where a link in the options or a generator's configuration leads. Nothing, if its scheme might run code. */
export function configuredHref(site: Site, link: string, locale: string): string | undefined {
  return isSafeLink(link) ? createLinkResolver(site)(link, siteRoot, locale).href : undefined;
}

/** With `cleanUrls`, a page's address lacks `.html`, unless a folder's page would then answer in its place. */
export function publicAddress({ project, routes }: Site, address: string): string {
  if (project.layout.navigation?.dropsFinalSlash && routes.has(fileOfAddress(address)))
    return address.replace(/(?<=.)\/$/, '');
  const isClean = project.options.cleanUrls ?? project.layout.navigation?.cleanUrls;
  if (!isClean || !address.endsWith('.html') || !routes.has(address.slice(1))) return address;
  if (address.endsWith('/index.html')) return address.slice(0, -'index.html'.length);
  const bare = address.slice(0, -'.html'.length);
  return fileOfAddress(bare) !== address.slice(1) || routes.has(fileOfAddress(`${bare}/`)) ? address : bare;
}

/** The route that answers at an address, with or without `.html` or a final slash. */
export function routeAt({ routes }: Site, address: string): Route | undefined {
  const otherForm = address.endsWith('/') ? address.slice(0, -1) || '/' : `${address}/`;
  const found = [fileOfAddress(address), fileOfAddress(otherForm), address.slice(1)].flatMap(
    (file) => routes.get(file) ?? [],
  );
  // A site may redirect /a.html to /a/, and /a then means the page.
  return found.find(({ kind }) => kind !== 'redirect') ?? found[0];
}

/** The path in the content folder that a link names. It starts with `..` if the link leaves the folder. */
export function sourcePathOf(path: string, page: LinkOrigin): string {
  const joined = path.startsWith('/') ? posix.join('.', path) : posix.join(posix.dirname(page.path), path);
  return joined.replace(/\/$/, '');
}

const resolvers = new WeakMap<Site, ResolveLink>();

/** A site has one resolver, since making one indexes all its files. */
export function createLinkResolver(site: Site): ResolveLink {
  let resolver = resolvers.get(site);
  if (!resolver) resolvers.set(site, (resolver = resolverFor(site, createTargetFinder(site))));
  return resolver;
}

/**
 * Resolves each link of a page once, for a site that is complete. A build asks about a link for the HTML, for each
 * Markdown copy and for the checks.
 */
export function remembering(resolve: ResolveLink): ResolveLink {
  const known = new WeakMap<LinkOrigin, Map<string, ResolvedLink>>();
  return (url, page, locale = page.locale) => {
    const links = known.get(page) ?? new Map<string, ResolvedLink>();
    const key = `${locale}/${url}`;
    const link = links.get(key) ?? resolve(url, page, locale);
    known.set(page, links.set(key, link));
    return link;
  };
}

type FindTarget = (path: string, page: LinkOrigin) => Pick<ResolvedLink, 'route' | 'file'>;

function createTargetFinder(site: Site): FindTarget {
  const { staticFiles, pages, root, layout } = site.project;
  const filesByAddress = new Map([...staticFiles.values()].map((file) => [file.address, file]));
  const pagesByName = new Map(pages.map((page) => [withoutExtension(page.path), page]));
  const indexPages = new Map(
    pages.filter((page) => page.isIndex).map((page) => [posix.dirname(page.path), page]),
  );
  const pathsByFile = new Map([...pages, ...staticFiles.values()].map(({ file, path }) => [file, path]));
  const rootName = root.split(/[\\/]/).at(-1);

  /** The paths that a link may mean, best first. */
  function sourcesOf(path: string, page: LinkOrigin): string[] {
    const source = sourcePathOf(path, page);
    // A link from the repository's root, or one that goes out and comes back, names the content folder itself.
    const [first, ...rest] = source.replace(/^(?:\.\.|@site)\//, '').split('/');
    const reentered = first === rootName && isMarkdown(path) ? [rest.join('/')] : [];
    const fromRoot = layout.navigation?.linksFromRoot && !path.startsWith('.') ? [posix.normalize(path)] : [];
    // A translation may link to a page, or show an image, that only the original language has.
    const isTranslated = page.locale && source.startsWith(`${page.locale}/`);
    return [
      source,
      ...(isTranslated ? [posix.join(site.originalsFolder, source.slice(page.locale.length + 1))] : []),
      ...reentered,
      ...fromRoot,
      ...fromRealFile(path, page),
    ];
  }

  /** A page that the layout reads under another path may link from where its file really lies. */
  function fromRealFile(path: string, { file }: LinkOrigin): string[] {
    if (!file || path.startsWith('/') || !(layout.mounts ?? layout.pathOf)) return [];
    const target = join(dirname(file), path);
    return [pathsByFile.get(target) ?? relativePath(root, target)];
  }

  /** A link that stays in a language folder leads to that language's stand-in for a missing translation. */
  function routeOfPage(linked: SourcePage, path: string, page: LinkOrigin): Route | undefined {
    const route = routeAt(site, linked.address);
    const staysInLanguage = page.locale && sourcePathOf(path, page).startsWith(`${page.locale}/`);
    const translated = staysInLanguage && site.translations.get(route?.entry?.key ?? '')?.get(page.locale);
    return translated ? routeAt(site, translated.address) : route;
  }

  return (path, page) => {
    const sources = sourcesOf(path, page);
    const firstOf = <Found>(find: (source: string) => Found | undefined): Found | undefined =>
      sources.map(find).find(Boolean);

    const named = isMarkdown(path) && firstOf((source) => pagesByName.get(withoutExtension(source)));
    if (named) return { route: routeOfPage(named, path, page) };

    const address = absolute(path, page);
    const route = routeAt(site, address);
    if (route) return { route };

    const published = path.startsWith('/') ? staticFiles.get(`public${address}`) : undefined;
    const file =
      filesByAddress.get(address) ??
      filesByAddress.get(posix.join(address, 'index.html')) ??
      filesByAddress.get(`${address}.html`) ??
      firstOf((source) => staticFiles.get(source) ?? staticFiles.get(source.replace(/^(?:\.\.\/)+/, ''))) ??
      (published && { ...published, address });
    if (file) return { file: site.routes.has(file.address.slice(1)) ? undefined : file };

    // A link from the root is an address. A relative one may also name a page's file or folder, as on GitHub.
    const nearby =
      !path.startsWith('/') &&
      firstOf((source) => pagesByName.get(source.replace(/\.html$/, '')) ?? indexPages.get(source));
    return nearby ? { route: routeOfPage(nearby, path, page) } : {};
  };
}

function resolverFor(site: Site, find: FindTarget): ResolveLink {
  const { base, options } = site.project;
  return (typed, page, locale = page.locale) => {
    const url = site.project.layout.linkTarget?.(typed, page) ?? typed;
    if (/^\s*(?:[a-z][a-z\d+.-]*:|\/\/)/i.test(url)) return { href: url };
    const [, written = '', query = '', hash = ''] = /^([^?#]*)([^#]*)(.*)$/s.exec(url.trim()) ?? [];
    const fragment = decodePath(hash.slice(1)) || undefined;
    if (!written) return { href: url, route: routeAt(site, page.address), fragment };

    let path = decodePath(written).normalize('NFC');
    let found = find(path, page);
    // `{{ site.baseurl }}` has already put the base in front.
    if (!found.route && !found.file && base !== '/' && `${path}/`.startsWith(decodePath(base))) {
      path = path.slice(decodePath(base).length - 1) || '/';
      found = find(path, page);
    }

    const translated = [page.locale, localeFolderOf(page, site.originalsFolder)].includes(locale)
      ? undefined
      : site.translations.get(found.route?.entry?.key ?? '')?.get(locale);
    // A translation's headings have ids of their own, so a link to a section stays with the original.
    const stays = translated && (!fragment || isFallback(translated));
    const target = stays ? translated : (found.route ?? found.file);
    if (target) {
      // Every host serves `b.html`, and only some serve it as `b`.
      const keepsExtension = found.route && path.endsWith('.html') && !target.address.endsWith('/');
      const address = keepsExtension ? `/${fileOfAddress(target.address)}` : target.address;
      return { ...found, fragment, href: hrefOf(site, address) + query + hash };
    }

    const address = absolute(path, page);
    const inReleases = site.findInReleases?.(address);
    if (inReleases) return { ...inReleases, fragment, href: inReleases.href + query + hash };
    if (options.outside && !(isMarkdown(path) && !path.startsWith('/'))) {
      return { href: options.outside.replace(/\/$/, '') + encodePath(address) + query + hash };
    }
    return { href: hrefOf(site, address) + query + hash, missing: address };
  };
}

function absolute(path: string, page: LinkOrigin): string {
  return path.startsWith('/') ? posix.normalize(path) : posix.join(page.address.replace(/[^/]*$/, ''), path);
}
