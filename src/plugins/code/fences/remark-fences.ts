import type { Root } from 'mdast';
import type { Plugin } from 'unified';
import { warning } from '../../../diagnostics/diagnostic.ts';
import { reportTo } from '../../report.ts';
import { rewrite } from '../../tree/walk.ts';
import { explains, linkAnnotations } from '../marks/annotations.ts';
import { readFenceInfo } from './fence-info.ts';

/** Leaves out the blocks that readers are not to see, finds annotations, and reports fences that are never closed. */
export const remarkFences: Plugin<[], Root> = () => (tree, file) => {
  let annotated = 0;
  rewrite(tree, (children) =>
    children.filter((node, index) => {
      if (node.type !== 'code') return true;
      if (node.data?.unclosed) {
        const hint = `Close it with ${node.data.fence} on a line of its own.`;
        reportTo(file)(node, warning('unclosed-fence', 'this code fence is never closed', hint));
      }
      const next = children[index + 1];
      if (explains(next, node)) linkAnnotations(node, next, `tt-annotation-${++annotated}`);
      return !readFenceInfo(node).invisible;
    }),
  );
};
