#!/usr/bin/env node
// This folder keeps to what Node 14 can run, since its job is to get away from an old Node.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import satisfies from 'semver/functions/satisfies.js';

const { engines } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));
const isSupported = (version) => satisfies(version, engines.node, { includePrerelease: true });

// npx passes a signal on to its shell, and some shells die of it and leave the command running.
if (
  /^['"]?tabtour['"]?$/.test(process.env.npm_lifecycle_script) &&
  process.env.npm_lifecycle_event === 'npx'
) {
  const parent = process.ppid;
  setInterval(() => process.ppid !== parent && process.kill(process.pid, 'SIGTERM'), 250).unref();
}

if (isSupported(process.version)) {
  await import('../lib/cli/main.js');
} else {
  const { relaunch } = await import('./relaunch.js');
  const script = fileURLToPath(new URL('relaunched.js', import.meta.url));
  await relaunch([script, ...process.argv.slice(2)], engines.node, isSupported);
}
