import type { Root, RootContent } from 'mdast';
import type { Plugin } from 'unified';
import { walk } from '../tree/walk.ts';

/** Takes a heading's id from a comment at its end, in HTML's form or in JavaScript's. */
export const remarkHeadingIdComments: Plugin<[], Root> = () => (tree) => {
  walk(tree, (node) => {
    if (node.type !== 'heading') return;
    const id = idIn(node.children.at(-1));
    if (!id) return;
    node.children.pop();
    const text = node.children.at(-1);
    if (text?.type === 'text') text.value = text.value.trimEnd();
    node.data = { ...node.data, hProperties: { id } };
  });
};

function idIn(node: RootContent | undefined): string | undefined {
  if (node?.type !== 'html' && node?.type !== 'mdxTextExpression') return undefined;
  return /^\s*(?:<!--|\/\*)\s*#(\S+?)(?:\s[^]*)?(?:-->|\*\/)\s*$/.exec(node.value)?.[1];
}
