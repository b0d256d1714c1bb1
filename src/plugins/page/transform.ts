import type { Root } from 'mdast';
import type { Family } from '../../options/families.ts';
import { renderCodeBlocks } from '../code/blocks.ts';
import { Ids } from '../ids.ts';
import { applyAbbreviations } from '../kramdown/abbreviations.ts';
import { applyAttributeLists } from '../kramdown/attributes.ts';
import { assignHeadingIds } from '../kramdown/heading-ids.ts';
import { continueNumbering } from '../kramdown/numbering.ts';
import { fillTablesOfContents } from '../kramdown/toc.ts';
import type { Report } from '../report.ts';
import { renderGroups } from '../tabs/markup.ts';
import { smartenProse } from '../typography.ts';
import { wordSlots } from './slots.ts';

/** Takes a page from checked groups to a tree that any mdast-to-HTML step can render. */
export function transformPage(
  tree: Root,
  families: readonly Family[],
  report: Report,
  decorated = true,
): void {
  applyAttributeLists(tree);
  continueNumbering(tree);
  const ids = new Ids(tree);
  assignHeadingIds(tree, ids);
  smartenProse(tree);
  fillTablesOfContents(tree);
  applyAbbreviations(tree);
  renderCodeBlocks(tree, wordSlots, report, decorated);
  renderGroups(tree, ids, { families, words: wordSlots });
}
