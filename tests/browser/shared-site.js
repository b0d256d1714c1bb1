import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { afterAll, beforeAll, inject } from 'vitest';
import { buildSite } from '../support/builder.js';
import { serve } from '../support/command.js';

/**
 * Serves a site that several test files share, and that none of them changes. Whichever asks first builds it.
 * The object gains `url` and `out`.
 */
export function useSharedSite({ name, files, settings }) {
  const site = {};
  beforeAll(async () => {
    Object.assign(
      site,
      await buildOnce(join(inject('scratch'), `site-${name}`), () => buildSite(files, settings)),
    );
    Object.assign(site, await serve(['preview'], { cwd: site.cwd }));
  });
  afterAll(() => site.stop?.());
  return site;
}

/** Test files run in processes of their own, so a folder is the lock: only one of them can make it. */
async function buildOnce(lock, build) {
  const record = join(lock, 'built.json');
  if (claim(lock)) {
    const built = await build().catch((error) => ({ failure: error.message }));
    writeFileSync(`${record}.part`, JSON.stringify(built));
    renameSync(`${record}.part`, record);
  }
  while (!existsSync(record)) await setTimeout(50);
  const built = JSON.parse(readFileSync(record, 'utf8'));
  if (built.failure) throw new Error(built.failure);
  return built;
}

function claim(folder) {
  try {
    mkdirSync(folder);
    return true;
  } catch (error) {
    if (error.code === 'EEXIST') return false;
    throw error;
  }
}
