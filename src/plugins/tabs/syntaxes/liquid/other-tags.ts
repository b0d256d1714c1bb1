import type { Root, RootContent } from 'mdast';
import { warning } from '../../../../diagnostics/diagnostic.ts';
import type { Report } from '../../../report.ts';
import { rewrite } from '../../../tree/walk.ts';
import { holdsBlocks } from './nesting.ts';
import { intendedName } from './spelling.ts';

/** Shows as typed each tag that is neither a known one nor a misspelling of one, such as Jinja's `{% block %}`. */
export function showOtherTags(tree: Root, report: Report): void {
  rewrite(tree, (children, parent) =>
    children.map((node): RootContent => {
      if (node.type !== 'tag' || node.written === undefined || intendedName(node) !== undefined) return node;
      const message = `there is no tag {% ${node.name} %}, so it is shown as typed`;
      report(node, warning('unknown-tag', message, 'If it is meant as text, put it in backticks.'));
      const { written: value, position } = node;
      const text = { type: 'text', value, position } as const;
      return holdsBlocks.has(parent.type) ? { type: 'paragraph', children: [text], position } : text;
    }),
  );
}
