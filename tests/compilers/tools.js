import { spawnSync } from 'node:child_process';
import { afterAll, beforeAll, describe, vi } from 'vitest';
import { folderWith } from '../verify/pages.js';

const missing = ['java', 'mvn'].filter((tool) => spawnSync(`${tool} -version`, { shell: true }).status !== 0);

export const firstDownloadMs = 900_000;

/** Tests that need Java and Maven. Without those they are skipped, except in CI. */
export function withCompilers(name, tests) {
  describe.skipIf(missing.length > 0 && !process.env.CI)(`${name} (these tests need java and mvn)`, () => {
    beforeAll(() => {
      // One cache for these tests, so that Maven is asked once for each target.
      vi.stubEnv('TABTOUR_CACHE_DIR', folderWith({}));
      // Maven is done before Java's optimising compiler has paid for itself.
      vi.stubEnv('MAVEN_OPTS', `${process.env.MAVEN_OPTS ?? ''} -XX:TieredStopAtLevel=1`);
    });
    afterAll(() => vi.unstubAllEnvs());
    tests();
  });
}
