import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';

export const tabtour = join(import.meta.dirname, '../src/cli/main.ts');

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[Math.floor((sorted.length - 1) / 2)] + sorted[Math.floor(sorted.length / 2)]) / 2;
}

/** Runs a Node script, and gives its wall time and the peak memory of it and its children together. */
export async function measure(args, { cwd, env }) {
  const started = performance.now();
  const child = spawn(process.execPath, args, {
    cwd,
    env: { ...process.env, ASTRO_TELEMETRY_DISABLED: '1', ...env },
  });
  let [output, megabytes] = ['', 0];
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  const sampler = setInterval(async () => {
    const now = await residentMegabytes(child.pid);
    megabytes = Math.max(megabytes, now);
  }, 100);
  const [status] = await once(child, 'close');
  const seconds = (performance.now() - started) / 1000;
  clearInterval(sampler);
  if (status !== 0) throw new Error(`${args.join(' ')} failed:\n${output.slice(-4000)}`);
  return { seconds, megabytes };
}

async function residentMegabytes(pid) {
  try {
    if (process.platform === 'linux') {
      // Starting `ps` ten times a second would take time from what is being measured.
      const own = Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1]) / 1024;
      const children = readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').split(' ').filter(Boolean);
      return (await Promise.all(children.map(residentMegabytes))).reduce((sum, each) => sum + each, own);
    }
    const { stdout } = await promisify(execFile)('ps', ['-A', '-o', 'pid=,ppid=,rss=']);
    const rows = stdout.split('\n').map((line) => line.trim().split(/\s+/).map(Number));
    return rows
      .filter(([id, parent]) => id === pid || parent === pid)
      .reduce((sum, row) => sum + row[2] / 1024, 0);
  } catch {
    // The process has just ended.
    return 0;
  }
}

export function summarise(runs) {
  return {
    seconds: median(runs.map((run) => run.seconds)),
    megabytes: Math.max(...runs.map((run) => run.megabytes)),
  };
}

export function megabytesIn(folder) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) =>
    entry.isFile(),
  );
  return files.reduce((sum, entry) => sum + statSync(join(entry.parentPath, entry.name)).size, 0) / 2 ** 20;
}
