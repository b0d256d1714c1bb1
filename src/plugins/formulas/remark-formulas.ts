import type { Root } from 'mdast';
import type { Plugin } from 'unified';
import { warning } from '../../diagnostics/diagnostic.ts';
import type { FormulaMarks } from '../dialect.ts';
import { pointOf, positionWithin, reportTo } from '../report.ts';
import { addPatternSyntax } from '../tree/pattern-syntax.ts';
import { walk } from '../tree/walk.ts';
import { formulaSyntaxes } from './syntax.ts';

const loneMark = /^[ \t>]*\$\$[ \t]*$/m;

/** Parses formulas, and reports a `$$` on a line of its own that has no partner. */
export const remarkFormulas: Plugin<[FormulaMarks], Root> = function (marks) {
  addPatternSyntax(this, formulaSyntaxes(marks));
  return (tree, file) => {
    if (!loneMark.test(String(file))) return;
    const lines = String(file).split('\n');
    walk(tree, (node) => {
      if (node.type !== 'text') return;
      for (const { 0: mark, index } of node.value.matchAll(/^\$\$$/gm)) {
        const at = { position: positionWithin(node, index, mark.length) };
        if (!loneMark.test(lines[pointOf(at).line - 1] ?? '')) continue;
        const hint =
          'Start and end a formula with $$ on lines of their own. For the signs themselves, write `$$`.';
        reportTo(file)(at, warning('formula', 'this $$ has no partner, so it is shown as typed', hint));
      }
    });
  };
};
