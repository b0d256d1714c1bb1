import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));
export const src = join(root, 'src');

export function readJson(file) {
  return JSON.parse(readFileSync(file, 'utf8'));
}

export const manifest = readJson(join(root, 'package.json'));

export function write(file, content) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, content);
}

/** A file's text, with `.js` in place of `.ts` in its relative imports. */
export function importingJavaScript(text) {
  return text.replace(/((?:from |import[ (])['"]\.\.?\/[^'"]+)\.ts(?=['"])/g, '$1.js');
}
