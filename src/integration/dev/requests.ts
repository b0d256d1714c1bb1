import type { IncomingMessage, ServerResponse } from 'node:http';
import { assetsOf } from '../../output/assets.ts';
import { contentTypeOf } from '../../output/content-type.ts';
import { markdownFilesOf } from '../../output/markdown-files.ts';
import { buildSearchIndex, searchFolder, type IndexFiles } from '../../output/search-index.ts';
import { Cache } from '../../pipeline/cache/cache.ts';
import type { Content } from '../../pipeline/content.ts';
import { decodePath, encodePath, fileOfAddress } from '../../source/address.ts';
import { pathOfFile } from '../route-path.ts';

export type Middleware = (
  request: IncomingMessage & { originalUrl?: string },
  response: ServerResponse,
  next: (error?: unknown) => void,
) => void;

/** Serves in the dev server what a build writes as files, and leads each page's address to the route. */
export function devRequests(current: () => Content, ending: string): Middleware {
  const indexes = new Cache<IndexFiles>();
  let search: { content: Content; files: Promise<Map<string, Uint8Array>> } | undefined;

  const searchFile = async (content: Content, path: string): Promise<Uint8Array | undefined> => {
    if (search?.content !== content) {
      // Pagefind has one service for the process, so one index is finished before the next begins.
      const earlier = search?.files.catch(() => undefined);
      search = {
        content,
        files: Promise.all([content.renderAll(), earlier]).then(() => buildSearchIndex(content, indexes)),
      };
    }
    return (await search.files).get(path);
  };

  return (request, response, next) => {
    const content = current();
    const { routes, project } = content.site;
    const [, pathname = '', query = ''] =
      /^([^?]*)(.*)$/.exec(request.originalUrl ?? request.url ?? '') ?? [];
    if (!`${pathname}/`.startsWith(project.base) || /^\/(?:@|_astro|_image)/.test(pathname)) return next();
    const address = `/${decodePath(pathname.slice(project.base.length)).normalize('NFC')}`;
    const path = address.endsWith('/') ? fileOfAddress(address) : address.slice(1);

    const file = [fileOfAddress(address), fileOfAddress(`${address}/`), path].find((name) =>
      routes.has(name),
    );
    const isSearch = project.options.search && path.startsWith(`${searchFolder}/`);
    const generated = /\.md$|llms\.txt$/.test(path)
      ? async () => (await markdownFilesOf(content)).get(path)?.()
      : undefined;
    const other = isSearch ? () => searchFile(content, path) : (assetsOf(content).get(path) ?? generated);
    const asset = file ? undefined : other;
    if (asset) {
      Promise.resolve()
        .then(asset)
        .then((bytes) => {
          if (bytes === undefined) return next();
          response
            .writeHead(200, {
              'content-type': contentTypeOf(path),
              'cache-control': 'no-cache',
            })
            .end(bytes);
        }, next);
      return;
    }

    const wantsPage = /text\/html/.test(request.headers.accept ?? '') || /(?:\.html|\/)$/.test(address);
    const target = file ?? (wantsPage && routes.has('404.html') ? '404.html' : undefined);
    if (target) {
      const prefix = request.url === request.originalUrl ? project.base : '/';
      const routed = encodePath(pathOfFile(target)) + ending + query;
      [request.url, request.originalUrl] = [prefix + routed, project.base + routed];
    }
    next();
  };
}
