import type { Root } from 'hast';
import { warning } from '../../diagnostics/diagnostic.ts';
import { gapElement } from '../gaps/markup.ts';
import type { Report } from '../report.ts';
import { walkHast } from '../tree/walk.ts';

/** Marks a gap in each empty `<my-widget>`. It is a web component or a Vue one, and no script here fills it. */
export function markCustomElements(tree: Root, report: Report): void {
  walkHast(tree, (node) => {
    if (node.type !== 'element') return true;
    const isEmpty = node.children.every((child) => child.type === 'text' && !child.value.trim());
    if (node.tagName.includes('-') && isEmpty) {
      const message = `<${node.tagName}> is defined by no script, so a gap is marked in its place`;
      report(node, warning('unsupported', message, 'Write it in Markdown, or add its <script> to the page.'));
      node.children = [gapElement(node.tagName, 'inline')];
    }
    return node.tagName !== 'svg' && node.tagName !== 'math';
  });
}
