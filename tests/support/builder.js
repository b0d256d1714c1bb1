import { fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { inject } from 'vitest';
import { environment } from './command.js';
import { folderOf } from './folder.js';
import { quickNode } from './node-flags.js';

let builder;
let queue = Promise.resolve();

/**
 * Builds `content` into `out`, which must succeed. The other settings are those of src/cli/build.ts.
 *
 * Two thirds of a small build go into loading Astro and the renderer, so one process does all of a worker's builds.
 * Tests of the command itself, of its messages and of its failures start it afresh with `tabtour`.
 */
export function build(settings) {
  const request = { strict: false, cache: true, cacheFolder: join(inject('scratch'), 'cache'), ...settings };
  const done = queue.then(() => ask(request));
  queue = done.catch(() => undefined);
  return done;
}

/** Builds `files` as the folder `content`, into `dist` beside it. */
export async function buildSite(files, settings) {
  const cwd = folderOf(
    Object.fromEntries(Object.entries(files).map(([path, text]) => [`content/${path}`, text])),
  );
  const site = { content: join(cwd, 'content'), out: join(cwd, 'dist') };
  await build({ ...site, ...settings });
  return { ...site, cwd };
}

async function ask(request) {
  builder ??= startBuilder();
  const { child, ended } = builder;
  let output = '';
  const note = (text) => (output += text);
  child.stderr.on('data', note);
  child.send(request);
  const [status] = await Promise.race([once(child, 'message'), ended]);
  if (status !== 0) {
    // Astro may still be at work in it.
    builder = undefined;
    child.kill();
    await ended;
    throw new Error(`the build failed:\n${output}`);
  }
  child.stderr.off('data', note);
}

function startBuilder() {
  const child = fork(join(import.meta.dirname, 'builder-process.js'), {
    cwd: folderOf(),
    env: environment(),
    execArgv: quickNode,
    stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
  });
  return { child, ended: once(child, 'close').then(() => ['ended']) };
}
