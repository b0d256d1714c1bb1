import type { Root } from 'mdast';
import type { Plugin } from 'unified';
import type { Dialect } from '../dialect.ts';
import { reportTo } from '../report.ts';
import { extendParser, watchSource } from '../tree/extend-parser.ts';
import { patternsFromMarkdown } from '../tree/pattern-syntax.ts';
import { readBuiltInComponents } from './built-in.ts';
import type { Scope } from './element.ts';
import { readImports } from './imports.ts';
import { createJsxDetector } from './markdown/jsx-detector.ts';
import { pairElements } from './markdown/pair-elements.ts';
import { componentSyntax } from './markdown/syntax.ts';
import { showUnknown } from './unknown.ts';

/** Parses the components and imports of a `.md` page into the nodes that an `.mdx` page has. */
export const remarkComponentSyntax: Plugin<[Dialect], Root> = function (dialect) {
  const detector = createJsxDetector(dialect, watchSource(this));
  extendParser(this, [componentSyntax(detector, dialect.componentsInMarkdown)], [patternsFromMarkdown]);
  return (tree, file) => {
    const source = String(file);
    if (!dialect.componentsInMarkdown && !/<\/?[A-Z]|^import\b.*['"{]/m.test(source)) return;
    pairElements(tree, detector, reportTo(file));
    // With a component left open, all that follows would be misread.
    const fatal = file.messages.find((message) => message.fatal);
    if (fatal) throw fatal;
    file.data.scope = emptyScope(false);
  };
};

/** Notes what the page's imports and exports declare. A page with no scope has no components, and the later passes skip it. */
export const remarkImports: Plugin<[{ runs: boolean }], Root> =
  ({ runs }) =>
  (tree, file) => {
    if (runs) file.data.scope = emptyScope(true);
    if (file.data.scope) readImports(tree, file.data.scope, reportTo(file));
  };

export const remarkBuiltInComponents: Plugin<[], Root> = () => (tree, file) => {
  if (file.data.scope) readBuiltInComponents(tree, file.data.scope, reportTo(file));
};

/** Runs after the user's plugins, which may know a component that tabtour does not. */
export const remarkUnknownComponents: Plugin<[Dialect], Root> = (dialect) => (tree, file) => {
  if (file.data.scope) showUnknown(tree, file.data.scope, dialect, reportTo(file));
};

function emptyScope(runs: boolean): Scope {
  return { constants: new Map(), own: new Set(), removed: new Set(), runs };
}
