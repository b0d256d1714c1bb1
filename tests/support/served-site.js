import { afterAll, beforeAll } from 'vitest';
import { buildSite } from './builder.js';
import { serve } from './command.js';

/** Builds `files` and serves the result for a test file. The object gains `url` and `out`. */
export function useSite(files, settings) {
  const site = {};
  beforeAll(async () => {
    Object.assign(site, await buildSite(files, settings));
    Object.assign(site, await serve(['preview'], { cwd: site.cwd }));
  });
  afterAll(() => site.stop?.());
  return site;
}
