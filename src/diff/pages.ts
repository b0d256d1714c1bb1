import type { Element, ElementContent, RootContent } from 'hast';
import { h } from 'hastscript';
import type { Block, TargetOf } from './blocks.ts';
import { compareBlocks, hasChanges } from './compare.ts';
import { targetFinder, type Manifest, type ManifestPage } from './manifest.ts';
import { renderChanges, type MarkupSettings } from './markup.ts';
import { readPage, textBlock } from './read-page.ts';

/** A page as it is in one release. */
export interface PageVersion {
  page: ManifestPage;
  targets: Manifest['targets'];
  /** What its `[data-page-content]` holds. */
  content: RootContent[];
}

/** One page with its changes marked, or nothing if a reader would find none. It runs in a build and in the browser. */
export function comparePages(
  before: PageVersion,
  after: PageVersion,
  settings: MarkupSettings,
): Element | undefined {
  const targets = { before: targetFinder(before.targets), after: targetFinder(after.targets) };
  const isRenamed = before.page.title !== after.page.title;
  const blocksOf = ({ page, content }: PageVersion, targetOf: TargetOf): Block[] => {
    const title = textBlock([{ type: 'text', value: page.title }], targetOf, h('p.tt-changed-title'));
    return [...(isRenamed ? [{ ...title, kind: 'title' }] : []), ...readPage(content, targetOf)];
  };
  const changes = compareBlocks(blocksOf(before, targets.before), blocksOf(after, targets.after), targets);
  if (!hasChanges(changes)) return undefined;
  return withoutOldLinks(h('div.tt-comparison', renderChanges(changes, settings))) as Element;
}

/** What was removed leads nowhere, so that a reader does not stray into the older release. */
function withoutOldLinks(node: ElementContent, isOld = false): ElementContent {
  if (node.type !== 'element') return node;
  const isRemoved = isOld || node.tagName === 'del' || node.properties.dataBlock === 'removed';
  const children = node.children.map((child) => withoutOldLinks(child, isRemoved));
  const isOldTarget = isRemoved && (node.tagName === 'a' || /^h[1-6]$/.test(node.tagName));
  return {
    ...node,
    properties: isOldTarget ? { ...node.properties, href: undefined, id: undefined } : node.properties,
    children,
  };
}
