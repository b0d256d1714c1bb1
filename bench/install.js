import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cacheFolder } from '../src/pipeline/cache/cache-folder.ts';

/** Installs another generator outside the project, once, and gives its folder and its `command` in that. */
export function install(packages, command, manifest = {}) {
  const root = join(
    cacheFolder(),
    'bench',
    packages
      .slice(0, 2)
      .join('+')
      .replace(/[^\w.+]/g, ''),
  );
  if (!existsSync(join(root, command))) {
    console.error(`Installing ${packages.join(', ')} into ${root}`);
    mkdirSync(root, { recursive: true });
    writeFileSync(join(root, 'package.json'), JSON.stringify({ private: true, ...manifest }));
    execFileSync('npm', ['install', '--prefix', root, ...packages], { stdio: ['ignore', 2, 2] });
  }
  return { root, command: join(root, command) };
}
