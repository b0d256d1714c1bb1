import { h } from 'hastscript';
import type { Data, Root } from 'mdast';
import type { Plugin } from 'unified';
import { readFenceInfo } from '../code/fences/fence-info.ts';
import type { Dialect } from '../dialect.ts';
import { slugRules } from '../headings/slugs.ts';
import type { Tab } from '../tabs/nodes.ts';
import { embedElement } from '../tree/element.ts';
import { idsOf } from '../tree/ids.ts';
import { walk } from '../tree/walk.ts';

/** Lets a tab answer to the id that it has elsewhere, besides its own: MkDocs's, or on GitHub that of its heading. */
export const remarkTabIds: Plugin<[Dialect], Root> =
  ({ tabIds }) =>
  (tree, file) => {
    const ids = idsOf(tree, file);
    let groups = 0;
    let headingId: unknown;

    const idOf = (rule: NonNullable<Dialect['tabIds']>, tab: Tab, index: number): string => {
      if (rule === 'numbered') return `__tabbed_${groups}_${index + 1}`;
      const slug = slugRules[rule.slugs].slug({ type: 'text', value: tab.label });
      return rule.afterHeading && typeof headingId === 'string' ? `${headingId}-${slug}` : slug;
    };

    walk(tree, (node) => {
      if (node.type === 'heading') headingId = node.data?.hProperties?.id;
      if (node.type === 'tab' && node.heading)
        addAnchor(node, ids.claim(slugRules.github.slug(node.heading)));
      if (node.type !== 'tabGroup' || !node.linkable || !tabIds) return;
      groups++;
      for (const [index, tab] of node.children.entries())
        addAnchor(tab, ids.claim(idOf(tabIds, tab, index), '_'));
    });
  };

/** The tab's first block takes the id if it can. An element of its own would put a gap above a lone block of code. */
function addAnchor(tab: Tab, id: string): void {
  const [first] = tab.children;
  const takesId = first?.type === 'paragraph' || (first?.type === 'code' && !readFenceInfo(first).id);
  if (takesId && first.data?.hProperties?.id === undefined) {
    const data: Data = (first.data ??= {});
    data.hProperties = { ...data.hProperties, id };
  } else {
    tab.children.unshift(embedElement(h('span.tt-tab-anchor', { id })));
  }
}
