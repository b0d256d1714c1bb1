import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

/** Lends `work` an empty folder, which is removed afterwards even if the process is told to exit. */
export async function withScratchFolder<T>(
  work: (folder: string) => Promise<T>,
  parent?: string,
): Promise<T> {
  // In a folder of the user's it is hidden, so that a running dev server ignores it.
  const prefix = parent ? join(parent, '.tabtour-verify-') : join(tmpdir(), 'tabtour-verify-');
  // Programs report the real path, and `withoutFolder` has to recognise it.
  const folder = realpathSync.native(mkdtempSync(prefix));
  function remove(): void {
    try {
      rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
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

/** Writes the folder in which examples ran as `.`, whether it stands as a path, in a string or in a URL. */
export function withoutFolder(text: string, folder: string): string {
  const { href, pathname } = pathToFileURL(folder);
  const spellings = [href, pathname, folder.replaceAll('\\', '\\\\'), folder.replaceAll('\\', '/'), folder];
  return spellings.reduce((result, spelling) => result.replaceAll(spelling, '.'), text);
}
