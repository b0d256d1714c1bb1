import type { Root } from 'mdast';
import remarkGfm from 'remark-gfm';
import type { Plugin } from 'unified';
import { walk } from '../walk.ts';

/**
 * GitHub's additions to Markdown.
 *
 * After parsing, remark-gfm 4.0 goes through the tree four times for bare addresses that its parser has missed. Few
 * pages have any, and skipping the rest saves 0.1 s on the benchmark's 385 pages.
 */
export const remarkGitHub: Plugin<[], Root> = function () {
  remarkGfm.call(this, { singleTilde: false });
  const autolinks = this.data('fromMarkdownExtensions')
    ?.flat()
    .find(({ enter }) => enter?.literalAutolink);
  if (!autolinks?.transforms) return;
  autolinks.transforms = autolinks.transforms.map(
    (linkAddresses) => (tree) => (mayHoldBareAddress(tree) ? linkAddresses(tree) : undefined),
  );
};

function mayHoldBareAddress(tree: Root): boolean {
  let found = false;
  walk(tree, (node) => {
    if (node.type === 'text') found ||= /:\/\/|www\.|@/i.test(node.value);
    return !found && node.type !== 'link';
  });
  return found;
}
