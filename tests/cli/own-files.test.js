import { join } from 'node:path';
import { expect, test } from 'vitest';
import { jsonMistake } from '../../src/integration/errors/json-errors.ts';
import { tabtour } from '../support/command.js';
import { folderOf, readFiles } from '../support/folder.js';
import { warmTabtour } from '../support/warm-command.js';

const importing = (path) => ({ 'a.mdx': `# A\n\nimport thing from '${path}';\n\n{String(thing)}` });
const styled = (css) => ({
  'a.md': '# A',
  '_extra.css': css,
  'tabtour.config.mjs': "export default { css: ['_extra.css'] };",
});
const svg = '<svg xmlns="http://www.w3.org/2000/svg"/>';

test.each([
  ['a corrupt image', { ...importing('./_a.png'), '_a.png': 'junk' }, /^site._a\.png:1:1: error: .*image/m],
  [
    'broken JSON outside the content folder',
    { ...importing('../a.json'), '../a.json': '{\n"a": 1,\n}' },
    /^a\.json:3:1: error: .*JSON/m,
  ],
  ['a missing export', { ...importing('./_a.js'), '_a.js': 'export {};' }, /a\.mdx:3:1: error: "default"/],
  [
    'a mistake in a stylesheet that another imports',
    {
      ...styled("@import './_more.css';\na {\n  top: 0\n}"),
      '_a-decoy.css': '/*\nb:::x {\n*/',
      '_z-decoy.css': '/*\nb:::x {\n*/',
      '_more.css': 'i { top: 0 }\n\nb:::x {\n  top: 0\n}',
    },
    /_more\.css:3:1: error: /,
  ],
  [
    'a mistake in CSS that lies elsewhere',
    { ...styled("@import '../far.css';"), '../far.css': 'b:::x {\n  top: 0\n}' },
    /^site:1:1: error: [^]*stylesheet[^]*b:::x/m,
  ],
  [
    'a stylesheet in a legacy encoding',
    styled(Buffer.from('p { top: 0 }\nq { content: "é" }', 'latin1')),
    /_extra\.css:2:15: error: .*not UTF-8/,
  ],
  [
    'a component that is no code',
    {
      'a.md': '# A',
      '_a.txt': 'A',
      'tabtour.config.mjs': "export default { components: { Footer: '_a.txt' } };",
    },
    /_a\.txt:1:1: error: .*not an Astro component/,
  ],
  [
    'a stylesheet’s image in a folder named C#',
    { ...styled('p { background: url(./_dot.svg) }'), '_dot.svg': svg },
    /_extra\.css:1:1: error: [^]*the '#' in this file's path/,
    'C#',
  ],
])('%s stops a build with a message at its place', async (_, files, message, folder = 'site') => {
  const inFolder = Object.entries(files).map(([path, text]) => [`${folder}/${path}`, text]);
  const { status, stderr } = await warmTabtour(['build', folder], {
    cwd: folderOf(Object.fromEntries(inFolder)),
  });
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(status).toBe(1);
});

test.each([
  ['{\n"a": 1,\n"b": x,\n"c": 3\n}', 3],
  ['[\n1,\n2,\n]\n', 4],
  ['{\r\n"a": tru\r\n}', 2],
  ['{\n"a": 1\n"b": 2\n}', 3],
  ['[\n1,\n', 2],
  ['', 1],
  ['{"a": 1}', undefined],
])('the mistake in the JSON %j is at line %s', (text, line) => {
  expect(jsonMistake(text)?.line).toBe(line);
});

test('a failure that a component does not wait for stops a build with a message about that component', async () => {
  const cwd = folderOf({
    'site/a.md': '# A',
    'site/_Pied à terre.astro': "---\nPromise.reject(new Error('no jam'));\n---\n<p>F</p>",
    'site/tabtour.config.mjs': "export default { components: { Footer: '_Pied à terre.astro' } };",
  });
  const { status, stderr } = await tabtour(['build', 'site'], { cwd });
  expect(status).toBe(1);
  expect(stderr).toMatch(/^site._Pied à terre\.astro:2:1: error: no jam\n[^]*Nothing was built: 1 error/m);
});

test('a component’s own imports follow the paths in tsconfig.json', async () => {
  const cwd = folderOf({
    'site/tsconfig.json': JSON.stringify({ compilerOptions: { paths: { '@parts/*': ['./_parts/*'] } } }),
    'site/a.mdx': "# A\n\nimport Outer from '@parts/Outer.astro';\n\n<Outer />",
    'site/_parts/Outer.astro': "---\nimport Inner from '@parts/Inner.astro';\n---\n<Inner />",
    'site/_parts/Inner.astro': '<b>inner</b>',
  });
  const { status, output } = await warmTabtour(['build', 'site'], { cwd });
  expect(status, output).toBe(0);
  expect(readFiles(join(cwd, 'dist'))[join('tour', 'a.html')]).toContain('<b>inner</b>');
});
