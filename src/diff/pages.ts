import type { Element, ElementContent, RootContent } from 'hast';
import { h } from 'hastscript';
import type { Block, TargetOf } from './blocks.ts';
import { compareBlocks, hasChanges } from './compare.ts';
import { targetFinder, type Manifest, type ManifestPage } from './manifest.ts';
import { renderChanges, type MarkupSettings } from './markup.ts';
import { readPage, textBlock } from './read-page.ts';
import { withoutRepeats } from './repeats.ts';

/** A page as it is in one release. */
export interface PageVersion {
  page: ManifestPage;
  targetOf: TargetOf;
  blocks: Block[];
}

/** `content` is what the page's `[data-page-content]` holds. */
export function readVersion(
  page: ManifestPage,
  targets: Manifest['targets'],
  content: RootContent[],
): PageVersion {
  const targetOf = targetFinder(targets);
  return { page, targetOf, blocks: readPage(content, targetOf) };
}

/** One page with its changes marked, or nothing if a reader would find none. It runs in a build and in the browser. */
export function comparePages(
  before: PageVersion,
  after: PageVersion,
  settings: MarkupSettings,
): Element | undefined {
  const targets = { before: before.targetOf, after: after.targetOf };
  const isRenamed = before.page.title !== after.page.title;
  const blocksOf = ({ page, blocks }: PageVersion): Block[] =>
    isRenamed ? [titleOf(page), ...blocks] : blocks;
  const changes = compareBlocks(blocksOf(before), blocksOf(after), targets);
  if (!hasChanges(changes)) return undefined;
  return withoutOldLinks(
    h('div.tt-comparison', renderChanges(settings.isInPlace ? changes : withoutRepeats(changes), settings)),
  ) as Element;
}

function titleOf({ title }: ManifestPage): Block {
  return { ...textBlock([{ type: 'text', value: title }], String, h('p.tt-changed-title')), kind: 'title' };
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
