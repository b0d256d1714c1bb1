import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { checkout, environment } from '../support/command.js';
import { findProgram } from '../support/find-program.js';
import { folderOf } from '../support/folder.js';
import { installedProject } from './project.js';

const neovim = process.env.NVIM_PATH || findProgram(['nvim']);
const missing = 'Neovim was not found. Put nvim on PATH, or name it in NVIM_PATH.';

test('Neovim shows a fault, mends it, follows a link, completes a label and sees a file go', async ({
  skip,
}) => {
  skip(!neovim && !process.env.CI, missing);
  expect(neovim, missing).toBeDefined();
  const manual = readFileSync(join(checkout, 'docs/editors.md'), 'utf8');
  const cwd = installedProject({
    'from-the-manual.lua': /```lua\n([^]*?)```/.exec(manual)[1],
    'pages/a.md': '# Jam\n\nCrème 🍓 [lids](b.md#lid).\n',
    'pages/b.md': '# Jars\n\n## Lids\n',
  });
  const home = folderOf();
  const env = { ...environment(), XDG_CACHE_HOME: home, XDG_DATA_HOME: home, XDG_STATE_HOME: home };
  const script = join(import.meta.dirname, 'neovim.lua');
  await promisify(execFile)(neovim, ['--headless', '--clean', '-n', '-S', script], { cwd, env });

  expect(JSON.parse(readFileSync(join(cwd, 'seen.json'), 'utf8'))).toEqual({
    underlined: '[lids](b.md#lid)',
    definition: 'pages/b.md:3',
    lines: expect.arrayContaining(['Crème 🍓 [lids](b.md#lids).', "{% tab 'Scala 3' %}"]),
    afterRemoval: expect.stringContaining('leads to no page or file'),
  });
});
