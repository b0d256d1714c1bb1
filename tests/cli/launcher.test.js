import { chmodSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { nodeFlagsFor } from '../../bin/node-flags.js';
import { manifest, projectWith } from '../package/packed.js';
import { checkout, serve, tabtour } from '../support/command.js';
import { folderOf } from '../support/folder.js';

let bin;
beforeAll(async () => ({ bin } = await projectWith({})));

/** What follows `npm exec … -- node` runs on this Node, which stands in for the one that npm would fetch. */
const workingNpm = `exec "${process.execPath}" -`;

/** Settings that start the command on a Node that calls itself `version`, with a shell script as npm. */
function onNode(version, { npm = workingNpm, env, files } = {}) {
  const cwd = folderOf({
    'old-node.mjs': `Object.defineProperty(process, 'version', { value: 'v${version}' });
      Object.defineProperty(process.versions, 'node', { value: '${version}' });
      await import(${JSON.stringify(bin)});`,
    ...(npm && { 'tools/npm': `#!/bin/sh\necho "$@" "$npm_config_call" >> npm-calls\n${npm}\n` }),
    ...files,
  });
  if (npm) chmodSync(join(cwd, 'tools/npm'), 0o755);
  return { cwd, main: join(cwd, 'old-node.mjs'), flags: [], env: { PATH: join(cwd, 'tools'), ...env } };
}

test.each(['22.23.4', '24.0.0', '26.1.0'])('on Node %s the command runs as it is', async (version) => {
  expect(await tabtour(['--version'], onNode(version))).toMatchObject({
    status: 0,
    output: `${manifest.version}\n`,
  });
});

test.each(['20.20.2', '22.23.3', '23.11.0'])(
  'on Node %s it says in one line that it uses Node 24, and asks npm once',
  async (version) => {
    const settings = onNode(version, { env: { npm_config_call: 'left by npx' } });
    const { status, stdout, stderr } = await tabtour(['--version'], settings);
    expect({ status, stdout }).toEqual({ status: 0, stdout: `${manifest.version}\n` });
    expect(stderr).toMatch(new RegExp(`^tabtour: Node ${version} is too old.*Node 24 through npm exec.*\n$`));
    expect(readFileSync(join(settings.cwd, 'npm-calls'), 'utf8')).toMatch(
      /^exec .*--package=node@24 -- node - \n$/,
    );
  },
);

test.skipIf(process.platform === 'win32').each([
  ['check', 'its own flags for Node', [], nodeFlagsFor('check')],
  ['build', 'a larger heap too', [], [...nodeFlagsFor('check'), '--initial-old-space-size=128']],
  ['check', 'only the flags that the user gave Node', ['--no-warnings'], ['--no-warnings']],
])('%s runs with %s', async (command, _, flags, expected) => {
  const cwd = folderOf({
    'pages/a.md': '# A',
    'tabtour.config.mjs': "console.log(process.execArgv.join(' ')); export default {};",
  });
  const { status, stdout } = await tabtour([command, 'pages'], { cwd, flags });
  expect([status, stdout.split('\n')[0]]).toEqual([0, expected.join(' ')]);
});

test('the command also runs from its source, as the checkout’s scripts run it', async () => {
  const settings = { cwd: folderOf({ 'a.md': '# A' }), main: join(checkout, 'src/cli/main.ts'), flags: [] };
  // V8 would complain here of a flag that it does not know.
  expect(await tabtour(['check', '.'], settings)).toMatchObject({
    status: 0,
    stderr: expect.not.stringMatching(/flag/),
  });
});

describe('on an old Node', () => {
  test('arguments arrive intact, and the exit status comes back', async () => {
    const name = `my "odd" 'pages' $HOME; *`;
    const settings = onNode('20.20.2', { files: { [`${name}/a.md`]: '# A\n\n{% endtabs %}\n' } });
    const { status, stdout } = await tabtour(['check', name, '--format', 'json'], settings);
    expect(status).toBe(1);
    expect(JSON.parse(stdout)).toMatchObject([{ file: `${name}/a.md`, line: 3 }]);
  });

  const built = {
    'dist/.tabtour-build.json': '{ "base": "/", "files": ["index.html"] }',
    'dist/index.html': 'Home',
  };

  test.each([
    ['SIGINT', 130],
    ['SIGTERM', 143],
    ['SIGHUP', 129],
    ['SIGKILL', null],
  ])('%s to the command stops its server', async (signal, status) => {
    const { url, running, stop } = await serve(['preview'], onNode('20.20.2', { files: built }));
    onTestFinished(stop);
    expect(await (await fetch(url)).text()).toBe('Home');
    running.child.kill(signal);
    // The server shares the command's output, so this waits for it too.
    expect(await running.ended).toBe(status);
    await expect(fetch(url)).rejects.toThrow();
  });

  test('a dev server that is stopped leaves no scratch folder', async () => {
    const TMPDIR = folderOf();
    const { stop } = await serve(
      ['dev', 'pages'],
      onNode('20.20.2', { env: { TMPDIR }, files: { 'pages/a.md': '# A' } }),
    );
    onTestFinished(stop);
    const scratch = () => readdirSync(TMPDIR).filter((name) => name.startsWith('tabtour-'));
    expect(scratch()).toHaveLength(1);
    await stop();
    expect(scratch()).toEqual([]);
  });

  test('TABTOUR_NO_RELAUNCH gives a message in place of a download', async () => {
    const settings = onNode('20.20.2', { env: { TABTOUR_NO_RELAUNCH: '1' } });
    const { status, output } = await tabtour(['--version'], settings);
    expect(status).toBe(2);
    expect(output).toMatch(/^tabtour: Node 20.20.2 is too old.*22\.23\.4.*Install Node 24.*\n$/);
    expect(existsSync(join(settings.cwd, 'npm-calls'))).toBe(false);
  });

  test.each([
    ['is missing', null, 'npm could not be started'],
    ['fails', 'echo "npm error no network" >&2; exit 1', 'npm error no network'],
    ['runs an old Node again', 'echo "node 20.20.2 /old/node"', 'it ran Node 20.20.2'],
  ])('if npm %s, the command says so and stops', async (_, npm, reason) => {
    const { status, stderr } = await tabtour(['--version'], onNode('20.20.2', { npm }));
    expect(status).toBe(2);
    expect(stderr).toContain('npm exec did not provide Node 24');
    expect(stderr).toContain(reason);
  });
});
