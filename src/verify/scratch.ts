import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Lends `work` an empty folder, which is removed afterwards even if the process is told to exit. */
export async function withScratchFolder<T>(work: (folder: string) => Promise<T>): Promise<T> {
  const folder = mkdtempSync(join(tmpdir(), 'tabtour-verify-'));
  function remove(): void {
    try {
      rmSync(folder, { recursive: true, force: true });
    } catch {
      // Windows keeps a folder while a dying process stands in it, which is no reason to fail the run.
    }
  }
  process.once('exit', remove);
  try {
    return await work(folder);
  } finally {
    process.off('exit', remove);
    remove();
  }
}
