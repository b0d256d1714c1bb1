import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Vitest's global set-up: one scratch folder for the whole run. */
export default function setup(project) {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'tabtour-tests-')));
  project.provide('scratch', scratch);
  return () => rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
}
