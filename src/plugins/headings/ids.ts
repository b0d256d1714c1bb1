import { h } from 'hastscript';
import type { Heading, Root } from 'mdast';
import type { Plugin } from 'unified';
import type { Dialect } from '../dialect.ts';
import { embedElement } from '../tree/element.ts';
import { Ids, idsOf } from '../tree/ids.ts';
import { walk } from '../tree/walk.ts';
import { slugRules } from './slugs.ts';

/** Gives each heading the id that the site's own generator gives it. */
export const remarkHeadingIds: Plugin<[Dialect], Root> = (dialect) => (tree, file) => {
  const ids = idsOf(tree, file);
  const { slug, separator, numbersEmpty } = slugRules[dialect.headingIds];
  const { all, inTabs } = headingsOf(tree);
  const unnamed = all.filter((heading) => heading.data?.hProperties?.id === undefined);
  // Jekyll renders each tab on its own, so headings outside tabs keep their ids when a tab repeats one.
  const inTurn =
    dialect.headingIds === 'kramdown' ? [...all.filter((heading) => !inTabs.has(heading)), ...inTabs] : all;

  const chosen = new Set<string>();
  for (const heading of inTurn) {
    const properties = ((heading.data ??= {}).hProperties ??= {});
    const own = typeof properties.id === 'string' ? properties.id : undefined;
    const wanted = own ?? (slug(heading) || (numbersEmpty ? '' : 'section'));
    properties.id = own !== undefined && !chosen.has(own) ? own : ids.claim(wanted, separator);
    chosen.add(properties.id);
  }
  if (dialect.flavor === 'github' && dialect.headingIds === 'kramdown')
    addGitHubAnchors(unnamed, ids, String(file));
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

/** Lets a link that was written for GitHub reach a heading whose id there is another. */
function addGitHubAnchors(headings: Heading[], ids: Ids, source: string): void {
  const onGitHub = new Ids({ type: 'root', children: [] });
  const inHtml = new Set(Array.from(source.matchAll(/\s(?:id|name)=["']([^"']+)/g), ([, id]) => id));
  for (const heading of headings) {
    const id = onGitHub.claim(slugRules.github.slug(heading));
    if (id && !ids.has(id) && !inHtml.has(id))
      heading.children.unshift(embedElement(h('span', { id: ids.claim(id) })));
  }
}
