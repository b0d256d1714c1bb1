import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { findPackageJSON } from 'node:module';
import { join } from 'node:path';

const codeRoot = join(import.meta.dirname, '..');

/** Changes whenever a cached result might: with tabtour's own code, the version of a dependency, or Node's. */
export function fingerprint(): string {
  const hash = createHash('sha256').update(process.version);
  const folders = readdirSync(codeRoot, { withFileTypes: true }).filter((entry) => entry.isDirectory());
  for (const folder of folders
    .map(({ name }) => name)
    .filter((name) => name !== 'content')
    .sort()) {
    const entries = readdirSync(join(codeRoot, folder), { recursive: true, withFileTypes: true });
    const files = entries
      .filter((entry) => entry.isFile())
      .map((entry) => join(entry.parentPath, entry.name));
    for (const file of files.sort()) hash.update(readFileSync(file));
  }
  const manifest = readFileSync(join(codeRoot, '..', 'package.json'), 'utf8');
  for (const name of Object.keys((JSON.parse(manifest) as { dependencies: object }).dependencies)) {
    const file = findPackageJSON(name, import.meta.url);
    if (file) hash.update(readFileSync(file));
  }
  return hash.update(manifest).digest('hex');
}
