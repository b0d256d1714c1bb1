import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { Socket } from 'node:net';
import { resolve } from 'node:path';
import type { Duplex } from 'node:stream';
import { moduleFile } from '../../package-files.ts';
import { RenderPool } from '../../pipeline/render/pool.ts';
import type { Target } from '../open.ts';
import { exitOnSignals } from '../process/signals.ts';
import { workingFolder } from '../process/working-folder.ts';

/** Set for the process that is the server. */
const serverMark = 'TABTOUR_LSP_SERVER';
const channelDescriptor = 3;

/**
 * Standard output carries the protocol, and a configuration or a plugin may print, or start a program that does. So
 * the server runs in a second process, whose output is the error stream, and this one only relays its messages.
 */
export function lsp(target: Target): Promise<number> {
  return process.env[serverMark] ? runServer(target) : relay();
}

async function relay(): Promise<number> {
  const args = [...process.execArgv, moduleFile('cli/main'), ...process.argv.slice(2)];
  const server = spawn(process.execPath, args, {
    env: { ...process.env, [serverMark]: '1' },
    stdio: ['ignore', process.stderr, process.stderr, 'overlapped'],
  });
  exitOnSignals();
  process.on('exit', () => server.kill());

  const channel = server.stdio[channelDescriptor] as Duplex;
  // The server may end while a message is on its way, and its status then says why.
  channel.on('error', () => undefined);
  process.stdin.pipe(channel).pipe(process.stdout, { end: false });
  const [status] = (await once(server, 'close')) as [number | null];
  return status ?? 1;
}

async function runServer(target: Target): Promise<never> {
  delete process.env[serverMark];
  const { createConnection } = await import('vscode-languageserver/node');
  const { serve } = await import('../../editor/server.ts');
  const { openFolder } = await import('../open.ts');

  // A configuration or a plugin may fail long after it was called.
  process.on('uncaughtException', (thrown) => console.error(thrown));
  const renderer = new RenderPool('check');
  renderer.warmUp();
  const channel = new Socket({ fd: channelDescriptor });
  serve(createConnection(channel, channel), {
    workingFolder,
    renderer,
    dir: target.dir && resolve(workingFolder, target.dir),
    open: (dir) => openFolder({ ...target, dir }),
  });
  // The connection ends the process.
  return new Promise(() => undefined);
}
