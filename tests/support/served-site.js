import { afterAll, beforeAll } from 'vitest';
import { serveSite } from '../../src/cli/commands/preview.ts';
import { buildSite } from './builder.js';
import { oncePerRun } from './once.js';

/** Builds `files` and serves the result for a test file. The object gains `url` and `out`. */
export function useSite(files, flags) {
  return useServed(() => buildSite(files, flags));
}

/** The same for a site that several test files share, and that none of them changes. Whichever asks first builds it. */
export function useSharedSite({ name, files, flags }) {
  return useServed(() => oncePerRun(`site-${name}`, () => buildSite(files, flags)));
}

function useServed(build) {
  const site = {};
  beforeAll(async () => {
    Object.assign(site, await build());
    Object.assign(site, await serveSite({ out: site.out, port: 0 }));
  });
  afterAll(() => site.server?.close().closeAllConnections());
  return site;
}
