import { fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { environment } from './command.js';
import { folderOf } from './folder.js';
import { lastingNode } from './node-flags.js';

let warm;
let queue = Promise.resolve();

/**
 * Like `tabtour`, in a process that all of a worker's tests share, since two thirds of a small build go into loading
 * Astro and the renderer. Tests of the command's own process, or of code that has changed, need a fresh one.
 */
export function warmTabtour(args, { cwd = folderOf(), env } = {}) {
  return ask('tabtour', { args, cwd, env });
}

/** Has that process do one of the `tasks` in warm-process.js, once it has done those before. */
export function ask(task, request) {
  const done = queue.then(async () => {
    warm ??= startProcess();
    warm.child.send({ task, request });
    const [{ result, failure }] = await Promise.race([once(warm.child, 'message'), warm.crashed]);
    if (failure) throw new Error(failure);
    return result;
  });
  queue = done.catch(() => undefined);
  return done;
}

function startProcess() {
  const child = fork(join(import.meta.dirname, 'warm-process.js'), {
    env: environment(),
    execArgv: lastingNode,
    stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
  });
  const crashed = Promise.all([text(child.stderr), once(child, 'exit')]).then(([dump]) => {
    warm = undefined;
    throw new Error(`the command crashed:\n${dump}`);
  });
  return { child, crashed };
}
