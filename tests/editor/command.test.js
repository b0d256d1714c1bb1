import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { start } from '../support/command.js';
import { folderOf } from '../support/folder.js';
import { connect, page } from './editor.js';

const noisyConfig = `
  import { execFileSync } from 'node:child_process';
  import { writeSync } from 'node:fs';
  console.log('noise from the console');
  writeSync(1, 'noise from a descriptor\\n');
  execFileSync(process.execPath, ['-p', '"noise from a program"'], { stdio: 'inherit' });
  Promise.reject(new Error('noise from a promise'));
  export default { markdown: { remarkPlugins: [() => () => void process.stdout.write('noise from a plugin\\n')] } };
`;

test('standard output holds only the protocol, whatever the site’s code prints', async () => {
  const cwd = folderOf({ 'tabtour.config.mjs': noisyConfig, 'a.md': page('[b](b.md)') });
  const server = start(['lsp', '--stdio'], { cwd });
  const editor = await connect(cwd, server.child.stdout, server.child.stdin);
  await editor.type('a.md');
  expect(editor.codes('a.md')).toEqual(['broken-link']);

  await editor.shutDown();
  await editor.client.sendNotification('exit');
  expect(await server.ended).toBe(0);
  expect(server.stdout).not.toContain('noise');
  for (const source of ['the console', 'a descriptor', 'a program', 'a promise', 'a plugin'])
    expect(server.stderr).toContain(`noise from ${source}`);
});

test('the folder and flags of the command line count, and the server ends with its input', async () => {
  const cwd = folderOf({ 'site/docs/a.md': page('[b]({{ site.target }})') });
  const server = start(['lsp', 'site/docs', '--var', 'target=b.md'], { cwd });
  const editor = await connect(cwd, server.child.stdout, server.child.stdin);
  await editor.type('site/docs/a.md');
  expect(editor.published.get('site/docs/a.md')).toMatchObject([
    { message: expect.stringContaining("'b.md'") },
  ]);

  await editor.shutDown();
  server.child.stdin.end();
  expect(await server.ended).toBe(0);
});

test('nothing else in the built package loads the server or its libraries', () => {
  const lib = join(inject('built'), 'lib');
  /** Whether the modules that these may come to import, short of those to `avoid`, speak the protocol. */
  function reachProtocol(entries, avoid = /^$/) {
    const reached = new Set(entries.map((entry) => join(lib, entry)));
    for (const file of reached) {
      const code = readFileSync(file, 'utf8');
      if (/textDocument\/|onWillRenameFiles|jsonrpc/.test(code)) return true;
      for (const [, path] of code.matchAll(/\b(?:from|import) ?\(?"(\.\.?\/[^"]+\.js)"/g))
        if (!avoid.test(path)) reached.add(join(dirname(file), path));
    }
    return false;
  }
  const entries = ['cli/main.js', 'index.js', 'plugins/remark.js', 'pipeline/render/worker.js'];
  expect([reachProtocol(entries), reachProtocol(entries, /\/lsp-/)]).toEqual([true, false]);
  expect(readFileSync(join(lib, 'cli/main.js'), 'utf8')).toMatch(/await import\("\.\.\/lsp-/);
});
