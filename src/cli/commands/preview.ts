import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join, resolve } from 'node:path';
import { pipeline } from 'node:stream';
import { messageOf, UsageError } from '../../diagnostics/failures.ts';
import { contentTypeOf } from '../../output/content-type.ts';
import { readBuildRecord } from '../../output/publish/build-record.ts';
import { decodePath, fileOfAddress } from '../../source/address.ts';
import { workingFolder } from '../process/working-folder.ts';

const host = '127.0.0.1';
const usualPort = 4321;

interface PreviewFlags {
  out: string;
  port?: number;
}

export async function preview(flags: PreviewFlags): Promise<never> {
  const { url } = await serveSite(flags);
  console.log(`Serving ${flags.out} at ${url}`);
  return new Promise(() => undefined);
}

/**
 * Serves a built site as a static host would, under the base that it was built for. sirv 3.0 would not find a
 * page whose name holds `#` or `?`, and would serve `a.html` at `/a/`, where its relative links break.
 */
export async function serveSite(flags: PreviewFlags): Promise<{ server: Server; url: string }> {
  const folder = resolve(workingFolder, flags.out);
  const { base } = readBuildRecord(folder) ?? {};
  if (base === undefined)
    throw new UsageError(
      `there is no built site in ${flags.out}. Run \`tabtour build\` first, or name the folder with --out.`,
    );

  const server = createServer((request, response) => {
    const [pathname = ''] = (request.url ?? '').split('?');
    // The record is read each time, since the site may be built again. Only what it lists is served.
    const files = new Set(readBuildRecord(folder)?.files);
    const address = pathname.startsWith(base) ? decodePath(pathname.slice(base.length - 1)) : '';
    const file = [address.slice(1), fileOfAddress(address)].find((name) => files.has(name));
    const isFolder = address
      ? files.has(fileOfAddress(`${address}/`))
      : pathname === '/' || `${pathname}/` === base;
    if (!file && isFolder)
      return void response.writeHead(302, { location: address ? `${pathname}/` : base }).end();

    response.writeHead(file ? 200 : 404, {
      'content-type': contentTypeOf(file ?? '404.html'),
      'cache-control': 'no-cache',
    });
    pipeline(createReadStream(join(folder, file ?? '404.html')), response, () => undefined);
  });

  await listen(server, flags.port ?? usualPort, flags.port === undefined);
  return { server, url: `http://${host}:${(server.address() as AddressInfo).port}${base}` };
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
