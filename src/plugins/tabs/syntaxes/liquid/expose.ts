import type { Html, Parents, Root, RootContent } from 'mdast';
import { cutHtml, type Cut } from '../../../html/cut.ts';
import { verbatimHtml } from '../../../html/open-elements.ts';
import { hoistBlocks } from '../../../tree/hoist.ts';
import { rewrite, setChildren } from '../../../tree/walk.ts';
import { isOwnTagName, splitTag } from './syntax.ts';

/**
 * Makes a block of every tag that the parser found in the middle of a paragraph or of raw HTML. With
 * `ownOnly`, other tags in raw HTML stay as they are.
 */
export function exposeTags(tree: Root, ownOnly: boolean): void {
  rewrite(tree, (children, parent) =>
    children.flatMap((node) => {
      if (node.type === 'html' && parent.type !== 'paragraph' && node.value.includes('{%'))
        return cutHtml(node, tagsIn(node, ownOnly));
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

const tagOrVerbatim = new RegExp(String.raw`${verbatimHtml}|(\{%.{0,2000}?%\})`, 'gi');

function tagsIn({ value }: Html, ownOnly: boolean): Cut[] {
  return [...value.matchAll(tagOrVerbatim)].flatMap(({ index, 2: written }) => {
    if (written === undefined || (ownOnly && !isOwnTagName(splitTag(written).name))) return [];
    return { index, length: written.length, node: { type: 'tag', ...splitTag(written) } };
  });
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
