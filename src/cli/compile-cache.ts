import { readdirSync, rmSync } from 'node:fs';
import { enableCompileCache } from 'node:module';
import { join } from 'node:path';
import { cacheFolder } from '../pipeline/cache-folder.ts';

/** A build compiles about 1,700 modules, and adds a few from its scratch folder that no later build reads. */
const mostEntries = 4000;

/** Has Node keep its compiled modules between runs, in this thread and in workers. Node checks each entry itself. */
export function keepCompiledModules(): void {
  const folder = join(cacheFolder(), 'modules');
  try {
    if (readdirSync(folder, { recursive: true }).length > mostEntries) rmSync(folder, { recursive: true });
  } catch {
    // There is none yet, or another run is clearing it.
  }
  enableCompileCache(folder);
  process.env.NODE_COMPILE_CACHE ??= folder;
}
