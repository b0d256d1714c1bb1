import { afterAll, beforeAll } from 'vitest';
import { buildSite } from '../support/builder.js';
import { serve } from '../support/command.js';
import { oncePerRun } from '../support/once.js';

/**
 * Serves a site that several test files share, and that none of them changes. Whichever asks first builds it.
 * The object gains `url` and `out`.
 */
export function useSharedSite({ name, files, settings }) {
  const site = {};
  beforeAll(async () => {
    Object.assign(site, await oncePerRun(`site-${name}`, () => buildSite(files, settings)));
    Object.assign(site, await serve(['preview'], { cwd: site.cwd }));
  });
  afterAll(() => site.stop?.());
  return site;
}
