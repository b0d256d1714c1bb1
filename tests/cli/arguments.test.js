import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { commands } from '../../src/cli/command-list.ts';
import { checkout, tabtour } from '../support/command.js';
import { folderOf, readFiles } from '../support/folder.js';
import { warmTabtour } from '../support/warm-command.js';

const { version } = JSON.parse(readFileSync(join(checkout, 'package.json'), 'utf8'));

describe.each(Object.entries(commands))('tabtour %s', (name, { flags }) => {
  test('--help lists its flags and does nothing else', async () => {
    const cwd = folderOf();
    const { status, stdout, stderr } = await warmTabtour([name, 'site', '--help'], { cwd });
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    expect(stdout).toContain(`Usage: tabtour ${name}`);
    for (const flag of [...Object.keys(flags), 'help', 'version']) expect(stdout).toContain(`--${flag}`);
    expect(readFiles(cwd)).toEqual({});
  });

  test("--version gives the package's version", async () => {
    expect(await warmTabtour([name, '--version'])).toMatchObject({ status: 0, output: `${version}\n` });
  });
});

test.each(['--help', '-h', 'help'])('%s alone lists every command', async (word) => {
  const { status, stdout } = await tabtour([word]);
  expect(status).toBe(0);
  for (const name of Object.keys(commands)) expect(stdout).toMatch(new RegExp(`^  ${name} `, 'm'));
});

test.each(['--version', '-v'])('%s alone gives the version', async (flag) => {
  expect(await tabtour([flag])).toMatchObject({ status: 0, output: `${version}\n` });
});

test.each([
  ['', 'Usage: tabtour <command>'],
  ['biuld', "Did you mean 'build'?"],
  ['serve', "Did you mean 'dev'?"],
  ['frobnicate', 'See `tabtour --help`.'],
  ['--verison', 'Did you mean --version?'],
  ['build --stirct', 'Did you mean --strict?'],
  ['build --nocache', 'Did you mean --no-cache?'],
  ['dev --prot 1', 'Did you mean --port?'],
  ['preview --infer', 'See `tabtour preview --help`.'],
  ['check --format jsno', "Did you mean 'json'?"],
  ['build --out', '--out needs a value'],
  ['build --strict=yes', '--strict takes no value'],
  ['build --var VERSION', 'expected NAME=VALUE'],
  ['check --var =1', 'expected NAME=VALUE'],
  ['build a b', "does not expect 'b'"],
  ['dev --port 70000', 'expected a number from 0 to 65535'],
])('`tabtour %s` is a wrong call that says: %s', async (call, advice) => {
  const { status, stdout, stderr } = await warmTabtour(call.split(' ').filter(Boolean), { cwd: folderOf() });
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toContain(advice);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test('a mistyped option suggests the nearest, at any depth', async () => {
  const cwd = folderOf({
    'a.md': '# A',
    'tabtour.config.mjs': `export default { titel: 'A', families: [{ class: 'a', labels: ['x', 'y'], defualt: 'x' }] };`,
  });
  const { status, stderr } = await warmTabtour(['check', '.'], { cwd });
  expect(status).toBe(2);
  expect(stderr).toContain("unknown option 'titel'. Did you mean 'title'?");
  expect(stderr).toContain("unknown option 'families[0].defualt'. Did you mean 'default'?");
});
