import type { TabGroup } from '../../plugins/tabs/nodes.ts';
import { writeTab } from '../../plugins/tabs/spelling.ts';
import { blockAt } from '../outline.ts';
import { addLines, indentAt, lineAround } from '../positions.ts';
import type { SiteFile } from '../site-file.ts';
import { writeLabel } from '../write-group.ts';
import type { Fix } from './fix.ts';

/** Gives the group that opens at an offset an empty tab for each label of its family that it lacks. */
export function addTabs({ document, outline }: SiteFile, offset: number): Fix | undefined {
  const text = document.getText();
  const group = blockAt(outline(), offset);
  const [first, last] = [group?.children[0], group?.children.at(-1)];
  if (group?.node.type !== 'tabGroup' || !first || !last) return undefined;
  // Whole lines are added, so the group's own tags must have theirs to themselves.
  const sharesLine =
    lineAround(text, first.start).start <= group.start || lineAround(text, last.end).end >= group.end;
  if (sharesLine) return undefined;

  const { node, children } = group;
  const labels = node.family?.labels ?? [];
  const missing = labels.filter((label) => !node.children.some((tab) => tab.label === label));
  // Each goes where the family has it: above the first tab of a later label.
  const byPlace = Map.groupBy(missing, (label) => {
    const next =
      children[node.children.findIndex((tab) => labels.indexOf(tab.label) > labels.indexOf(label))];
    return next ? lineAround(text, next.start).start - 1 : last.end;
  });
  const edits = [...byPlace].map(([place, added]) => {
    const lines = added.flatMap((label) => emptyTab(node, label));
    return addLines(document, place, lines, indentAt(text, last.start));
  });
  return { title: `Add the ${missing.length > 1 ? 'tabs' : 'tab'} for ${missing.join(' and ')}`, edits };
}

function emptyTab(group: TabGroup, label: string): string[] {
  const opening = writeTab(group, label);
  const element = /^<(\w+)/.exec(opening)?.[1];
  return element ? [opening, '', `</${element}>`] : [`{% tab ${writeLabel(label)} %}`, '', '{% endtab %}'];
}
