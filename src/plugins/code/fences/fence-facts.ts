import type { Extension } from 'mdast-util-from-markdown';

declare module 'mdast' {
  interface CodeData {
    /** Set when the block is marked by indentation, and has no fence. */
    indented?: boolean;
    /** The backticks or tildes that opened the block. */
    fence?: string;
    /** Set when no second fence closed it. */
    unclosed?: boolean;
  }
}

/** Keeps what mdast drops about how a code block was written. */
export const fenceFactsFromMarkdown: Extension = {
  enter: {
    codeFencedFenceSequence(token) {
      const node = this.stack.findLast((open) => open.type === 'code');
      if (node) node.data = { fence: node.data?.fence ?? this.sliceSerialize(token), unclosed: !node.data };
    },
  },
  transforms: [
    (tree) => {
      const pending = [...tree.children];
      for (let node = pending.pop(); node; node = pending.pop()) {
        if (node.type === 'code') node.data ??= { indented: true };
        else if ('children' in node) for (const child of node.children) pending.push(child);
      }
    },
  ],
};
