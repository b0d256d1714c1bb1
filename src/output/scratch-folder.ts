import { hash } from 'node:crypto';
import { mkdtempSync, readdirSync, realpathSync, rmSync } from 'node:fs';
import { hostname, tmpdir } from 'node:os';
import { join } from 'node:path';

/** Containers can share a temporary folder, and a process id means something on one machine only. */
const prefix = `tabtour-${hash('sha1', hostname()).slice(0, 6)}-`;

/** Makes an empty temporary folder, and clears up those that killed runs have left. */
export function createScratchFolder(): string {
  const parent = tmpdir();
  for (const name of readdirSync(parent)) {
    const owner = name.startsWith(prefix) ? /^(\d+)-\w{6}$/.exec(name.slice(prefix.length))?.[1] : undefined;
    if (owner && !isRunning(Number(owner))) removeScratchFolder(join(parent, name));
  }
  // The native form also spells out Windows' short names, such as RUNNER~1, as Vite does.
  return realpathSync.native(mkdtempSync(join(parent, `${prefix}${process.pid}-`)));
}

export function removeScratchFolder(folder: string): void {
  try {
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  } catch {
    // It is another user's, or Windows keeps it for a process that is still ending. A later run tries again.
  }
}

export function isRunning(pid: number): boolean {
  try {
    // Signal 0 only asks whether the process is there.
    return process.kill(pid, 0);
  } catch (thrown) {
    return (thrown as NodeJS.ErrnoException).code !== 'ESRCH';
  }
}
