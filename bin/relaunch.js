import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { constants } from 'node:os';
import { delimiter } from 'node:path';
import { fileURLToPath } from 'node:url';

const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'];
const isWindows = process.platform === 'win32';

/** Runs Node 24 with `args`, and ends as it does. `range` names the versions that `isSupported` accepts. */
export async function relaunch(args, range, isSupported) {
  const tooOld = `tabtour: Node ${process.versions.node} is too old (Astro needs ${range})`;
  if (!['', '0', 'false'].includes(process.env.TABTOUR_NO_RELAUNCH ?? ''))
    fail(`${tooOld}. Install Node 24, or unset TABTOUR_NO_RELAUNCH to let npm fetch it.`);
  console.error(`${tooOld}, so it runs on Node 24 through npm exec. TABTOUR_NO_RELAUNCH=1 turns this off.`);

  const { version, path, output } = await askNpmForNode();
  if (!version || !isSupported(version)) {
    const reason = version ? `it ran Node ${version}. Are install scripts turned off?` : output;
    fail(`tabtour: npm exec did not provide Node 24. Install it, and try again.\n${reason}`);
  }
  const child = spawn(path, args, {
    stdio: ['inherit', 'inherit', 'inherit', 'ipc'],
  });
  for (const signal of signals) process.on(signal, () => child.kill(signal));
  const [status, signal] = await once(child, 'exit');
  process.exit(status ?? statusOf(signal));
}

/**
 * npm is only asked where that Node is. As the command's parent, it would put a shell in the way of the
 * arguments, and would not pass on SIGHUP.
 */
async function askNpmForNode() {
  // `npx` leaves its own settings in the environment, where this npm would take them for its own.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_config_(call|package|workspaces?)$/i.test(name)),
  );
  // Installed as a link to a checkout, tabtour brings that checkout's Node 24. npm sees it and fetches none,
  // but does not put it on PATH.
  const name = Object.keys(env).find((key) => key.toUpperCase() === 'PATH') ?? 'PATH';
  env[name] = fileURLToPath(new URL('../node_modules/.bin', import.meta.url)) + delimiter + env[name];
  const args = 'exec --yes --prefer-offline --package=node@24 -- node -'.split(' ');
  const npm = isWindows ? spawn(`npm ${args.join(' ')}`, { env, shell: true }) : spawn('npm', args, { env });
  const stop = (signal) => {
    npm.kill(signal);
    process.exit(statusOf(signal));
  };
  for (const signal of signals) process.on(signal, stop);

  let output = '';
  for (const stream of [npm.stdout, npm.stderr]) stream.setEncoding('utf8').on('data', (s) => (output += s));
  // An npm that fails early has closed its input, and its output says why.
  npm.stdin.on('error', () => undefined).end('console.log("node", process.versions.node, process.execPath)');
  await once(npm, 'close').catch((thrown) => (output = `npm could not be started: ${thrown.message}`));
  for (const signal of signals) process.off(signal, stop);

  const [, version, path] = /^node (\d\S+) (.+)$/m.exec(output) ?? [];
  return { version, path, output: output.trim() };
}

function statusOf(signal) {
  return 128 + constants.signals[signal];
}

function fail(message) {
  console.error(message);
  process.exit(2);
}
