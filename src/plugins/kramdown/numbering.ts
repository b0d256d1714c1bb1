import type { Root } from 'mdast';
import { markers } from '../markers.ts';
import { walk } from '../tree/walk.ts';

/**
 * To kramdown, a fence straight under a numbered item belongs to it however little it is indented, and the list
 * goes on below. CommonMark starts a new list there, which must not count from 1 again.
 */
export function continueNumbering(tree: Root): void {
  walk(tree, (parent) => {
    if (!('children' in parent) || parent.type === 'paragraph') return false;
    for (const [index, list] of parent.children.entries()) {
      const [code, rest] = [parent.children[index + 1], parent.children[index + 2]];
      if (list.type !== 'list' || code?.type !== 'code' || rest?.type !== 'list') continue;
      const isAttached = code.position?.start.line === (list.position?.end.line ?? 0) + 1;
      if (isAttached && list.ordered && rest.start === 1)
        rest.start = (list.start ?? 1) + list.children.length;
    }
    return true;
  });
}

/** `1)` starts no list in kramdown. micromark cannot turn that form off alone, so a marker takes the bracket's place. */
export function hideParenthesisLists(markdown: string): string {
  return markdown.replace(
    /^([ \t>]*(?:(?:[-*+]|\d{1,9}\.) +)*\d{1,9})\)/gm,
    `$1${markers.literalParenthesis}`,
  );
}
