import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join, resolve } from 'node:path';
import sirv from 'sirv';
import { messageOf, UsageError } from '../diagnostics/failures.ts';
import { readBuildRecord } from './output-folder.ts';
import { workingFolder } from './working-folder.ts';

const host = '127.0.0.1';
const usualPort = 4321;

/** Serves a built site as a static host would, under the base that it was built for. */
export async function preview(flags: { out: string; port?: number }): Promise<never> {
  const folder = resolve(workingFolder, flags.out);
  const { base } = readBuildRecord(folder) ?? {};
  if (base === undefined)
    throw new UsageError(
      `there is no built site in ${flags.out}. Run \`tabtour build\` first, or name the folder with --out.`,
    );

  const serveFile = sirv(folder, { dev: true });
  const notFound = (response: ServerResponse): void => {
    const page = join(folder, '404.html');
    response
      .writeHead(404, { 'content-type': 'text/html;charset=utf-8' })
      .end(existsSync(page) ? readFileSync(page) : 'Not found');
  };
  const server = createServer((request, response) => {
    const url = request.url ?? '/';
    if (url.startsWith(base)) {
      request.url = url.slice(base.length - 1);
      serveFile(request, response, () => notFound(response));
    } else if (url === '/' || `${url}/` === base) response.writeHead(302, { location: base }).end();
    else notFound(response);
  });

  await listen(server, flags.port ?? usualPort, flags.port === undefined);
  console.log(`Serving ${flags.out} at http://${host}:${(server.address() as AddressInfo).port}${base}`);
  return new Promise(() => undefined);
}

async function listen(server: Server, port: number, mayMove: boolean): Promise<void> {
  try {
    await once(server.listen(port, host), 'listening');
  } catch (thrown) {
    if (mayMove && (thrown as NodeJS.ErrnoException).code === 'EADDRINUSE')
      return listen(server, port + 1, true);
    throw new UsageError(`cannot listen on ${host}: ${messageOf(thrown)}`);
  }
}
