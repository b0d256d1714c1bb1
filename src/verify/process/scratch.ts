import { mkdtempSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createScratchFolder, removeScratchFolder } from '../../output/scratch-folder.ts';

/** Lends `work` an empty folder, which is removed afterwards even if the process is told to exit. */
export async function withScratchFolder<T>(
  work: (folder: string) => Promise<T>,
  parent?: string,
): Promise<T> {
  // In a folder of the user's it is hidden, so that a running dev server ignores it.
  const folder = parent ? realpathSync.native(mkdtempSync(join(parent, '.tabtour-'))) : createScratchFolder();
  const remove = (): void => removeScratchFolder(folder);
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
