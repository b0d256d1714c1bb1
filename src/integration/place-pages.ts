import { existsSync, mkdirSync, readdirSync, renameSync, rmdirSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Releases } from '../pipeline/releases.ts';
import { pathOfFile } from './route-path.ts';

/** Moves each page from where Astro's `build.format` put it to the file that its address names. */
export function placePages({ routes }: Releases, folder: string, format: string): void {
  // Shorter names first: `a/index.html` must be free again before the page of that name moves there.
  for (const file of [...routes.keys()].sort((a, b) => a.length - b.length)) {
    const path = pathOfFile(file);
    const written = join(folder, format === 'directory' ? `${path}/index.html` : `${path}.html`);
    const wanted = join(folder, file);
    if (written === wanted || !existsSync(written)) continue;
    mkdirSync(dirname(wanted), { recursive: true });
    if (existsSync(wanted)) {
      console.warn(`warning: the site has its own ${file}, so the tour's page of that name is left out`);
      rmSync(written);
    } else renameSync(written, wanted);
    if (readdirSync(dirname(written)).length === 0) rmdirSync(dirname(written));
  }
}
