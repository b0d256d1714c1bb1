import { expect, test } from 'vitest';
import { tabtour } from '../support/command.js';
import { folderOf, readFiles } from '../support/folder.js';
import { page } from '../support/markdown.js';

const warned = { 'pages/a.md': page({ title: 'A' }, 'See [b](absent.html).') };
const broken = { ...warned, 'pages/b.md': page({ title: 'B' }, '{% tabs g %}') };
const check = (cwd, ...flags) => tabtour(['check', 'pages', ...flags], { cwd });

test('every fault is shown with its line and mend, cold or cached, and nothing is written', async () => {
  const cwd = folderOf(broken);
  const cold = await check(cwd);
  expect(cold.status).toBe(1);
  expect(cold.stdout).toContain('pages/a.md:4:5: warning:');
  expect(cold.stdout).toContain(
    'pages/b.md:4:1: error: this {% tabs %} is never closed\n  4 | {% tabs g %}\n    | ^\n  Add {% endtabs %} after its last tab.',
  );
  expect(cold.stdout).toContain('Checked 2 pages: 1 error, 1 warning.');
  expect(await check(cwd)).toMatchObject({ status: 1, stdout: cold.stdout });
  expect(readFiles(cwd)).toEqual(broken);
});

test('--format json prints only records, and warnings pass', async () => {
  const { status, stdout } = await check(folderOf(warned), '--format', 'json');
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject([
    {
      file: 'pages/a.md',
      line: 4,
      column: 5,
      severity: 'warning',
      code: 'broken-link',
      excerpt: 'See [b](absent.html).',
    },
  ]);
});

test('--format github prints annotations, and --strict makes warnings fail', async () => {
  const { status, stdout } = await check(folderOf(warned), '--format', 'github', '--strict');
  expect(status).toBe(1);
  expect(stdout).toMatch(
    /^::warning file=pages\/a\.md,line=4,col=5,title=broken-link,endLine=4,endColumn=21::the link/,
  );
});

test('both formats for programs tell where a fault ends', async () => {
  const cwd = folderOf({ 'pages/a.md': page({ title: 'A' }, '{% endtab %}') });
  const [record] = JSON.parse((await check(cwd, '--format', 'json')).stdout);
  expect(record).toMatchObject({ line: 4, column: 1, endLine: 4, endColumn: 13 });
  expect((await check(cwd, '--format', 'github')).stdout).toContain(',endLine=4,endColumn=13::');
});

test('an unknown format is a wrong call', async () => {
  expect(await check(folderOf(warned), '--format', 'jsno')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("Did you mean 'json'?"),
  });
});
