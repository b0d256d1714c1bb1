import type { Heading, Nodes, Root } from 'mdast';
import type { Ids } from '../ids.ts';
import { walk } from '../walk.ts';

/**
 * Gives each heading the id that Jekyll (kramdown's GFM parser) gives it. Jekyll renders each tab on its own,
 * so headings outside tabs choose first, and keep their old ids when a tab repeats one.
 */
export function assignHeadingIds(tree: Root, ids: Ids): void {
  const [outside, inside]: [Heading[], Heading[]] = [[], []];
  walk(tree, (node) => {
    if (node.type === 'heading') outside.push(node);
    if (node.type !== 'tabGroup' && node.type !== 'details') return true;
    walk(node, (inner) => void (inner.type === 'heading' && inside.push(inner)));
    return false;
  });

  const chosen = new Set<string>();
  for (const heading of [...outside, ...inside]) {
    const properties = ((heading.data ??= {}).hProperties ??= {});
    const own = typeof properties.id === 'string' ? properties.id : undefined;
    properties.id = own !== undefined && !chosen.has(own) ? own : ids.claim(own ?? idOf(heading));
    chosen.add(properties.id);
  }
}

function idOf(heading: Heading): string {
  const id = textOf(heading)
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{Nd}\p{Nl}\p{Pc}\- \t]/gu, '')
    .replace(/[ \t]/g, '-');
  return id || 'section';
}

function textOf(node: Nodes): string {
  // kramdown has turned `--` and `---` into dashes, which an id leaves out.
  if (node.type === 'text') return node.value.replace(/---?/g, '');
  if (node.type === 'inlineCode') return node.value;
  return 'children' in node ? node.children.map(textOf).join('') : '';
}
