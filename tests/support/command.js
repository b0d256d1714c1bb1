import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { inject } from 'vitest';
import { quickNode } from './node-flags.js';

export const checkout = join(import.meta.dirname, '../..');

/** This process's environment without Vitest's settings, and with a cache of the test run's own. */
export function environment() {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(VITEST|NODE_ENV$|MODE$|DEV$|PROD$|SSR$|BASE_URL$|TEST$|GITHUB_WORKSPACE$)/.test(name),
  );
  return { ...Object.fromEntries(inherited), TABTOUR_CACHE_DIR: join(inject('scratch'), 'cache') };
}

/** Starts the built command. With no `flags` for Node, it starts just as a user's does. */
export function start(
  args,
  { cwd, env, main = join(inject('built'), 'bin/tabtour.js'), flags = quickNode } = {},
) {
  const child = spawn(process.execPath, [...flags, main, ...args], {
    cwd,
    env: { ...environment(), ...env },
  });
  const running = { child, stdout: '', stderr: '', output: '' };
  for (const name of ['stdout', 'stderr']) {
    child[name].setEncoding('utf8').on('data', (text) => {
      running[name] += text;
      running.output += text;
    });
  }
  running.ended = once(child, 'close').then(([status]) => status);
  return running;
}

export async function tabtour(args, settings) {
  const running = start(args, settings);
  const status = await running.ended;
  return { status, stdout: running.stdout, stderr: running.stderr, output: running.output };
}

/** Starts `dev` or `preview` on a free port, and waits for its address. */
export function serve(args, settings = {}) {
  // `dev` sets V8 up otherwise, so it would replace the modules that the builds have compiled.
  const env = { NODE_DISABLE_COMPILE_CACHE: '1', ...settings.env };
  return untilServing(start([...args, '--port', '0'], { ...settings, env }), / at (http:\S+)\n/);
}

/** Waits until a server prints its address, which is the first group of `pattern`. */
export async function untilServing(running, pattern) {
  const url = await new Promise((resolve, reject) => {
    running.child.stdout.on('data', () => {
      const address = pattern.exec(running.stdout)?.[1];
      if (address) resolve(address);
    });
    running.ended.then(() => reject(new Error(`the server ended:\n${running.output}`)));
  });
  const stop = async () => {
    running.child.kill();
    await running.ended;
  };
  return { url, stop, running };
}
