import { mkdtempSync, readdirSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createScratchFolder, isRunning, removeScratchFolder } from '../../output/scratch-folder.ts';

/** Lends `work` an empty folder, which is removed afterwards even if the process is told to exit. */
export async function withScratchFolder<T>(
  work: (folder: string) => Promise<T>,
  parent?: string,
): Promise<T> {
  const folder = parent ? createHiddenFolder(parent) : createScratchFolder();
  const remove = (): void => removeScratchFolder(folder);
  process.once('exit', remove);
  try {
    return await work(folder);
  } finally {
    process.off('exit', remove);
    remove();
  }
}

/** In a folder of the user's it is hidden, so that a running dev server ignores it. */
function createHiddenFolder(parent: string): string {
  removeLeftovers(parent, /^\.tabtour-(\d+)-\w{6}$/);
  return realpathSync.native(mkdtempSync(join(parent, `.tabtour-${process.pid}-`)));
}

/** Removes what killed runs have left in a folder. The first group of `names` is the id of the process that made it. */
export function removeLeftovers(folder: string, names: RegExp): void {
  for (const name of readdirSync(folder)) {
    const match = names.exec(name);
    const isInUse = match?.[1] !== undefined && isRunning(Number(match[1]));
    if (match && !isInUse) removeScratchFolder(join(folder, name));
  }
}

/** Writes the folder in which examples ran as `.`, whether it stands as a path, in a string or in a URL. */
export function withoutFolder(text: string, folder: string): string {
  const { href, pathname } = pathToFileURL(folder);
  const spellings = [href, pathname, folder.replaceAll('\\', '\\\\'), folder.replaceAll('\\', '/'), folder];
  const escaped = spellings.map((spelling) => spelling.replace(/[^\w]/g, '\\$&'));
  // A short folder such as /app must be left alone in /application and in example.org/app.
  return text.replace(new RegExp(`(?<!\\w\\w)(?:${escaped.join('|')})(?![\\w-])`, 'g'), '.');
}
