import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';

const main = fileURLToPath(new URL('../../src/cli/main.ts', import.meta.url));

/** Starts `tabtour verify` in a folder. The promise has the process as its `child`. */
export function verify(folder, env, ...flags) {
  const child = spawn(process.execPath, [main, 'verify', '.', ...flags], {
    cwd: folder,
    env: { ...process.env, ...env },
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text) => (output += text));
  }
  return Object.assign(
    once(child, 'close').then(([status]) => ({ status, output })),
    { child },
  );
}
