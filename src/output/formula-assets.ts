import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';

/** Temml's stylesheet and the font that it names, by their file names. Only a site with formulas gets them. */
export function formulaAssets(): [name: string, read: () => Promise<Uint8Array>][] {
  const read = (name: string): Promise<Uint8Array> =>
    readFile(createRequire(import.meta.url).resolve(`temml/dist/${name}`));
  return [
    ['formulas.css', () => read('Temml-Local.css')],
    ['Temml.woff2', () => read('Temml.woff2')],
  ];
}
