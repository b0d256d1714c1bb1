import type { ImportDeclaration, Program } from 'estree';
import type { Root, RootContent } from 'mdast';
import { warning } from '../../diagnostics/diagnostic.ts';
import { pointOf, type Report } from '../report.ts';
import { walk } from '../tree/walk.ts';
import { addConstants } from './constants.ts';
import { isJsx, type JsxElement, type Scope } from './element.ts';
import { builtInNames, isThemeModule } from './names.ts';

type Statement = Program['body'][number];
type Esm = Extract<RootContent, { type: 'mdxjsEsm' }>;

/**
 * Takes out the imports and exports that cannot run: those of another generator's theme and, outside MDX, all of
 * them. An element that was imported under another name gets the theme's own.
 */
export function readImports(tree: Root, scope: Scope, report: Report): void {
  if (!tree.children.some(({ type }) => type === 'mdxjsEsm')) return;
  const elements: JsxElement[] = [];
  walk(tree, (node) => void (isJsx(node) && elements.push(node)));
  const usedNames = new Set(elements.map(({ name }) => name?.split('.')[0]));
  const themeNames = new Map<string, string>();

  /** A component that is used is reported where it is used. */
  const reportUnused = (names: string[], node: Esm, statement?: Statement): void => {
    const isSaidElsewhere = (name: string): boolean =>
      usedNames.has(name) || scope.constants.has(name) || builtInNames.includes(themeNames.get(name) ?? '');
    if (names.length > 0 && names.every(isSaidElsewhere)) return;
    const what =
      statement?.type === 'ImportDeclaration' ? `the import of '${statement.source.value}'` : 'this export';
    const start = { line: statement?.loc?.start.line ?? pointOf(node).line, column: 1 };
    const hint = 'Remove it, and write in Markdown what it gave.';
    report(
      { position: { start, end: start } },
      warning('unsupported', `${what} cannot run here, and is left out`, hint),
    );
  };

  const keeps = (statement: Statement, node: Esm): boolean => {
    const names = namesDeclaredBy(statement);
    const specifier = statement.type === 'ImportDeclaration' ? String(statement.source.value) : '';
    const isTheme = isThemeModule(specifier) || (!scope.runs && specifier === 'tabtour/components');
    addConstants(statement, scope.constants);
    // `@site` is the site's own folder. Its own tabs are better shown as ours than not as tabs at all.
    const isOwn = !isTheme || (specifier.startsWith('@site/') && !/\/Tab(?:s|Item)$/.test(specifier));
    if (statement.type === 'ImportDeclaration' && !isOwn) addThemeNames(statement, themeNames);
    else if (specifier !== 'tabtour/components') for (const name of names) scope.own.add(name);
    if (scope.runs && !isTheme) return true;
    for (const name of names) scope.removed.add(name);
    reportUnused(names, node, statement);
    return false;
  };

  tree.children = tree.children.filter((node) => {
    if (node.type !== 'mdxjsEsm') return true;
    const program = node.data?.estree;
    if (program)
      return (program.body = program.body.filter((statement) => keeps(statement, node))).length > 0;
    // In a `.md` page, an export that holds JSX has not been parsed.
    const names = /^export\s+(?:const|let|var|function|class)\s+([\w$]+)/.exec(node.value)?.slice(1) ?? [];
    for (const name of names) scope.own.add(name);
    reportUnused(names, node);
    return false;
  });
  for (const element of elements) element.name = themeNames.get(element.name ?? '') ?? element.name;
}

export function namesDeclaredBy(statement: Statement): string[] {
  if (statement.type === 'ImportDeclaration') return statement.specifiers.map(({ local }) => local.name);
  const declaration = statement.type === 'ExportNamedDeclaration' ? statement.declaration : undefined;
  if (statement.type === 'ExportNamedDeclaration' && !declaration)
    return statement.specifiers.flatMap(({ exported }) =>
      exported.type === 'Identifier' ? exported.name : [],
    );
  if (declaration?.type !== 'VariableDeclaration') return declaration ? [declaration.id.name] : [];
  return declaration.declarations.flatMap(({ id }) => namesIn(id));
}

/** Every name in a pattern such as `{ a, b: [c] }`. Its keys come too, which does no harm. */
function namesIn(pattern: unknown): string[] {
  if (typeof pattern !== 'object' || pattern === null) return [];
  return 'name' in pattern ? [String(pattern.name)] : Object.values(pattern).flatMap(namesIn);
}

function addThemeNames({ source, specifiers }: ImportDeclaration, themeNames: Map<string, string>): void {
  const file = /(\w+)(?:\.\w+)?$/.exec(String(source.value))?.[1] ?? '';
  for (const specifier of specifiers) {
    const imported =
      specifier.type === 'ImportSpecifier' && specifier.imported.type === 'Identifier'
        ? specifier.imported.name
        : file;
    if (builtInNames.includes(imported)) themeNames.set(specifier.local.name, imported);
  }
}
