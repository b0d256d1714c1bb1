import type { Literal, Root } from 'mdast';
import type { Plugin } from 'unified';
import { warning } from '../../diagnostics/diagnostic.ts';
import { gap } from '../gaps/markup.ts';
import { reportTo } from '../report.ts';
import { addPatternSyntax, type PatternSyntax } from '../tree/pattern-syntax.ts';
import { rewrite } from '../tree/walk.ts';

/** Its value names the object to document. */
interface ApiDirective extends Literal {
  type: 'apiDirective';
}

declare module 'mdast' {
  interface RootContentMap {
    apiDirective: ApiDirective;
  }
}

/** `::: a.b`, perhaps as a heading, with the options that are indented under it. */
const directive: PatternSyntax = {
  place: 'flow',
  starts: ':#',
  pattern: /(?<=^(?<indent>[ \t]*))(?:#{1,6} *)?::: ?(?<name>\S+) *$(?:\n+\k<indent>[ \t]{2,}\S.*)*/my,
  toNode: (_, { groups }) => ({ type: 'apiDirective', value: groups?.name ?? '' }),
};

/** Marks a gap where mkdocstrings would write the documentation of an object, which it takes from the code. */
export const remarkApiDirectives: Plugin<[], Root> = function () {
  addPatternSyntax(this, [directive]);
  return (tree, file) => {
    rewrite(tree, (children) =>
      children.map((node) => {
        if (node.type !== 'apiDirective') return node;
        const message = `the API text of '${node.value}' cannot be made here, so a gap is marked in its place`;
        const hint = 'Write it to a Markdown file before the build, or link to it.';
        reportTo(file)(node, warning('unsupported', message, hint));
        // Links to the object's documentation lead to the gap.
        return gap(node.value, 'block', node.value);
      }),
    );
  };
};
