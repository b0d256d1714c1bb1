import { homedir } from 'node:os';
import { join, resolve } from 'node:path';

/** The user's own cache folder, since a build may not write beside the content. */
export function cacheFolder(): string {
  const { TABTOUR_CACHE_DIR, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (TABTOUR_CACHE_DIR) return resolve(TABTOUR_CACHE_DIR);
  return join(XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), '.cache'), 'tabtour');
}
