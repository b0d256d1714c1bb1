import type { PhrasingContent, Root, RootContent } from 'mdast';
import type {} from 'remark-mdx';
import type { Plugin } from 'unified';
import { unpackCodeElements } from '../code/packed.ts';
import { rewrite } from '../tree/walk.ts';

/** Makes blocks of the elements and expressions that are all that a paragraph holds, as the MDX compiler does. */
export const remarkMdxBlocks: Plugin<[], Root> = () => (tree) => {
  rewrite(tree, (children) =>
    children.flatMap((node) => {
      if (node.type !== 'paragraph') return [node];
      const content = node.children.filter((child) => child.type !== 'text' || child.value.trim());
      const blocks = content.flatMap((child) => asBlock(child) ?? []);
      return blocks.length > 0 && blocks.length === content.length ? blocks : [node];
    }),
  );
  unpackCodeElements(tree);
};

function asBlock(node: PhrasingContent): RootContent | undefined {
  if (node.type === 'mdxTextExpression') return { ...node, type: 'mdxFlowExpression' };
  // The element keeps its run of text, with no paragraph around it.
  if (node.type === 'mdxJsxTextElement') return { ...node, type: 'mdxJsxFlowElement' } as RootContent;
  return undefined;
}
