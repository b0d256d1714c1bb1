import { existsSync, mkdirSync, readdirSync, renameSync, rmdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Content } from '../pipeline/content.ts';
import { assetsOf } from './assets.ts';
import { pathOfFile } from './bridge.ts';
import type { PreviousOutput } from './previous-output.ts';

/** Moves each page from where Astro's `build.format` put it to the file that its address names. */
export function placePages({ site }: Content, folder: string, format: string): void {
  // Shorter names first: `a/index.html` must be free again before the page of that name moves there.
  for (const file of [...site.routes.keys()].sort((a, b) => a.length - b.length)) {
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

/** What a build makes beside its pages, by their paths in the output. */
export interface Generated {
  markdown: Promise<Map<string, Uint8Array | string>>;
  searchIndex: Promise<Map<string, Uint8Array>>;
}

export async function writeAssets(
  content: Content,
  folder: string,
  generated: Generated,
  previous?: PreviousOutput,
): Promise<void> {
  const write = (path: string, data: Uint8Array | string): void =>
    writeOutputFile(folder, path, data, previous);
  // A file of the author's, or of the Astro site around the tour, wins over a generated one.
  for (const [path, text] of await generated.markdown) if (!existsSync(join(folder, path))) write(path, text);
  for (const [path, read] of assetsOf(content)) write(path, await read());
  for (const [path, bytes] of await generated.searchIndex) write(path, bytes);
}

export function writeOutputFile(
  folder: string,
  path: string,
  content: Uint8Array | string,
  previous?: PreviousOutput,
): void {
  const file = join(folder, path);
  if (!existsSync(dirname(file))) mkdirSync(dirname(file), { recursive: true });
  // A file that is there already may be a link, and writing through it would change the previous output.
  if (existsSync(file)) rmSync(file);
  if (!previous?.linkInto(folder, path, content)) writeFileSync(file, content);
}
