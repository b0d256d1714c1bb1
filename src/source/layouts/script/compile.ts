import { createRequire, SourceMap, type SourceMapPayload } from 'node:module';
import type * as Oxc from 'rolldown/utils';
import { placeAt, type Place } from '../../../diagnostics/diagnostic.ts';
import type { TextFile } from '../../files/decode.ts';

/** A module as a function, so that ES modules and CommonJS can load each other and be mixed in one file. */
export interface CompiledModule {
  /** A function of the module's scope, which gives the function that runs the module. */
  code: string;
  /** Each name is the local one, and `imported` is `*` for the whole module. */
  imports: { specifier: string; line: number; names: { local: string; imported: string }[] }[];
  /** The modules whose exports are also this one's. */
  exportsAllOf: string[];
  isAsync: boolean;
}

export interface Compilation {
  module: CompiledModule;
  /** The line of the source that a line of the code comes from. */
  sourceLine(line: number): number;
}

export class SyntaxFault extends Error {
  readonly place: Place;

  constructor(message: string, place: Place) {
    super(message);
    this.place = place;
  }
}

type Statement = Oxc.ESTree.Program['body'][number];

/** Only a project with a script pays for loading Rolldown. */
const loadOxc = (): typeof Oxc => createRequire(import.meta.url)('rolldown/utils') as typeof Oxc;

export function compileModule(source: TextFile): Compilation {
  const { code, map } = toJavaScript(source);
  return {
    module: toFunction(code),
    sourceLine(line) {
      const entry = new SourceMap(map as SourceMapPayload).findEntry(line - 1, Number.MAX_SAFE_INTEGER);
      return 'originalLine' in entry ? entry.originalLine + 1 : 1;
    },
  };
}

/** Takes out types and JSX. */
function toJavaScript({ file, text }: TextFile): Oxc.TransformResult {
  const result = loadOxc().transformSync(file, text.replace(/^#!.*/, ''), {
    lang: /\.[cm]?ts$/.test(file) ? 'ts' : file.endsWith('.tsx') ? 'tsx' : 'jsx',
    sourceType: 'unambiguous',
    // QuickJS knows no later syntax.
    target: 'es2023',
    tsconfig: false,
    sourcemap: true,
  });
  const [fault] = result.errors;
  if (!fault) return result;
  // eslint-disable-next-line no-control-regex -- Oxc colours its messages.
  const message = fault.message.replace(/\x1B\[[\d;]*m/g, '').replace(/^\[\w+\] |\n.*/gs, '');
  throw new SyntaxFault(message, placeAt(file, text, 'pos' in fault ? Number(fault.pos) : 0));
}

/** Replaces `import` and `export` with the names of guest/modules.ts, and leaves every line where it is. */
function toFunction(code: string): CompiledModule {
  const { program, module } = loadOxc().parseSync('module.js', code, { sourceType: 'unambiguous' });
  const edits = [
    ...program.body.flatMap(editsOf),
    ...module.importMetas.map(({ start, end }) => ({ start, end, text: '__meta' })),
    ...module.dynamicImports.map(({ start }) => ({ start, end: start + 'import'.length, text: '__import' })),
  ];
  let body = code;
  for (const { start, end, text } of edits.sort((a, b) => b.start - a.start))
    body = body.slice(0, start) + text + body.slice(start, end).replace(/.+/g, '') + body.slice(end);

  const imports = program.body.flatMap((statement) => {
    if (!('source' in statement) || !statement.source) return [];
    const line = code.slice(0, statement.start).split('\n').length;
    return [{ specifier: statement.source.value, line, names: importedNames(statement) }];
  });
  const getters = module.staticExports
    .flatMap(({ entries }) => entries)
    .flatMap(({ exportName, localName, importName, moduleRequest }) => {
      const name = exportName.kind === 'Default' ? undefined : exportName.name;
      if (!name) return [];
      const imported = JSON.stringify([moduleRequest?.value, importName.name ?? '*']);
      return `[${JSON.stringify(name)}, () => ${moduleRequest ? `__imported(...${imported})` : localName.name}]`;
    });
  const isAsync = awaitsAtTopLevel(program);
  const isEsm = module.staticExports.length > 0;
  const start = `${isAsync ? 'async ' : ''}function () { ${isEsm ? `__export([${getters.join()}]);` : ''}`;
  return {
    // `with` keeps imports live, which modules that import each other rely on.
    code: `(function (scope) { with (scope) return ${start}${body}\n} })`,
    imports,
    exportsAllOf: program.body.flatMap((statement) =>
      statement.type === 'ExportAllDeclaration' && !statement.exported ? statement.source.value : [],
    ),
    isAsync,
  };
}

function editsOf(statement: Statement): { start: number; end: number; text: string }[] {
  const { start, end } = statement;
  switch (statement.type) {
    case 'ImportDeclaration':
    case 'ExportAllDeclaration':
      return [{ start, end, text: ';' }];
    case 'ExportNamedDeclaration':
      return [{ start, end: statement.declaration?.start ?? end, text: ';' }];
    case 'ExportDefaultDeclaration': {
      const { declaration } = statement;
      const name =
        /^(?:Function|Class)Declaration$/.test(declaration.type) &&
        'id' in declaration &&
        declaration.id?.name;
      return [
        { start, end: start + 'export default'.length, text: name ? ';' : ';__exports.default =' },
        { start: end, end, text: name ? `;__exports.default = ${name};` : ';' },
      ];
    }
    default:
      return [];
  }
}

function importedNames(statement: Statement): CompiledModule['imports'][number]['names'] {
  if (statement.type !== 'ImportDeclaration') return [];
  return statement.specifiers.map((each) => {
    const local = each.local.name;
    if (each.type === 'ImportNamespaceSpecifier') return { local, imported: '*' };
    if (each.type === 'ImportDefaultSpecifier') return { local, imported: 'default' };
    return { local, imported: 'name' in each.imported ? each.imported.name : each.imported.value };
  });
}

function awaitsAtTopLevel(program: Oxc.ESTree.Program): boolean {
  let depth = 0;
  let awaits = false;
  const enter = (): void => void depth++;
  const leave = (): void => void depth--;
  const { Visitor } = loadOxc();
  new Visitor({
    FunctionDeclaration: enter,
    FunctionExpression: enter,
    ArrowFunctionExpression: enter,
    'FunctionDeclaration:exit': leave,
    'FunctionExpression:exit': leave,
    'ArrowFunctionExpression:exit': leave,
    AwaitExpression: () => void (awaits ||= depth === 0),
    ForOfStatement: (loop) => void (awaits ||= loop.await && depth === 0),
  }).visit(program);
  return awaits;
}
