import type { RootContent } from 'mdast';
import { error, warning } from '../../diagnostics/diagnostic.ts';
import type { Report } from '../report.ts';
import type { TabGroup } from './nodes.ts';
import { nameOf, spellingOf } from './spelling.ts';

/**
 * Gives a group the tabs among all that stands in it, and returns what takes its place. Comments are dropped, and
 * definitions move into the first tab. Other text is a mistake; where that is tolerated, it is shown beside the group.
 */
export function fillGroup(group: TabGroup, children: RootContent[], report: Report): RootContent[] {
  group.children = children.filter((node) => node.type === 'tab');
  const isTolerated = group.tolerant ?? spellingOf(group).foreign;
  const above: RootContent[] = [];
  const below: RootContent[] = [];
  let outside = above;
  let isNewGap = true;
  for (const node of children) {
    if (node.type === 'tab') {
      isNewGap = true;
      outside = below;
    } else if (node.type === 'definition' || node.type === 'footnoteDefinition') {
      (group.children[0]?.children ?? outside).push(node);
    } else if (!isComment(node)) {
      const shown = isTolerated ? `, so it is shown ${outside === above ? 'above' : 'below'} them` : '';
      const message = `this text is in ${nameOf(group)} but in none of its tabs${shown}`;
      const hint = 'Move it into a tab, or out of the group.';
      if (isNewGap) report(node, (isTolerated ? warning : error)('text-between-tabs', message, hint));
      if (isTolerated) outside.push(node);
      isNewGap = false;
    }
  }
  // The text that has just been reported is most likely the tab that the group lacks.
  if (group.children.length === 0 && !isNewGap) group.broken = true;
  return [...above, group, ...below];
}

function isComment(node: RootContent): boolean {
  if (node.type === 'paragraph') return node.children.every(isComment);
  if (node.type === 'mdxFlowExpression' || node.type === 'mdxTextExpression')
    return /^\s*\/\*[^]*\*\/\s*$/.test(node.value);
  const isPlain = node.type === 'html' || node.type === 'text' || (node.type === 'code' && !node.data?.fence);
  return isPlain && !node.value.replace(/<!--[^]*?-->/g, '').trim();
}
