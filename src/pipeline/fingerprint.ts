import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { findPackageJSON } from 'node:module';
import { join } from 'node:path';
import { filesBelow } from './files-below.ts';

const codeRoot = join(import.meta.dirname, '..');

/** Changes whenever a cached result might: with tabtour's own code, the version of a dependency, or Node's. */
export function fingerprint(): string {
  const hash = createHash('sha256').update(process.version);
  // In a checkout the bundled tour lies among the code, and an edit to it must not empty the cache.
  const code = filesBelow(codeRoot).filter((path) => !path.startsWith('content/'));
  for (const path of code) hash.update(readFileSync(join(codeRoot, path)));
  const manifest = readFileSync(join(codeRoot, '..', 'package.json'), 'utf8');
  for (const name of Object.keys((JSON.parse(manifest) as { dependencies: object }).dependencies)) {
    const file = findPackageJSON(name, import.meta.url);
    if (file) hash.update(readFileSync(file));
  }
  return hash.update(manifest).digest('hex');
}
