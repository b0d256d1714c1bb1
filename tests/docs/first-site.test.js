import { fromMarkdown } from 'mdast-util-from-markdown';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { checkout, tabtour } from '../support/command.js';
import { folderOf, readFiles, writeFiles } from '../support/folder.js';

const guide = readFileSync(join(checkout, 'docs/first-site.md'), 'utf8');
const fenceTitled = (title) =>
  fromMarkdown(guide).children.find(({ meta }) => meta === `title=${title}`).value;

// tests/install has the steps that need the registry.
test('"Your first site" can be followed, and gives what it says', async () => {
  const above = folderOf();
  const cwd = join(above, 'my-site');
  expect(await tabtour(['init', 'my-site'], { cwd: above })).toMatchObject({ status: 0 });
  const { scripts } = JSON.parse(readFileSync(join(cwd, 'package.json'), 'utf8'));
  const npmRun = (name) => {
    expect(guide).toContain(`npm run ${name}`);
    return tabtour(scripts[name].split(' ').slice(1), { cwd });
  };
  const path = 'pages/exporting.md';

  writeFiles(cwd, { [path]: fenceTitled(path) });
  expect(await npmRun('record')).toMatchObject({ status: 0 });

  writeFiles(cwd, { [path]: fenceTitled(path).replace("'CommonJS'", "'ComonJS'") });
  expect(await npmRun('check')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining(fenceTitled('Output')),
  });

  writeFiles(cwd, { [path]: fenceTitled(path) });
  expect(await npmRun('build')).toMatchObject({ status: 0, stderr: expect.not.stringContaining('warning') });
  const html = readFiles(join(cwd, 'dist'))['tour/exporting.html'];
  expect(html).toMatch(/data-tab-label="CommonJS".*data-tab-label="ES modules".*data-output.*Hello, reader/s);
});
