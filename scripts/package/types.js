import { dirname, join, relative, resolve } from 'node:path';
import ts from 'typescript';
import { importingJavaScript, manifest, readJson, root, src, write } from './files.js';

/** Writes only the declarations that the exports lead to. */
export function writeTypes(lib) {
  const { options } = ts.convertCompilerOptionsFromJson(
    {
      ...readJson(join(root, 'tsconfig.json')).compilerOptions,
      noEmit: false,
      // `npm run typecheck` checks; an install should not wait for that.
      noCheck: true,
      declaration: true,
    },
    root,
  );
  const entries = Object.values(manifest.exports).flatMap(({ types }) =>
    types ? join(src, relative('lib', types).replace(/\.d\.ts$/, '.ts')) : [],
  );
  const host = ts.createCompilerHost(options);
  // Like tsc, this leaves most doc comments unparsed. They are still written out.
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
  const program = ts.createProgram(entries, options, host);
  const wanted = new Set(entries);
  for (const file of wanted) {
    // A component has its types in itself.
    if (file.endsWith('.astro')) continue;
    let text;
    const keep = (_, declarations) => (text = declarations);
    const { diagnostics } = program.emit(program.getSourceFile(file), keep, undefined, true);
    if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, host));
    write(join(lib, relative(src, file).replace(/ts$/, 'd.ts')), importingJavaScript(text));
    for (const { fileName } of ts.preProcessFile(text).importedFiles) {
      if (fileName.startsWith('.')) wanted.add(resolve(dirname(file), fileName));
    }
  }
  // TypeScript wants a declaration even for an import that takes nothing.
  write(join(lib, 'client.d.ts'), 'export {};\n');
}
