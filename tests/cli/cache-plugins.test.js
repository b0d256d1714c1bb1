import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readConfigFile } from '../../src/options/config-file.ts';
import { pluginsKey } from '../../src/pipeline/cache/plugins-key.ts';
import { tabtour } from '../support/command.js';
import { folderOf, writeFiles } from '../support/folder.js';

const manifest = (fields) => JSON.stringify({ type: 'module', main: 'index.js', ...fields });
const config = `
  import { readFileSync } from 'node:fs';
  import sign from './sign.mjs';
  const greeting = readFileSync('greeting.txt', 'utf8');
  export default { cachePlugins: true, markdown: { remarkPlugins: [[sign, greeting]] } };`;

const files = {
  'tabtour.config.mjs': config,
  'greeting.txt': 'Yours',
  'sign.mjs': `
    import { appendFileSync } from 'node:fs';
    import { isMainThread } from 'node:worker_threads';
    import name from 'name';
    export default (greeting) => async (tree, file) => {
      await new Promise((resolve) => setTimeout(resolve));
      appendFileSync(import.meta.dirname + '/rendered', file.stem + (isMainThread ? ':main ' : ' '));
      tree.children.push({ type: 'paragraph', children: [{ type: 'text', value: greeting + ' ' + name }] });
    };`,
  'package.json': manifest({ dependencies: { name: '*', computed: '*' } }),
  'node_modules/name/package.json': manifest({ dependencies: { '@deep/name': '*' } }),
  'node_modules/name/index.js': "export { default } from '@deep/name';",
  'node_modules/@deep/name/package.json': manifest(),
  'node_modules/@deep/name/index.js': "export default 'first';",
  'node_modules/computed/package.json': manifest({ version: '1.0.0' }),
  'node_modules/by-name/index.js': 'module.exports = () => {};',
  'pages/a.md': '# A',
  'pages/b.md': '# B',
};

test('with cachePlugins, workers render only the pages that an edit can have changed', async () => {
  const cwd = folderOf(files);
  const build = async (changes) => {
    writeFiles(cwd, { ...changes, rendered: '' });
    const { status, output } = await tabtour(['build', 'pages'], { cwd });
    expect(status, output).toBe(0);
    const read = (path) => readFileSync(join(cwd, path), 'utf8');
    return [read('rendered'), /Yours \w+/.exec(read('dist/tour/b.html'))?.[0]];
  };
  expect(await build()).toEqual(['a b ', 'Yours first']);
  expect(await build({ 'pages/a.md': '# Edited' })).toEqual(['a ', 'Yours first']);
  const patched = { 'node_modules/@deep/name/index.js': "export default 'second';" };
  expect(await build(patched)).toEqual(['a b ', 'Yours second']);
});

test('a wrong option that a worker finds is reported in one line', async () => {
  const cwd = folderOf({
    'tabtour.config.mjs': "export default { cachePlugins: true, code: { langs: ['jam'] } };",
    'a.md': '# A',
  });
  expect(await tabtour(['check', '.'], { cwd })).toMatchObject({
    status: 2,
    output: "tabtour: option 'code': Shiki has no language 'jam'; give its grammar\n",
  });
});

test.each([
  ['the configuration', 'tabtour.config.mjs', true],
  ['a plugin’s file', 'sign.mjs', true],
  ['an imported package', 'node_modules/name/index.js', true],
  ['a package that is given by its name', 'node_modules/by-name/index.js', true],
  ['the manifest of a package that is only declared', 'node_modules/computed/package.json', true],
  ['a page', 'pages/a.md', false],
])('whether an edit to %s (%s) empties the cache is %s', async (_, path, expected) => {
  const own = "import './sign.mjs';\nexport default { markdown: { remarkPlugins: ['by-name'] } };";
  const project = { ...files, 'tabtour.config.mjs': own };
  const cwd = folderOf(project);
  const file = join(cwd, 'tabtour.config.mjs');
  const options = await readConfigFile(file);
  const before = await pluginsKey(file, options);
  writeFiles(cwd, { [path]: `${project[path]}\n` });
  expect((await pluginsKey(file, options)) !== before).toBe(expected);
});

test('other options for a plugin empty the cache, wherever the configuration took them from', async () => {
  const file = join(folderOf(files), 'tabtour.config.mjs');
  const keyWith = (option) =>
    pluginsKey(file, { markdown: { remarkPlugins: [[String, option]], rehypePlugins: [] } });
  expect(await keyWith({ a: { b: { c: [1] } } })).not.toBe(await keyWith({ a: { b: { c: [2] } } }));
});
