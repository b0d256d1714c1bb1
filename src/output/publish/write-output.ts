import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Releases } from '../../pipeline/releases.ts';
import { assetsOfAll } from '../releases/files.ts';
import type { PreviousOutput } from './previous-output.ts';

/** What a build makes beside its pages, by their paths in the output. */
export interface Generated {
  markdown: Promise<Map<string, Uint8Array | string>>;
  searchIndex: Promise<Map<string, Uint8Array>>;
}

export async function writeAssets(
  releases: Releases,
  folder: string,
  generated: Generated,
  previous?: PreviousOutput,
): Promise<void> {
  const write = (path: string, data: Uint8Array | string): void =>
    writeOutputFile(folder, path, data, previous);
  // A file of the author's, or of the Astro site around the tour, wins over a generated one.
  for (const [path, text] of await generated.markdown) if (!existsSync(join(folder, path))) write(path, text);
  for (const [path, read] of assetsOfAll(releases)) write(path, await read());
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
