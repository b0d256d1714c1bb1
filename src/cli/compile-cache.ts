import { hash } from 'node:crypto';
import { readdirSync, rmSync } from 'node:fs';
import { enableCompileCache } from 'node:module';
import { join } from 'node:path';
import { codeFolder } from '../package-files.ts';
import { cacheFolder } from '../pipeline/cache-folder.ts';

/** The commands compile up to 4,000 modules between them. Each build adds a few from its scratch folder, which no later one reads. */
const mostEntries = 5000;

/**
 * Has Node keep its compiled modules between runs, as Astro's and Vite's own commands do. Node checks each entry
 * itself. That saves 0.2 s in a run, and the first pays 0.4 s, so it is left out in CI, where few runs have a second.
 */
export function keepCompiledModules(): void {
  if (process.env.CI) return;
  // Entries hold for one path, so each copy of tabtour has its own.
  const folder = join(cacheFolder(), 'modules', hash('sha256', codeFolder).slice(0, 16));
  try {
    // Node keeps a folder in it for each of its own versions.
    const entries = readdirSync(folder).flatMap((version) => readdirSync(join(folder, version)));
    if (entries.length > mostEntries) rmSync(folder, { recursive: true });
  } catch {
    // There is none yet, or another run is clearing it.
  }
  enableCompileCache(folder);
  // Workers find it here.
  process.env.NODE_COMPILE_CACHE ??= folder;
}
