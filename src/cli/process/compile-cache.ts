import { readdirSync, rmSync } from 'node:fs';
import { constants, enableCompileCache, getCompileCacheDir } from 'node:module';
import { join } from 'node:path';
import { cacheFolder } from '../../pipeline/cache/cache-folder.ts';

/** A build loads about 1,200 modules, and a few of them lie in its scratch folder and are never loaded again. */
const mostModules = 2500;

/**
 * Has Node keep the modules that it compiles from now on, for later builds. V8's flags must have been set by
 * now, since they are part of each module's key.
 */
export function keepCompiledModules(): void {
  const { status } = enableCompileCache(join(cacheFolder(), 'modules'));
  // Otherwise the cache cannot be written, or the user has chosen with `NODE_COMPILE_CACHE` where it lies.
  if (status !== constants.compileCacheStatus.ENABLED) return;
  const folder = getCompileCacheDir() as string;
  const modules = readdirSync(folder);
  // Node never removes any.
  if (modules.length > mostModules) for (const name of modules) rmSync(join(folder, name), { force: true });
}
