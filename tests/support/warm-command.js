import { fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { environment } from './command.js';
import { folderOf } from './folder.js';
import { quickNode } from './node-flags.js';

let warm;
let queue = Promise.resolve();

/**
 * Like `tabtour`, in a process that all of a worker's tests share, since two thirds of a small build go into loading
 * Astro and the renderer. Tests of the command's own process, or of code that has changed, need a fresh one.
 */
export function warmTabtour(args, { cwd = folderOf(), env } = {}) {
  const done = queue.then(() => ask({ args, cwd, env }));
  queue = done.catch(() => undefined);
  return done;
}

async function ask(request) {
  warm ??= startProcess();
  warm.child.send(request);
  const [outcome] = await Promise.race([once(warm.child, 'message'), warm.crashed]);
  return outcome;
}

function startProcess() {
  const child = fork(join(import.meta.dirname, 'warm-process.js'), {
    env: environment(),
    execArgv: quickNode,
    stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
  });
  const crashed = Promise.all([text(child.stderr), once(child, 'exit')]).then(([dump]) => {
    warm = undefined;
    throw new Error(`the command crashed:\n${dump}`);
  });
  return { child, crashed };
}
