import type { Html, Parents, Root, RootContent } from 'mdast';
import { hoistBlocks } from '../../../hoist.ts';
import { positionWithin } from '../../../report.ts';
import { rewrite, setChildren } from '../../../walk.ts';
import { isOwnTagName, splitTag } from './syntax.ts';

/**
 * Makes a block of every tag that the parser found in the middle of a paragraph or of raw HTML. With
 * `ownOnly`, other tags in raw HTML stay as they are.
 */
export function exposeTags(tree: Root, ownOnly: boolean): void {
  rewrite(tree, (children, parent) =>
    children.flatMap((node) => {
      if (node.type === 'html' && parent.type !== 'paragraph' && node.value.includes('{%'))
        return cutHtml(node, ownOnly);
      if (node.type === 'paragraph') return hoistBlocks(node, isTag);
      if ((node.type === 'heading' || node.type === 'table') && parent.type !== 'paragraph')
        return [node, ...takeEndTags(node)];
      return [node];
    }),
  );
}

function isTag(node: RootContent | undefined): boolean {
  return node?.type === 'tag';
}

function cutHtml(node: Html, ownOnly: boolean): RootContent[] {
  const pieces: RootContent[] = [];
  let from = 0;
  const keep = (to?: number): void => {
    const value = node.value.slice(from, to);
    if (value.trim()) pieces.push({ type: 'html', value, position: positionWithin(node, from) });
  };
  const tagOrVerbatim =
    /<!--[^]*?(?:-->|$)|<(pre|code|script|style|textarea)\b[^]*?(?:<\/\1>|$)|(\{%.{0,2000}?%\})/gi;
  for (const { index, 2: written } of node.value.matchAll(tagOrVerbatim)) {
    if (written === undefined || (ownOnly && !isOwnTagName(splitTag(written).name))) continue;
    keep(index);
    pieces.push({ type: 'tag', ...splitTag(written), position: positionWithin(node, index) });
    from = index + written.length;
  }
  keep();
  return pieces;
}

/** Removes the tags that end a heading's line or a table's last row. */
function takeEndTags(block: Parents): RootContent[] {
  const last = block.children.at(-1);
  if (last?.type === 'tableRow' || last?.type === 'tableCell') return takeEndTags(last);
  const keep =
    block.children.findLastIndex((node) => !isTag(node) && !(node.type === 'text' && !node.value.trim())) + 1;
  const tags = block.children.slice(keep).filter(isTag);
  if (tags.length === 0) return [];
  setChildren(block, block.children.slice(0, keep));
  const text = block.children.at(-1);
  if (text?.type === 'text') text.value = text.value.trimEnd();
  return tags;
}
