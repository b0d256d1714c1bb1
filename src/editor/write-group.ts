import { toString } from 'mdast-util-to-string';
import { slugOf, type Family } from '../options/families.ts';
import { walk } from '../plugins/tree/walk.ts';
import { blocksAround, everyBlock, spanOfNode, type Outline } from './outline.ts';
import type { SiteFile } from './site-file.ts';

/** A label as a tag's argument. */
export function writeLabel(label: string): string {
  return label.includes("'") ? `"${label}"` : `'${label}'`;
}

/** The families that a new group at an offset may have. Those that the page already uses come first. */
export function familiesAt({ content, outline }: SiteFile, offset: number): Family[] {
  const { blocks } = outline();
  const paramsOf = (some: typeof blocks): (string | undefined)[] =>
    some.map(({ node }) =>
      node.type === 'tabGroup' && node.children.length > 0 ? node.family?.param : undefined,
    );
  const around = paramsOf(blocksAround(blocks, offset));
  const used = paramsOf(everyBlock(blocks));
  const rank = ({ param, className }: Family): number => {
    if (used.includes(param)) return 0;
    return content.site.project.pages.some(({ text }) => text.includes(className)) ? 1 : 2;
  };
  return content.site.project.options.families
    .filter(({ param }) => !around.includes(param))
    .toSorted((a, b) => rank(a) - rank(b));
}

/** A name for a new group that no other on the page has, after the heading above it. */
export function newGroupName(outline: Outline, offset: number): string {
  let stem = 'example';
  walk(outline.tree, (node) => {
    if (node.type === 'heading' && (spanOfNode(node)?.start ?? offset) < offset)
      stem = slugOf(toString(node)) || stem;
  });
  const taken = new Set(everyBlock(outline.blocks).map(({ node }) => ('id' in node ? node.id : '')));
  let name = stem;
  for (let count = 2; taken.has(name); count++) name = `${stem}-${count}`;
  return name;
}
