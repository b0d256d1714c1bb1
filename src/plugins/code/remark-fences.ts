import type { Root } from 'mdast';
import type { Plugin } from 'unified';
import { warning } from '../../diagnostics/diagnostic.ts';
import { reportTo } from '../report.ts';
import { rewrite } from '../walk.ts';
import { readFenceInfo } from './fence-info.ts';

/** Leaves out the blocks that readers are not to see, and reports fences that are never closed. */
export const remarkFences: Plugin<[], Root> = () => (tree, file) => {
  rewrite(tree, (children) =>
    children.filter((node) => {
      if (node.type !== 'code') return true;
      if (node.data?.unclosed) {
        const hint = `Close it with ${node.data.fence} on a line of its own.`;
        reportTo(file)(node, warning('unclosed-fence', 'this code fence is never closed', hint));
      }
      return !readFenceInfo(node).invisible;
    }),
  );
};
