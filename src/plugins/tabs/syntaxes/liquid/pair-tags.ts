import type { Parents, Root } from 'mdast';
import { error } from '../../../../diagnostics/diagnostic.ts';
import type { Report } from '../../../report.ts';
import { rewrite } from '../../../tree/walk.ts';
import type { Tag } from '../../nodes.ts';
import { holdsBlocks } from './nesting.ts';
import { checkSpelling } from './spelling.ts';
import { TagStack } from './tag-stack.ts';

/** Pairs tags into `tabGroup`, `tab`, `only` and `details` nodes. */
export function pairTags(tree: Root, tolerant: boolean, report: Report): void {
  rewrite(tree, (children, parent) => {
    const tags = children.filter((node) => node.type === 'tag');
    if (tags.length === 0) return children;
    if (holdsBlocks.has(parent.type)) return new TagStack(children, tolerant, report).run();
    refuse(tags, parent, report);
    return children.filter((node) => node.type !== 'tag');
  });
}

/** Tags in one place are one mistake. */
function refuse(tags: Tag[], parent: Parents, report: Report): void {
  const misplaced = tags.find((tag) => checkSpelling(tag, undefined, report));
  if (!misplaced) return;
  const place =
    parent.type === 'tableCell' ? 'a table cell' : parent.type === 'heading' ? 'a heading' : 'a run of text';
  const hint = 'Put it on a line of its own, or in backticks to show it as text.';
  report(misplaced, error('misplaced-tag', `{% ${misplaced.name} %} cannot stand inside ${place}`, hint));
}
