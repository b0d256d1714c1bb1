import { h } from 'hastscript';
import type { Heading, Root } from 'mdast';
import type { Plugin } from 'unified';
import type { Dialect } from '../dialect.ts';
import { embedElement } from '../tree/element.ts';
import { Ids, idsOf } from '../tree/ids.ts';
import { walk } from '../tree/walk.ts';
import { slugRules, textOf } from './slugs.ts';

declare module 'vfile' {
  interface DataMap {
    /** What the site's own `slugify` makes of each heading's text. A function could not be sent to a worker. */
    slugs: Record<string, string>;
  }
}

/** Gives each heading the id that the site's own generator gives it. */
export const remarkHeadingIds: Plugin<[Dialect], Root> = (dialect) => (tree, file) => {
  const ids = idsOf(tree, file);
  const { slug, separator, numbersEmpty } = slugRules[dialect.headingIds];
  const ownSlugs = new Map(Object.entries(file.data.slugs ?? {}));
  const { all, inTabs } = headingsOf(tree);
  const unnamed = all.filter((heading) => heading.data?.hProperties?.id === undefined);
  // Jekyll renders each tab on its own, so headings outside tabs keep their ids when a tab repeats one.
  const inTurn =
    dialect.headingIds === 'kramdown' ? [...all.filter((heading) => !inTabs.has(heading)), ...inTabs] : all;

  const chosen = new Set<string>();
  for (const heading of inTurn) {
    const properties = ((heading.data ??= {}).hProperties ??= {});
    const own = typeof properties.id === 'string' ? properties.id : undefined;
    const wanted = own ?? (ownSlugs.get(textOf(heading)) || slug(heading) || (numbersEmpty ? '' : 'section'));
    properties.id = own !== undefined && !chosen.has(own) ? own : ids.claim(wanted, separator);
    chosen.add(properties.id);
  }
  if (dialect.flavor === 'github' && dialect.headingIds === 'kramdown')
    addSecondAnchors(unnamed, slugRules.github.slug, ids, String(file));
  if (ownSlugs.size > 0) addSecondAnchors(unnamed, slug, ids, String(file));
};

function headingsOf(tree: Root): { all: Heading[]; inTabs: Set<Heading> } {
  const all: Heading[] = [];
  const inTabs = new Set<Heading>();
  walk(tree, (node) => {
    if (node.type === 'heading') all.push(node);
    if (node.type !== 'tabGroup' && node.type !== 'details') return true;
    walk(node, (inner) => {
      if (inner.type !== 'heading') return;
      all.push(inner);
      inTabs.add(inner);
    });
    return false;
  });
  return { all, inTabs };
}

/** Lets a link that was written for another rule, such as GitHub's, reach a heading whose id there is another. */
function addSecondAnchors(
  headings: Heading[],
  slug: (heading: Heading) => string,
  ids: Ids,
  source: string,
): void {
  const underThatRule = new Ids({ type: 'root', children: [] });
  const inHtml = new Set(Array.from(source.matchAll(/\s(?:id|name)=["']([^"']+)/g), ([, id]) => id));
  for (const heading of headings) {
    const id = underThatRule.claim(slug(heading));
    if (id && !ids.has(id) && !inHtml.has(id))
      heading.children.unshift(embedElement(h('span', { id: ids.claim(id) })));
  }
}
