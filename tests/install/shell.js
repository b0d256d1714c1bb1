import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { delimiter, dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, inject, onTestFinished } from 'vitest';
import { folderOf } from '../support/folder.js';

/** Runs programs in `cwd` as a user would: outside npm's script and Vitest, with `tools` first on PATH. */
export function shellIn(cwd, tools = []) {
  const own =
    /^(?:VITEST|npm_(?:package|lifecycle|command|config_local_prefix)|(?:NODE_ENV|MODE|DEV|PROD|SSR|BASE_URL|TEST)$)/;
  const path = process.env.PATH.split(delimiter).filter((folder) => !folder.endsWith('.bin'));
  const env = {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !own.test(name))),
    PATH: [...tools, dirname(process.execPath), ...path].join(delimiter),
    TABTOUR_CACHE_DIR: join(inject('scratch'), 'cache'),
    npm_config_prefer_offline: 'true',
    npm_config_audit: 'false',
  };

  const start = ([program, ...args], detached) => {
    const child = spawn(program, args, { cwd, env, detached, stdio: ['ignore', 'pipe', 'pipe'] });
    const running = { child, output: '', ended: once(child, 'close').then(([status]) => status) };
    for (const stream of [child.stdout, child.stderr])
      stream.setEncoding('utf8').on('data', (text) => (running.output += text));
    return running;
  };

  return {
    /** Gives the output of a program, which must succeed. */
    async run(...call) {
      const running = start(call, false);
      expect(await running.ended, `${call.join(' ')}\n${running.output}`).toBe(0);
      return running.output;
    },
    /** Gives a server's address. At the test's end the program gets a SIGTERM, and all that it started must end. */
    serve(...call) {
      const running = start([...call, '--port', '0'], true);
      onTestFinished(async () => {
        running.child.kill();
        const hasEnded = await Promise.race([
          running.ended.then(() => true),
          setTimeout(60_000, false, { ref: false }),
        ]);
        if (!hasEnded) process.kill(-running.child.pid, 'SIGKILL');
        expect(hasEnded, 'the server outlived its command').toBe(true);
      });
      return new Promise((resolve, reject) => {
        running.child.stdout.on('data', () => {
          const address = / at (http:\S+)\n/.exec(running.output)?.[1];
          if (address) resolve(address);
        });
        running.ended.then(() => reject(new Error(`the server ended:\n${running.output}`)));
      });
    },
  };
}

/** Installs a tool from the registry, and gives the folder of its program. */
export async function tool(name, version) {
  const folder = folderOf({ 'package.json': JSON.stringify({ allowScripts: { [name]: true } }) });
  await shellIn(folder).run('npm', 'install', `${name}@${version}`);
  return join(folder, 'node_modules/.bin');
}
