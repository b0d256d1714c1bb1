import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { expect, inject } from 'vitest';
import { folderOf } from './folder.js';

export const checkout = join(import.meta.dirname, '../..');

/** Starts the command as a user would, with a cache of the test run's own. */
export function start(args, { cwd, env, main = join(checkout, 'src/cli/main.ts') } = {}) {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(VITEST|NODE_ENV$|MODE$|DEV$|PROD$|SSR$|BASE_URL$|TEST$|GITHUB_WORKSPACE$)/.test(name),
  );
  const child = spawn(process.execPath, [main, ...args], {
    cwd,
    env: {
      ...Object.fromEntries(inherited),
      TABTOUR_CACHE_DIR: join(inject('scratch'), 'cache'),
      // Node keeps the TypeScript that it has compiled, which takes a fifth off each small build.
      NODE_COMPILE_CACHE: join(inject('scratch'), 'compiled'),
      TMPDIR: inject('scratch'),
      ...env,
    },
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

/** Builds `files` as the folder `content`, which must succeed. */
export async function buildSite(files, flags = []) {
  const cwd = folderOf(
    Object.fromEntries(Object.entries(files).map(([path, text]) => [`content/${path}`, text])),
  );
  const { status, output } = await tabtour(['build', 'content', ...flags], { cwd });
  expect(status, output).toBe(0);
  return { cwd, content: join(cwd, 'content'), out: join(cwd, 'dist'), output };
}

/** Starts `dev` or `preview` on a free port, and waits for its address. */
export function serve(args, settings) {
  return untilServing(start([...args, '--port', '0'], settings), / at (http:\S+)\n/);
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
