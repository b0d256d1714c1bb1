import { execFileSync } from 'node:child_process';
import { globSync, readFileSync, statSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join, posix } from 'node:path';
import ts from 'typescript';
import { beforeAll, expect, test } from 'vitest';
import { checkout } from '../support/command.js';
import { readFiles } from '../support/folder.js';
import { manifest, packed, projectWith } from './packed.js';

let tarball, files, imports;
beforeAll(async () => {
  const built = await packed();
  [tarball, files] = [built.tarball, readFiles(built.unpacked)];
  imports = importsIn(files);
});

/** What a file loads by name, in any of the ways that the code has. */
function specifiersIn(path, text) {
  const loaders = /^(?:import|require|import\.meta\.resolve|createRequire\(import\.meta\.url\))$/;
  const code = path.endsWith('.astro') ? (/^---\n(.*?)^---$/ms.exec(text)?.[1] ?? '') : text;
  const file = ts.createSourceFile('file.ts', code, ts.ScriptTarget.Latest);
  const found = [];
  const visit = (node) => {
    const isLoad = ts.isCallExpression(node) && loaders.test(node.expression.getText(file));
    const name = isLoad ? node.arguments[0] : (node.moduleSpecifier ?? node.argument?.literal);
    if (name && ts.isStringLiteral(name)) found.push(name.text);
    ts.forEachChild(node, visit);
  };
  visit(file);
  return found;
}

function importsIn(sources) {
  return Object.entries(sources)
    .filter(([path]) => /\.(?:[jt]s|astro)$/.test(path))
    .flatMap(([path, text]) => specifiersIn(path, text).map((specifier) => ({ path, specifier })));
}

test('the public exports are these', async () => {
  const { project, installed } = await projectWith({});
  const script = `console.log(JSON.stringify([await import('tabtour'), await import('tabtour/remark')].map(Object.keys)))`;
  const [main, remark] = JSON.parse(
    execFileSync(process.execPath, ['--input-type=module', '-e', script], { cwd: project }),
  );
  const entries = Object.entries(manifest.exports).filter(([, { types }]) => types);
  const program = ts.createProgram(
    entries.map(([, { types }]) => join(installed, types)),
    { noResolve: true, noLib: true, types: [] },
  );
  const checker = program.getTypeChecker();
  const declared = entries.map(([name, { types }]) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(join(installed, types)));
    return [
      name,
      checker
        .getExportsOfModule(module)
        .map((symbol) => symbol.name)
        .sort(),
    ];
  });
  expect({
    paths: Object.keys(manifest.exports),
    values: { '.': main, './remark': remark },
    declared: Object.fromEntries(declared),
  }).toMatchInlineSnapshot(`
    {
      "declared": {
        ".": [
          "TabtourOptions",
          "View",
          "default",
        ],
        "./components": [
          "Tab",
          "Tabs",
        ],
        "./remark": [
          "RemarkTabtourOptions",
          "default",
        ],
      },
      "paths": [
        ".",
        "./remark",
        "./components",
        "./styles.css",
        "./client.js",
        "./package.json",
      ],
      "values": {
        ".": [
          "default",
        ],
        "./remark": [
          "default",
        ],
      },
    }
  `);
});

test('the declared types accept sound options and refuse others', async () => {
  const { project } = await projectWith({
    'use.ts': `import tabtour, { type TabtourOptions, type View } from 'tabtour';
      import remarkTabtour, { type RemarkTabtourOptions } from 'tabtour/remark';
      const options: TabtourOptions = { families: [{ class: 'tabs-api', labels: ['v1', 'v2'] }] };
      export const sound = [tabtour(options).name, remarkTabtour, (view: View): string => view.text.search];
      tabtour({ titel: 'A' });
      export const wrong: RemarkTabtourOptions = { highlight: 'no' };
      export const untyped = (view: View): number => view.text.search;`,
  });
  const settings = { strict: true, skipLibCheck: true, module: ts.ModuleKind.NodeNext, types: [] };
  const program = ts.createProgram([join(project, 'use.ts')], settings);
  const lines = program
    .getSemanticDiagnostics(program.getSourceFile(join(project, 'use.ts')))
    .map(({ file, start }) => file.getLineAndCharacterOfPosition(start).line + 1);
  expect(lines).toEqual([5, 6, 7]);
});

test('the tarball holds built code, the template and the licence, and stays under 1.1 MB', () => {
  const paths = Object.keys(files);
  const expected =
    /^(?:package\.json|LICENSE|README\.md|bin\/[\w-]+\.js|templates\/site\/.+|lib\/LICENSES\.txt|lib\/(?!content\/).+\.(?:js|d\.ts|astro|css|svg|java))$/;
  expect(paths.filter((path) => !expected.test(path))).toEqual([]);
  const targets = Object.values(manifest.exports).flatMap((to) => (to.default ? Object.values(to) : to));
  const java = globSync('**/*.java', { cwd: join(checkout, 'src') }).map(
    (path) => `lib/${path.replaceAll('\\', '/')}`,
  );
  const needed = [...targets, manifest.bin.tabtour, 'LICENSE', ...java];
  expect(paths).toEqual(expect.arrayContaining(needed.map((path) => posix.normalize(path))));
  expect(statSync(tarball).size).toBeLessThan(1_100_000);
});

test('the libraries that are bundled with the code keep their licences', () => {
  const notices = files['lib/LICENSES.txt'].split(/^== /m);
  const noticeOf = (name) => notices.find((notice) => notice.split('\n')[0].split(/,? /).includes(name));
  // One that the code imports, and one that only a library does.
  for (const name of ['liquidjs', 'parse5'])
    expect(noticeOf(name)).toContain(
      readFileSync(join(checkout, 'node_modules', name, 'LICENSE'), 'utf8').trim(),
    );
  expect(noticeOf('astro')).toBeUndefined();
});

test('every relative import in the tarball leads to a file in it', () => {
  const relative = imports.filter(({ specifier }) => specifier.startsWith('.'));
  const broken = relative.filter(({ path, specifier }) => {
    const target = posix.join(path, '..', specifier);
    if (path.endsWith('.d.ts')) return !(target.replace(/\.js$/, '.d.ts') in files);
    // Astro erases a component's imports of types.
    const typeImports = files[path].match(/^import type .*/gm) ?? [];
    return !(target in files) && !typeImports.join().includes(specifier);
  });
  expect(relative.length).toBeGreaterThan(100);
  expect(broken).toEqual([]);
});

test('the dependencies are exactly the packages that the tarball imports', () => {
  const imported = imports
    .filter(({ specifier }) => !isBuiltin(specifier) && !/^(?:\.|virtual:)/.test(specifier))
    .map(({ specifier }) => /^(?:@[^/]+\/)?[^/]+/.exec(specifier)[0])
    .map((name) => (['hast', 'mdast'].includes(name) ? `@types/${name}` : name));
  expect([...new Set(imported)].sort()).toEqual(Object.keys(manifest.dependencies).sort());
});

test('the lockfile names no registry, and each install script in it is allowed', () => {
  const packages = Object.entries(
    JSON.parse(readFileSync(join(checkout, 'package-lock.json'), 'utf8')).packages,
  );
  expect(packages.filter(([, { resolved }]) => resolved)).toEqual([]);
  const scripted = packages.filter(([path, entry]) => path && entry.hasInstallScript && !entry.optional);
  expect(scripted.map(([path]) => path.split('node_modules/').at(-1))).toEqual(
    Object.keys(manifest.allowScripts),
  );
});
