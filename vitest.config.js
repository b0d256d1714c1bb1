import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { lastingNode } from './tests/support/node-flags.js';

const modes = {
  // Tests that start no build, browser or outside tool.
  quick: {
    include: ['tests/{plugins,source,site,layouts,includes,releases}/*.test.js'],
    exclude: ['tests/layouts/{command,pages}.test.js', 'tests/plugins/{properties,long-pages}.test.js'],
  },
  // These need the npm registry.
  install: { include: ['tests/install/*.test.js'], testTimeout: 600_000, hookTimeout: 600_000 },
  // These repeat Chromium's main tests.
  firefox: { include: ['tests/browser/firefox.test.js'] },
  // These need real compilers, and real editors.
  tools: { include: ['tests/{compilers,editors}/*.test.js'], testTimeout: 600_000, hookTimeout: 600_000 },
  test: {
    include: ['tests/**/*.test.js'],
    exclude: ['tests/{install,compilers,editors}/**', 'tests/browser/firefox.test.js'],
  },
};

export default defineConfig(({ mode }) => ({
  test: {
    globalSetup: 'tests/support/scratch.js',
    // Many tests build a site or start a browser; the limit is there to end a hang, not to measure speed.
    testTimeout: 120_000,
    hookTimeout: 180_000,
    expect: { poll: { timeout: 20_000 } },
    // Each worker may have a browser and a build of its own running.
    maxWorkers: Math.min(availableParallelism(), 6),
    execArgv: lastingNode,
    // A worker's files share their modules, a browser and a process that builds.
    isolate: false,
    // Node runs the TypeScript itself.
    experimental: { viteModuleRunner: false, nodeLoader: false },
    ...modes[mode],
  },
}));
