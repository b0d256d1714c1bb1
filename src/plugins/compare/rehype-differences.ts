import type { Element, ElementContent, Root } from 'hast';
import { toString } from 'hast-util-to-string';
import type { Plugin } from 'unified';
import { walkHast } from '../tree/walk.ts';
import type { Words } from '../words.ts';
import { findDifferences, type Difference } from './differences.ts';
import { markMatches } from './matches.ts';
import { codeIn, panelsOf } from './panels.ts';

/**
 * Marks the lines that match, and the words that differ, between a group's tabs. It works on highlighted code, and not through
 * Shiki's decorations: those are offsets in the source, and throw once a transformer has taken out a line such as
 * `// [!code ++]`.
 */
export const rehypeDifferences: Plugin<[{ words: Words }], Root> =
  ({ words }) =>
  (tree) => {
    walkHast(tree, (node) => {
      if (node.type !== 'element') return true;
      const panels = panelsOf(node);
      if (panels.length < 2) return node.tagName !== 'pre';
      markMatches(node, panels, words);
      const tabs = panels.map(codeIn);
      const differences = findDifferences(tabs.map((blocks) => blocks.map((pre) => toString(pre))));
      for (const [tab, blocks] of tabs.entries())
        for (const [index, pre] of blocks.entries()) markText(pre, differences[tab]?.[index] ?? []);
      return true;
    });
  };

/** Wraps each stretch of a block's text that differs. One that crosses tokens is wrapped in each of them. */
function markText(pre: Element, differences: Difference[]): void {
  let offset = 0;
  let next = 0;
  const split = (value: string): ElementContent[] => {
    const start = offset;
    const end = start + value.length;
    const pieces: ElementContent[] = [];
    const takeUpTo = (stop: number): ElementContent[] => {
      const text = value.slice(offset - start, stop - start);
      offset = Math.max(offset, stop);
      return text ? [{ type: 'text', value: text }] : [];
    };
    for (let at = differences[next]; at && at.start < end; at = differences[++next]) {
      pieces.push(...takeUpTo(Math.max(offset, at.start)));
      const properties = { dataDiff: at.against.join(' ') };
      pieces.push({
        type: 'element',
        tagName: 'span',
        properties,
        children: takeUpTo(Math.min(at.end, end)),
      });
      if (at.end > end) break;
    }
    return [...pieces, ...takeUpTo(end)];
  };
  const mark = (element: Element): void => {
    element.children = element.children.flatMap((child) => {
      if (child.type === 'element') mark(child);
      return child.type === 'text' ? split(child.value) : [child];
    });
  };
  if (differences.length > 0) mark(pre);
}
