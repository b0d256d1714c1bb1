import { cpSync, mkdtempSync, realpathSync, symlinkSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { writeCode } from '../../scripts/package/code.js';
import { root } from '../../scripts/package/files.js';

/** Vitest's global set-up: one scratch folder for the whole run, with the package built in it. */
export default async function setup(project) {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'tabtour-tests-')));
  project.provide('scratch', scratch);

  // The workers inherit these, and so does all that they start.
  process.env.TMPDIR = scratch;
  process.env.NODE_COMPILE_CACHE = join(scratch, 'compiled');

  const built = join(scratch, 'tabtour');
  for (const name of ['package.json', 'bin', 'templates'])
    cpSync(join(root, name), join(built, name), { recursive: true });
  symlinkSync(join(root, 'node_modules'), join(built, 'node_modules'), 'junction');
  await writeCode(join(built, 'lib'));
  project.provide('built', built);

  return () => rm(scratch, { recursive: true, force: true, maxRetries: 3 });
}
