import type { Element } from 'hast';
import { walkHast } from '../tree/walk.ts';

export function panelsOf(group: Element): Element[] {
  if (group.properties.dataTabs === undefined) return [];
  return group.children.filter(
    (child): child is Element => child.type === 'element' && child.properties.dataTabLabel !== undefined,
  );
}

/** A panel's code blocks, without those of the groups that switch inside it. */
export function codeIn(panel: Element): Element[] {
  const blocks: Element[] = [];
  walkHast(panel, (node) => {
    if (node.type !== 'element') return true;
    if (node.tagName === 'pre' && node.properties.tabIndex === 0) blocks.push(node);
    return node.tagName !== 'pre' && panelsOf(node).length < 2;
  });
  return blocks;
}
