import type { IncomingMessage, ServerResponse } from 'node:http';
import { contentTypeOf } from '../../output/content-type.ts';
import type { Releases } from '../../pipeline/releases.ts';
import { decodePath, encodePath, fileOfAddress } from '../../source/address.ts';
import { pathOfFile } from '../route-path.ts';
import { createFileFinder } from './files.ts';

export type Middleware = (
  request: IncomingMessage & { originalUrl?: string },
  response: ServerResponse,
  next: (error?: unknown) => void,
) => void;

/** Serves in the dev server what a build writes as files, and leads each page's address to the route. */
export function devRequests(current: () => Releases, ending: string): Middleware {
  const findFile = createFileFinder();

  return (request, response, next) => {
    const releases = current();
    const { routes } = releases;
    const { project } = releases.latest;
    const [, pathname = '', query = ''] =
      /^([^?]*)(.*)$/.exec(request.originalUrl ?? request.url ?? '') ?? [];
    if (!`${pathname}/`.startsWith(project.base) || /^\/(?:@|_astro|_image)/.test(pathname)) return next();
    const address = `/${decodePath(pathname.slice(project.base.length)).normalize('NFC')}`;
    const path = address.endsWith('/') ? fileOfAddress(address) : address.slice(1);

    const file = routedFile(releases, address);
    const asset = file ? undefined : findFile(releases, path);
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

/** The output file of the route that answers at an address, with or without `.html` or a final slash. */
export function routedFile({ routes }: Releases, address: string): string | undefined {
  return [fileOfAddress(address), fileOfAddress(`${address}/`), address.slice(1)].find((file) =>
    routes.has(file),
  );
}
