import { realpathSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { UsageError } from '../../diagnostics/failures.ts';

/** The folder that an option names, if it is set. `root` is what relative paths start from. */
export function folderOfOption(option: string, path: string | undefined, root: string): string | undefined {
  if (path === undefined) return undefined;
  const folder = resolve(root, path);
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory())
    throw new UsageError(`The option \`${option}\` names ${folder}, which is not a folder.`);
  // A program knows its working folder by this name, and may print it.
  return realpathSync.native(folder);
}
