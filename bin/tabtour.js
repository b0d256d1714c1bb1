#!/usr/bin/env node
// This folder keeps to what Node 14 can run, since its job is to get away from an old Node.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { nodeFlagsFor } from './node-flags.js';

// npx passes a signal on to its shell, and some shells die of it and leave the command running.
if (
  /^['"]?tabtour['"]?$/.test(process.env.npm_lifecycle_script) &&
  process.env.npm_lifecycle_event === 'npx'
) {
  const parent = process.ppid;
  setInterval(() => process.ppid !== parent && process.kill(process.pid, 'SIGTERM'), 250).unref();
}

const args = process.argv.slice(2);
const nodeFlags = nodeFlagsFor(args[0]);
if (!nodeFlags.every((flag) => process.execArgv.includes(flag))) await chooseNode();
await import('../lib/cli/main.js');

/** Returns only if this Node is new enough. */
async function leaveOldNode() {
  const { engines } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));
  const { default: satisfies } = await import('semver/functions/satisfies.js');
  const isSupported = (version) => satisfies(version, engines.node, { includePrerelease: true });
  if (!isSupported(process.version)) {
    const { relaunch } = await import('./relaunch.js');
    const script = fileURLToPath(new URL('relaunched.js', import.meta.url));
    await relaunch([...nodeFlags, script, ...args], engines.node, isSupported);
  }
}

/** Returns only if the command is to run on this Node as it was started. */
async function chooseNode() {
  await leaveOldNode();

  // Those flags can only be given as Node starts, so this process becomes a new one. Windows cannot do that,
  // a parent's channel would not outlast it, and whoever gave Node flags of their own keeps them.
  if (process.platform === 'win32' || process.channel || process.execArgv.length > 0) return;
  const command = [process.execPath, ...nodeFlags, fileURLToPath(import.meta.url), ...args];
  process.execve?.(process.execPath, command, process.env);
}
