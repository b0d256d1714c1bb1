import type { Root } from 'hast';
import type { Root as MarkdownRoot, Table } from 'mdast';
import { defListHastHandlers } from 'mdast-util-definition-list';
import { defaultHandlers, toHast, type Options } from 'mdast-util-to-hast';
import { parseRawHtml } from './raw-html.ts';
import { wordSlots } from './slots.ts';

export const hastOptions: Options = {
  handlers: {
    ...defListHastHandlers,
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

const mdxTypes = [
  'mdxjsEsm',
  'mdxFlowExpression',
  'mdxTextExpression',
  'mdxJsxFlowElement',
  'mdxJsxTextElement',
] as const;

export function pageToHast(tree: MarkdownRoot): Root {
  const root = toHast(tree, { ...hastOptions, allowDangerousHtml: true, passThrough: [...mdxTypes] }) as Root;
  parseRawHtml(root);
  return root;
}
