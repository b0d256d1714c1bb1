import { defineConfig } from 'vitest/config';

// The tests in tests/install need the npm registry, so only `npm run test:install` runs them.
export default defineConfig(({ mode }) => ({
  test: {
    include: [mode === 'install' ? 'tests/install/*.test.js' : 'tests/**/*.test.js'],
    exclude: mode === 'install' ? [] : ['tests/install/**'],
    globalSetup: 'tests/support/scratch.js',
    // Many tests build a site or start a browser; the limit is there to end a hang, not to measure speed.
    testTimeout: mode === 'install' ? 600_000 : 120_000,
    hookTimeout: mode === 'install' ? 600_000 : 180_000,
    expect: { poll: { timeout: 20_000 } },
    maxWorkers: 2,
  },
}));
