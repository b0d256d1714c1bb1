import { existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { disk } from '../../src/source/files/disk.ts';
import { evaluateScript } from '../../src/source/layouts/script/evaluate.ts';
import { placeInSources } from '../../src/source/layouts/script/places.ts';
import { packageOf } from '../../src/source/layouts/script/values.ts';
import { folderOf } from '../support/folder.js';

function evaluateIn(folder, name, settings, files = disk) {
  const diagnostics = [];
  const script = evaluateScript({ files, folder, options: {}, diagnostics }, join(folder, name), settings);
  const faults = diagnostics.map(
    ({ file, line, message }) => `${relative(folder, file)}:${line} ${message.replace(/^.*?: /, '')}`,
  );
  return { ...script, folder, diagnostics, faults };
}

/** Evaluates the first of the files. */
const evaluate = (files, settings) =>
  evaluateIn(disk.realPath(folderOf(files)), Object.keys(files)[0], settings);

function valueOf(files, settings) {
  const { value, faults } = evaluate(files, settings);
  expect(faults).toEqual([]);
  return value;
}

afterEach(() => vi.restoreAllMocks());

describe('modules', () => {
  test('TypeScript imports modules, JSON and YAML, with or without their extensions', () => {
    const value = valueOf({
      'config.mts': `import type { Config } from 'kiln';
        import name, { Heat, cone as number } from './parts/index.js';
        import * as all from './parts';
        import manifest from './package.json' with { type: 'json' };
        import glazes from './glazes.yml';
        import old, { clay } from './old.cjs';
        export default { name: name(), heat: Heat.High, number, all: Object.keys(all).sort(), manifest, glazes, old, clay } satisfies Config;`,
      'parts/index.ts': `export enum Heat { Low, High }
        export * from './cone';
        export { default as shelf } from './cone';
        export default function name(): string { return 'Kiln'; }`,
      'parts/cone.ts': 'export const cone: number = 6, { glaze } = { glaze: 1 }; export default 2;',
      'package.json': '{ "version": "1.0" }',
      'glazes.yml': '- celadon',
      'old.cjs': "exports.clay = 'red';",
    });
    expect(value).toEqual({
      name: 'Kiln',
      heat: 1,
      number: 6,
      all: ['Heat', 'cone', 'default', 'glaze', 'shelf'],
      manifest: { version: '1.0' },
      glazes: ['celadon'],
      old: { clay: 'red' },
      clay: 'red',
    });
  });

  test('one file may mix import, require and module.exports', () => {
    const files = {
      'config.js': "import a from './a.js';\nconst { b } = require('./b');\nmodule.exports = { a, b };",
      'a.js': 'export default 1',
      'b.js': 'export const b = 2',
    };
    expect(valueOf(files)).toEqual({ a: 1, b: 2 });
  });

  test('two modules may import each other', () => {
    const files = {
      'config.js':
        "import { label } from './a.js'; export const name = 'Kiln'; export default { label: label() };",
      'a.js': "import { name } from './config.js'; export const label = () => name;",
    };
    expect(valueOf(files)).toEqual({ label: 'Kiln' });
  });

  test('a function is called with the arguments, and what is awaited arrives', () => {
    const files = {
      'config.js': `import { late } from './late.js';
        export default async ({ mode }) => ({ mode, late, lazy: (await import('./lazy.js')).default });`,
      'late.js': 'export const late = await new Promise((resolve) => setTimeout(() => resolve(1), 50));',
      'lazy.js': 'module.exports = 2;',
    };
    expect(valueOf(files, { args: [{ mode: 'production' }] })).toEqual({
      mode: 'production',
      late: 1,
      lazy: 2,
    });
  });

  test("tsconfig.json's paths lead to the project's files", () => {
    const files = {
      'site/config.ts': "export { default } from '@/name';",
      'tsconfig.json': '{\n// Aliases\n"compilerOptions": { "paths": { "@/*": ["./src/*"], } } }',
      'src/name.ts': "export default { title: 'Kiln' };",
    };
    expect(valueOf(files)).toEqual({ title: 'Kiln' });
  });

  test('a module finds its own place in each of the usual ways', () => {
    const { value, folder } = evaluate({
      'site/config.js': `import path from 'path';
        import { fileURLToPath } from 'node:url';
        import { createRequire } from 'node:module';
        const require = createRequire(import.meta.url);
        export default [
          path.join(__dirname, 'a.js'),
          path.resolve('site/a.js'),
          path.resolve(process.cwd(), 'site', 'a.js'),
          path.resolve(import.meta.dirname, './a.js'),
          fileURLToPath(new URL('a.js', import.meta.url)),
          require.resolve('./a'),
        ];`,
      'site/a.js': '',
    });
    expect(value).toEqual(Array(6).fill(join(folder, 'site/a.js')));
  });

  test('a sidebar can be made from a folder and its front matter, in the order that Node gives', () => {
    const value = valueOf({
      'config.js': `import fs from 'node:fs';
        import { readFile } from 'node:fs/promises';
        import matter from 'gray-matter';
        const pages = fs.readdirSync('docs', { withFileTypes: true }).filter((entry) => entry.isFile());
        const titles = await Promise.all(pages.map(async ({ name }) => matter(await readFile('docs/' + name)).data.title));
        export default { titles: titles.sort((a, b) => a.localeCompare(b)), more: fs.existsSync('docs/more') };`,
      'docs/a.md': '---\ntitle: Zinc\n---\n',
      'docs/b.md': '---\ntitle: ash\n---\n',
      'docs/more/c.md': '',
    });
    expect(value).toEqual({ titles: ['ash', 'Zinc'], more: true });
  });

  test('functions and patterns can be used afterwards', () => {
    const value = valueOf({
      'config.js':
        'export default { edit: ({ path }) => `/edit/${path}`, broken: () => null.a, skip: /^_/i };',
    });
    expect(value.edit({ path: 'a.md' })).toBe('/edit/a.md');
    expect(value.broken()).toBeUndefined();
    expect(value.skip).toEqual(/^_/i);
  });

  test('a value that holds itself is cut off', () => {
    expect(valueOf({ 'config.js': 'const a = { n: 1 }; a.self = a; export default a;' })).toEqual({ n: 1 });
  });
});

describe('packages', () => {
  test('a call hands back its options, and is recorded', () => {
    const { value, calls, packages } = evaluate({
      'config.js': `import { defineConfig } from 'astro/config';
        import starlight from '@astrojs/starlight';
        export default defineConfig({ integrations: [starlight({ title: 'Kiln' })], math: require('remark-math') });`,
    });
    expect(value.integrations).toEqual([{ title: 'Kiln' }]);
    expect(packageOf(value.integrations[0])).toEqual({ package: '@astrojs/starlight', export: 'default' });
    expect(calls[0]).toEqual({ package: '@astrojs/starlight', export: 'default', args: [{ title: 'Kiln' }] });
    expect(calls[1].export).toBe('defineConfig');
    expect(packages).toEqual(['astro/config', '@astrojs/starlight', 'remark-math']);
  });

  test('what only a package knows passes for no other value, even inside a text', () => {
    const value = valueOf({
      'config.js': `import kiln, { Base, versions } from 'kiln';
        class Mine extends Base {}
        export default [
          kiln.themes.dark,
          \`Kiln \${kiln.version}\`,
          await kiln('a').then((result) => result.data),
          ...versions(),
          JSON.parse(kiln.text),
          new Mine(),
        ];`,
    });
    expect(value.map((each) => [typeof each, packageOf(each).package])).toEqual(
      Array(6).fill(['symbol', 'kiln']),
    );
  });

  test('configurations are really merged', () => {
    const value = valueOf({
      'config.js': `import { mergeConfig } from 'vitepress';
        export default mergeConfig({ theme: { a: 1, nav: [1] } }, { theme: { b: 2, nav: [2] } });`,
    });
    expect(value).toEqual({ theme: { a: 1, b: 2, nav: [1, 2] } });
  });

  test('an installed package is not run', () => {
    const value = valueOf({
      'config.js': "export default [require('kiln'), require('./node_modules/kiln/index.js')];",
      'node_modules/kiln/index.js': "throw new Error('ran');",
    });
    expect(value.map((each) => typeof each)).toEqual(['symbol', 'symbol']);
  });
});

describe('what a configuration cannot do', () => {
  test('it changes no file and starts no process', () => {
    const { value, folder } = evaluate({
      'config.js': `const fs = require('fs');
        fs.writeFileSync(__dirname + '/written.txt', 'a');
        fs.rmSync(__dirname + '/kept.txt');
        const commit = require('child_process').execSync('echo a > ' + __dirname + '/ran.txt').toString().trim();
        module.exports = { title: 'Kiln', commit };`,
      'kept.txt': 'kept',
    });
    expect(value.title).toBe('Kiln');
    expect(packageOf(value.commit).package).toBe('node:child_process');
    expect(['written.txt', 'ran.txt'].filter((name) => existsSync(join(folder, name)))).toEqual([]);
    expect(readFileSync(join(folder, 'kept.txt'), 'utf8')).toBe('kept');
  });

  test('it fetches nothing, and sees a fixed environment', () => {
    const value = valueOf({
      'config.js': `const response = await fetch('data:application/json,1');
        export default { stars: await response.json(), env: process.env };`,
    });
    expect(packageOf(value.stars).package).toBe('fetch');
    expect(value.env).toEqual({ NODE_ENV: 'production' });
  });

  test('it reads nothing outside the project, by a path or through a link', () => {
    const outer = disk.realPath(
      folderOf({
        'package.json': '{ "version": "9.9" }',
        'site/config.js': `const fs = require('fs');
          module.exports = {
            unknown: [
              require('../package.json').version,
              require('./linked.json').version,
              fs.readFileSync('../package.json', 'utf8'),
              fs.readFileSync('linked.json', 'utf8'),
              fs.readdirSync('..'),
            ],
            exists: fs.existsSync('../package.json'),
          };`,
      }),
    );
    symlinkSync(join(outer, 'package.json'), join(outer, 'site/linked.json'));
    const read = vi.fn(disk.read);
    const { value } = evaluateIn(join(outer, 'site'), 'config.js', {}, { ...disk, read });
    expect(value.unknown.map((each) => typeof each)).toEqual(Array(5).fill('symbol'));
    expect(value.exists).toBe(false);
    expect(read.mock.calls).toEqual([[join(outer, 'site/config.js')]]);
  });

  test.each([
    ['a loop', 'try { for (;;); } catch {}\nexport default {};'],
    ['promises', 'for (;;) await null;'],
  ])('it is stopped if it goes on for ever in %s', (_, code) => {
    let user = 0;
    vi.spyOn(process, 'threadCpuUsage').mockImplementation(() => ({ user: (user += 50_000), system: 0 }));
    expect(evaluate({ 'config.js': code }).faults).toEqual(['config.js:1 it ran for more than 5 seconds']);
  });

  test('it is stopped if it takes too much memory or recurses for ever, and the next one still runs', () => {
    const greedy = 'const all = [];\nfor (;;) all.push(new ArrayBuffer(1e7));';
    expect(evaluate({ 'config.js': greedy }).faults).toEqual([
      'config.js:2 it needs more than 128 MB of memory',
    ]);
    expect(evaluate({ 'config.js': 'const f = () => f();\nf();' }).faults).toEqual([
      'config.js:1 stack overflow',
    ]);
    expect(valueOf({ 'config.js': 'export default { size: new ArrayBuffer(5e7).byteLength };' })).toEqual({
      size: 5e7,
    });
  });
});

describe('a failure', () => {
  test('is one warning, which says that the exclusions are not known', () => {
    const { value, diagnostics } = evaluate({ 'config.js': "\nthrow new Error('TOKEN is not set');" });
    expect(value).toBeUndefined();
    expect(diagnostics).toMatchObject([
      { severity: 'warning', line: 2, message: 'this configuration cannot be evaluated: TOKEN is not set' },
    ]);
    expect(diagnostics[0].hint).toContain('exclusions are not known');
  });

  test.each([
    [
      { 'config.js': "import './a';", 'a.ts': 'interface A {\n  b: 1;\n}\n\nconst a: A = null;\na.b;' },
      "a.ts:6 cannot read property 'b' of null",
    ],
    [
      { 'config.js': "import './a';", 'a.js': 'const a = {\n  b: 1 2 };' },
      'a.js:2 Expected `,` or `}` but found `decimal`',
    ],
    [
      { 'config.js': "// Kiln\n\nimport a from './a';\nexport default a;" },
      "config.js:3 there is no file './a' to import",
    ],
    [
      { 'config.js': "\nrequire('fs').readFileSync('VERSION');" },
      "config.js:2 there is no file or folder 'VERSION'",
    ],
    [
      { 'config.js': "require('./a.json');", 'a.json': '{\n"a": 1\n"b": 2 }' },
      "a.json:3 broken JSON: Expected ',' or '}' after property value",
    ],
    [
      { 'config.js': "export { default } from 'kiln-preset';" },
      "config.js:1 all of it comes from 'kiln-preset', which is not read",
    ],
    [
      { 'config.js': 'await new Promise(() => {});' },
      'config.js:1 it waits for something that never happens',
    ],
    [{ 'config.js': 'export default 1;' }, 'config.js:1 it exports no object'],
    [
      { 'config.js': "/v(.*)!/.exec(require('fs').readFileSync('../VERSION'))[1];" },
      "config.js:1 cannot read property of null (../VERSION lies outside the project's folder, and is not read)",
    ],
  ])('is told at its line (%#)', (files, fault) => {
    expect(evaluate(files).faults).toEqual([fault]);
  });
});

test('a script is evaluated again only when a file that it read, listed or missed has changed', () => {
  const { folder, value, files } = evaluate({
    'config.js': `const fs = require('fs');
      module.exports = { name: require('./name.json'), pages: fs.readdirSync('docs'), more: fs.existsSync('more') };`,
    'name.json': '"Kiln"',
    'docs/a.md': '',
  });
  expect(files).toEqual(
    expect.arrayContaining(['name.json', 'docs', 'more'].map((name) => join(folder, name))),
  );
  const again = () => evaluateIn(folder, 'config.js').value;
  writeFileSync(join(folder, 'docs/a.md'), 'Changed');
  expect(again()).toBe(value);
  writeFileSync(join(folder, 'name.json'), '"Wheel"');
  expect(again().name).toBe('Wheel');
  writeFileSync(join(folder, 'docs/b.md'), '');
  expect(again().pages).toEqual(['a.md', 'b.md']);
  mkdirSync(join(folder, 'more'));
  expect(again().more).toBe(true);
});

test('a word is found as a key or a whole string, and not in a comment', () => {
  const sources = [
    { file: 'a.js', text: "// 'intro'\nconst url = 'https://a.org/intro';" },
    { file: 'b.js', text: "export default {\n  docs: ['intro'],\n};" },
  ];
  expect(placeInSources(sources, 'intro')).toMatchObject({ file: 'b.js', line: 2, column: 11 });
  expect(placeInSources(sources, 'docs')).toMatchObject({ file: 'b.js', line: 2, column: 3 });
  expect(placeInSources(sources, 'other')).toMatchObject({ file: 'a.js', line: 1 });
});
