import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { findPackageJSON } from 'node:module';
import { join } from 'node:path';
import { codeFolder, packageFolder, runsFromSource } from '../../package-files.ts';
import { filesBelow } from '../files-below.ts';

/** Changes whenever a cached result might: with tabtour's own code, the version of a library, or Node's. */
export function fingerprint(): string {
  const hash = createHash('sha256').update(process.version);
  // In a checkout the bundled tour lies among the code, and an edit to it must not empty the cache.
  const code = filesBelow(codeFolder).filter((path) => !path.startsWith('content/'));
  for (const path of code) hash.update(readFileSync(join(codeFolder, path)));
  // The libraries that the built package has among its code.
  if (runsFromSource) hash.update(readFileSync(join(packageFolder, 'package-lock.json')));
  const manifest = readFileSync(join(packageFolder, 'package.json'), 'utf8');
  for (const name of Object.keys((JSON.parse(manifest) as { dependencies: object }).dependencies)) {
    const file = findPackageJSON(name, import.meta.url);
    if (file) hash.update(readFileSync(file));
  }
  return hash.update(manifest).digest('hex');
}
