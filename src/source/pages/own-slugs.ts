import { textOf } from '../../plugins/headings/slugs.ts';
import { walk } from '../../plugins/tree/walk.ts';
import type { Layout } from '../layouts/layout.ts';
import { parseOutline } from './outline.ts';

/** What a site's own `slugify` makes of each of a page's headings, by the heading's text. */
export function ownSlugsOf(
  markdown: string,
  { slugify, dialect }: Layout,
): Record<string, string> | undefined {
  if (!slugify) return undefined;
  const slugs: [string, string][] = [];
  walk(parseOutline(markdown, dialect), (node) => {
    if (node.type !== 'heading') return;
    const slug = slugify(textOf(node));
    if (typeof slug === 'string') slugs.push([textOf(node), slug]);
  });
  return Object.fromEntries(slugs);
}
