import type { Heading, List, ListItem, Root } from 'mdast';
import { toString } from 'mdast-util-to-string';
import { walk } from '../tree/walk.ts';

/** Fills each list marked `{:toc}` with links to the page's headings. */
export function fillTablesOfContents(tree: Root): void {
  const lists: List[] = [];
  const headings: Heading[] = [];
  walk(tree, (node) => {
    if (node.type === 'list' && node.data?.toc) lists.push(node);
    if (node.type === 'heading' && ![node.data?.hProperties?.className].flat().includes('no_toc'))
      headings.push(node);
  });

  for (const list of lists) {
    list.children = [];
    list.spread = false;
    ((list.data ??= {}).hProperties ??= {}).id ??= list === lists[0] ? 'markdown-toc' : undefined;
    const open: { depth: number; item: ListItem }[] = [];
    for (const heading of headings) {
      const url = `#${String(heading.data?.hProperties?.id)}`;
      const text = { type: 'text', value: toString(heading, { includeHtml: false }) } as const;
      const item: ListItem = {
        type: 'listItem',
        spread: false,
        children: [{ type: 'paragraph', children: [{ type: 'link', url, children: [text] }] }],
      };
      while ((open.at(-1)?.depth ?? 0) >= heading.depth) open.pop();
      const parent = open.at(-1)?.item;
      if (parent?.children.length === 1)
        parent.children.push({ type: 'list', ordered: list.ordered, children: [] });
      const below = parent?.children[1];
      (below?.type === 'list' ? below : list).children.push(item);
      open.push({ depth: heading.depth, item });
    }
  }
}
