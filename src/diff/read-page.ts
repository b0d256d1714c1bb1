import type { Element, ElementContent, Properties, RootContent } from 'hast';
import { toString } from 'hast-util-to-string';
import { h } from 'hastscript';
import { box, intoSections, type Block, type TargetOf } from './blocks.ts';
import { linesOf } from './code-lines.ts';
import { inlineKeyOf, isAtom } from './inline.ts';

const controls = new Set(['button', 'select', 'script', 'style', 'template', 'link', 'meta']);
const ownControls = ['tt-anchor', 'tt-bar', 'tt-label', 'tt-output-note', 'tt-program'];
const blockTag =
  /^(?:h[1-6r]|p|div|section|article|aside|nav|header|footer|blockquote|pre|[uod]l|li|d[td]|table|t(?:head|body|foot|[rhd])|caption|fig(?:ure|caption)|details|summary)$/;
const headingTag = /^(?:h[1-6]|summary|thead|caption|dt)$/;
const headingClasses = ['tt-code-title', 'tt-callout-title'];
/** In a comparison these two mark changes, so the author's own get their look-alikes. */
const lookAlikes: Record<string, string> = { del: 's', ins: 'u' };

/** A page's finished content as blocks, without its controls or its title. */
export function readPage(content: RootContent[], targetOf: TargetOf): Block[] {
  const nodes = withoutControls(content);
  const title = nodes.find((node) => node.type === 'element' && node.tagName === 'h1');
  return blocksOf(
    nodes.filter((node) => node !== title),
    targetOf,
  );
}

function hasClass({ properties }: Element, ...names: string[]): boolean {
  return [properties.className].flat().some((name) => names.includes(String(name)));
}

function withoutControls(nodes: RootContent[]): ElementContent[] {
  return nodes.flatMap((node): ElementContent[] => {
    if (node.type === 'text') return [node];
    if (node.type !== 'element') return [];
    if (controls.has(node.tagName) || hasClass(node, ...ownControls)) return [];
    if (isAtom(node) || node.tagName === 'pre') return [node];
    const tagName = lookAlikes[node.tagName] ?? node.tagName;
    return [{ ...node, tagName, properties: inert(node), children: withoutControls(node.children) }];
  });
}

/** Without what would make the page's script act on a copy, or repeat an id. A heading's id leads to the real one. */
function inert(element: Element): Properties {
  const { id, ...properties } = element.properties;
  if (hasClass(element, 'tt-only')) return { dataTabLabel: properties.dataOnly };
  if (hasClass(element, 'tt-tabs')) return { className: ['tt-changed-tabs'] };
  if (hasClass(element, 'tt-code'))
    return { className: ['tt-code'], style: properties.style, dataMarked: '' };
  if (element.tagName === 'details') return { ...properties, name: undefined, open: true };
  return /^h[1-6]$/.test(element.tagName) ? { ...properties, id } : properties;
}

function isBlock(node: ElementContent): node is Element {
  if (node.type !== 'element' || isAtom(node)) return false;
  const isOutput = node.tagName === 'samp' && toString(node).includes('\n');
  return blockTag.test(node.tagName) || isOutput || node.children.some(isBlock);
}

function blocksOf(nodes: ElementContent[], targetOf: TargetOf): Block[] {
  const blocks: Block[] = [];
  let run: ElementContent[] = [];
  const endRun = (): void => {
    const block = textBlock(run, targetOf);
    if (block.key) blocks.push(block);
    run = [];
  };
  for (const node of nodes) {
    if (!isBlock(node)) run.push(node);
    else {
      endRun();
      blocks.push(blockOf(node, targetOf));
    }
  }
  endRun();
  return intoSections(blocks);
}

/** A list's text is in paragraphs or not by its spacing alone, so the two are one kind. */
export function textBlock(inline: ElementContent[], targetOf: TargetOf, element?: Element): Block {
  const collapsed = (text: string): string => text.replace(/\s+/g, ' ').trim();
  const isHeading = element && (headingTag.test(element.tagName) || hasClass(element, ...headingClasses));
  const text = collapsed(inline.map(toString).join(''));
  return {
    kind: isHeading ? 'heading' : 'text',
    element,
    isHeading,
    inline,
    text,
    key: collapsed(inlineKeyOf(inline, targetOf)),
  };
}

function blockOf(node: Element, targetOf: TargetOf): Block {
  const { tagName, properties, children } = node;
  const element = { ...node, children: [] };
  if (tagName === 'pre' || tagName === 'samp') return box('lines', element, linesOf(node));
  if (typeof properties.dataTabLabel === 'string') return tabOf(properties.dataTabLabel, children, targetOf);
  const isText = /^(?:p|h[1-6]|summary|caption|dt)$/.test(tagName) || hasClass(node, ...headingClasses);
  if (isText && !children.some(isBlock)) return textBlock(children, targetOf, element);

  const block = box(kindOf(node), element, blocksOf(children, targetOf));
  if (tagName === 'ol') numberItems(block, Number(properties.start ?? 1));
  return { ...block, isHeading: headingTag.test(tagName) };
}

function kindOf(node: Element): string {
  const { tagName, properties } = node;
  if (hasClass(node, 'tt-results')) return 'results';
  if (tagName === 'th' || tagName === 'td') return 'cell';
  return tagName === 'div'
    ? [tagName, properties.className, properties.dataCallout].flat().join(' ').trim()
    : tagName;
}

function tabOf(label: string, children: ElementContent[], targetOf: TargetOf): Block {
  const heading = textBlock(
    [{ type: 'text', value: label }],
    targetOf,
    h('div.tt-changed-label', { dir: 'auto' }),
  );
  const content = children.filter(
    (child) => child.type !== 'element' || !hasClass(child, 'tt-only-label') || toString(child) !== label,
  );
  return box(
    'tab',
    h('div.tt-changed-tab'),
    [{ ...heading, kind: 'heading', isHeading: true }, ...blocksOf(content, targetOf)],
    label,
  );
}

/** Items keep their numbers when others are folded away or stand among them. */
function numberItems({ children = [] }: Block, start: number): void {
  for (const [index, { element }] of children.entries())
    if (element) element.properties = { value: String(start + index), ...element.properties };
}
