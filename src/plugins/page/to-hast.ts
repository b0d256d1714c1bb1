import type { Code, Table } from 'mdast';
import { defListHastHandlers } from 'mdast-util-definition-list';
import { defaultHandlers, type Options } from 'mdast-util-to-hast';
import { codeToPre } from '../code/to-hast.ts';
import { formulaToHast, type BlockFormula, type InlineFormula } from '../formulas/nodes.ts';
import { mdxNodeTypes } from '../mdx/javascript.ts';
import { wordSlots } from './slots.ts';

/** How remark-rehype converts a page. */
export const hastOptions: Options = {
  allowDangerousHtml: true,
  passThrough: [...mdxNodeTypes],
  handlers: {
    ...defListHastHandlers,
    code: (_, node: Code) => codeToPre(node),
    formula: (_, node: BlockFormula) => formulaToHast(node),
    inlineFormula: (_, node: InlineFormula) => formulaToHast(node),
    table(state, node: Table) {
      const table = defaultHandlers.table(state, node);
      if (node.data?.headless) {
        table.children = table.children.filter((part) => part.type !== 'element' || part.tagName !== 'thead');
      }
      return table;
    },
  },
  footnoteLabel: wordSlots('footnotes'),
  footnoteLabelProperties: { className: ['tt-unseen'] },
  footnoteBackLabel: wordSlots('backToText'),
};
