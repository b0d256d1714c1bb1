import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';

/**
 * The script that starts the tabtour which a file's project has installed, as Node would find the package from that
 * file. The extension brings none of its own, whose messages might differ from those of the project's build.
 */
export function findTabtour(path) {
  const script = join(path, 'node_modules/tabtour/bin/tabtour.js');
  if (existsSync(script)) return script;
  return dirname(path) === path ? undefined : findTabtour(dirname(path));
}
