import { afterAll, beforeAll } from 'vitest';
import { buildSite, serve } from './command.js';

/** Builds `files` and serves the result for a test file. The object gains `url`, `out` and `output`. */
export function useSite(files, flags) {
  const site = {};
  beforeAll(async () => {
    Object.assign(site, await buildSite(files, flags));
    Object.assign(site, await serve(['preview'], { cwd: site.cwd }));
  });
  afterAll(() => site.stop?.());
  return site;
}
