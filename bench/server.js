import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { tabtour } from './measure.js';

/** Runs `use` with the address and process id of `tabtour dev` or `tabtour preview`, and then stops the server. */
export async function withServer(args, settings, use) {
  const child = spawn(process.execPath, [tabtour, ...args, '--port', '0'], {
    ...settings,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const ended = once(child, 'close');
  try {
    const [line] = await Promise.race([once(child.stdout, 'data'), ended]);
    const url = /http:\S+/.exec(line)?.[0];
    if (!url) throw new Error(`tabtour ${args[0]} did not start`);
    return await use(url, child.pid);
  } finally {
    child.kill();
    await ended;
  }
}
