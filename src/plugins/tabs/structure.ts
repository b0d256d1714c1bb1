import type { Root } from 'mdast';
import type { Data } from 'unified';
import type {} from 'remark-parse';
import type { Family } from '../../options/families.ts';
import { fenceFactsFromMarkdown } from '../code/fence-facts.ts';
import type { Report } from '../report.ts';
import { convertComponents } from './components.ts';
import { exposeTags } from './expose.ts';
import { liftUnpairedTags } from './lift.ts';
import { pairTags } from './pair.ts';
import { checkGroups } from './rules.ts';
import { tagFromMarkdown, tagSyntax } from './syntax.ts';

/** Teaches a processor's parser the tags. */
export function registerTagSyntax(data: Data): void {
  (data.micromarkExtensions ??= []).push(tagSyntax());
  (data.fromMarkdownExtensions ??= []).push(tagFromMarkdown, fenceFactsFromMarkdown);
}

/** Turns a parsed page's tags into checked `tabGroup`, `tab` and `details` nodes. */
export function buildGroups(tree: Root, families: readonly Family[], report: Report): void {
  convertComponents(tree, report);
  exposeTags(tree);
  liftUnpairedTags(tree);
  checkGroups(tree, families, pairTags(tree, report), report);
}
