import type { RootContent } from 'mdast';
import { error } from '../../../../diagnostics/diagnostic.ts';
import type { Report } from '../../../report.ts';
import type { Tab, TabGroup } from '../../nodes.ts';

/** Picks a group's tabs from all that stands in it. Comments are dropped, and definitions move into the first tab. */
export function tabsAmong(children: RootContent[], group: TabGroup, report: Report): Tab[] {
  const tabs = children.filter((node) => node.type === 'tab');
  let isNewGap = true;
  for (const node of children) {
    if (node.type === 'tab') isNewGap = true;
    else if (node.type === 'definition' || node.type === 'footnoteDefinition') tabs[0]?.children.push(node);
    else if (isNewGap && !isComment(node)) {
      const message = `this text is in the group '${group.id}' but in none of its tabs`;
      report(node, error('text-between-tabs', message, 'Move it into a tab, or out of the group.'));
      isNewGap = false;
    }
  }
  return tabs;
}

export function isComment(node: RootContent): boolean {
  if (node.type === 'paragraph') return node.children.every(isComment);
  if (node.type === 'mdxFlowExpression' || node.type === 'mdxTextExpression')
    return /^\s*\/\*[^]*\*\/\s*$/.test(node.value);
  const isPlain = node.type === 'html' || node.type === 'text' || (node.type === 'code' && !node.data?.fence);
  return isPlain && !node.value.replace(/<!--[^]*?-->/g, '').trim();
}
