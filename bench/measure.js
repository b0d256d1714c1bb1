import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';

/** The built package, as users run it. bench/main.js builds it first. */
export const tabtour = join(import.meta.dirname, '../bin/tabtour.js');

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[Math.floor((sorted.length - 1) / 2)] + sorted[Math.floor(sorted.length / 2)]) / 2;
}

/** Runs a Node script, and gives its wall time, and the CPU time and peak memory of it and its children together. */
export async function measure(args, { cwd, env }) {
  const started = performance.now();
  // The shell's `times` counts every thread and child process, also those that have ended.
  const child = spawn('sh', ['-c', '"$@" && times', 'sh', process.execPath, ...args], {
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
  const times = [...output.slice(-200).matchAll(/(\d+)m([\d.]+)s/g)].slice(-2);
  const cpuSeconds = times.reduce((sum, [, minutes, rest]) => sum + minutes * 60 + Number(rest), 0);
  return { seconds, cpuSeconds, megabytes };
}

export async function residentMegabytes(pid) {
  try {
    if (process.platform === 'linux') {
      // Starting `ps` ten times a second would take time from what is being measured.
      const own = Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1]) / 1024;
      const children = readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').split(' ').filter(Boolean);
      return (await Promise.all(children.map(residentMegabytes))).reduce((sum, each) => sum + each, own);
    }
    const { stdout } = await promisify(execFile)('ps', ['-A', '-o', 'pid=,ppid=,rss=']);
    const rows = stdout.split('\n').map((line) => line.trim().split(/\s+/).map(Number));
    const sizeOf = (id) =>
      rows.reduce(
        (sum, [own, parent, size]) => sum + (own === id ? size / 1024 : parent === id ? sizeOf(own) : 0),
        0,
      );
    return sizeOf(pid);
  } catch {
    // The process has just ended.
    return 0;
  }
}

export function summarise(runs) {
  return {
    seconds: median(runs.map((run) => run.seconds)),
    cpuSeconds: median(runs.map((run) => run.cpuSeconds)),
    megabytes: Math.max(...runs.map((run) => run.megabytes)),
  };
}

export function megabytesIn(folder) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) =>
    entry.isFile(),
  );
  return files.reduce((sum, entry) => sum + statSync(join(entry.parentPath, entry.name)).size, 0) / 2 ** 20;
}
