// Builds the package's code into lib/, or into the folder that is named.
// It is JavaScript because an install from git runs it on whichever Node the user has.
import { bundle } from 'lightningcss';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import ts from 'typescript';

const root = fileURLToPath(new URL('..', import.meta.url));
const src = join(root, 'src');
const lib = resolve(process.argv[2] ?? join(root, 'lib'));
const readJson = (name) => ts.readConfigFile(join(root, name), ts.sys.readFile).config;

function write(path, content) {
  mkdirSync(dirname(join(lib, path)), { recursive: true });
  writeFileSync(join(lib, path), content);
}

const paths = readdirSync(src, { recursive: true, withFileTypes: true })
  .filter((entry) => entry.isFile())
  .map((entry) => relative(src, join(entry.parentPath, entry.name)))
  .filter((path) => !/^content[\\/]/.test(path));

const { options } = ts.convertCompilerOptionsFromJson(
  {
    ...readJson('tsconfig.json').compilerOptions,
    noEmit: false,
    // `npm run typecheck` checks; an install should not wait for that.
    noCheck: true,
    declaration: true,
    rewriteRelativeImportExtensions: true,
  },
  root,
);

/** The code finds its neighbours through import.meta.url, so each file keeps its place. */
function writeCode() {
  for (const path of paths.filter((path) => !path.endsWith('.d.ts'))) {
    const text = readFileSync(join(src, path), 'utf8');
    if (path.endsWith('.ts'))
      write(
        path.replace(/ts$/, 'js'),
        ts.transpileModule(text, { compilerOptions: options, fileName: path }).outputText,
      );
    else write(path, path.endsWith('.astro') ? importingJavaScript(text) : text);
  }
}

function importingJavaScript(text) {
  return text.replace(/((?:from |import[ (])['"]\.\.?\/[^'"]+)\.ts(?=['"])/g, '$1.js');
}

/** Writes only the declarations that the exports lead to. */
function writeTypes() {
  const entries = Object.values(readJson('package.json').exports).flatMap(({ types }) =>
    types ? join(src, relative('lib', types).replace(/\.d\.ts$/, '.ts')) : [],
  );
  const program = ts.createProgram(entries, options);
  const wanted = new Set(entries);
  for (const file of wanted) {
    let text = readFileSync(file, 'utf8');
    if (file.endsWith('.ts')) {
      const keep = (_, declarations) => (text = declarations);
      const { diagnostics } = program.emit(program.getSourceFile(file), keep, undefined, true);
      if (diagnostics.length > 0)
        throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
      write(relative(src, file).replace(/ts$/, 'd.ts'), importingJavaScript(text));
    }
    for (const { fileName } of ts.preProcessFile(text).importedFiles) {
      if (fileName.startsWith('.')) wanted.add(resolve(dirname(file), fileName));
    }
  }
}

rmSync(lib, { recursive: true, force: true });
writeCode();
writeTypes();
write('styles.css', bundle({ filename: join(src, 'styles/tabs.css'), minify: true }).code);
const { browserScript } = await import(pathToFileURL(join(lib, 'integration/scripts.js')).href);
write('client.js', `${await browserScript('tabs')}\n`);
// TypeScript wants a declaration even for an import that takes nothing.
write('client.d.ts', 'export {};\n');
