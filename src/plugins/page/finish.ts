import type { Element, Nodes, Root } from 'hast';
import { toString } from 'hast-util-to-string';
import { h } from 'hastscript';
import type { Plugin } from 'unified';
import { slotAddresses } from '../addresses/addresses.ts';
import type { LinkFact } from './facts.ts';
import { imageAttribute, imageSlot, wordSlots } from './slots.ts';

/** Puts a slot in place of each address, and makes headings and tables fit for the page. */
export const rehypeFinish: Plugin<[], Root> = () => (tree, file) => {
  const links: LinkFact[] = [];
  /** The depths, as written, of the headings that the next one may lie under. */
  const outline: number[] = [];

  const visit = (node: Nodes): void => {
    if (node.type === 'element') {
      if (node.tagName === 'pre' && node.properties.tabIndex === 0) return;
      if (node.tagName === 'img' && node.properties.src)
        node.properties[imageAttribute] = imageSlot(node.properties);
    }
    slotAddresses(node, links);
    if ('children' in node) node.children.forEach(visit);
    if (node.type !== 'element') return;
    if (/^h[1-6]$/.test(node.tagName)) finishHeading(node, outline);
    // What may scroll sideways must be reachable by keyboard.
    if (node.tagName === 'pre' || node.tagName === 'table') node.properties.tabIndex ??= 0;
  };
  visit(tree);
  file.data.links = links;
};

function finishHeading(heading: Element, outline: number[]): void {
  const depth = Number(heading.tagName[1]);
  while ((outline.at(-1) ?? 0) >= depth) outline.pop();
  if (depth > 1) outline.push(depth);
  // A page that jumps from its title to ### keeps its look, but screen readers get an outline with no gaps.
  if (depth > outline.length + 1) heading.properties.ariaLevel = outline.length + 1;

  const { id } = heading.properties;
  if (typeof id !== 'string' || id === 'footnote-label' || depth === 1) return;
  // The link's name would otherwise become part of the heading's.
  if (isPlainText(heading)) heading.properties.ariaLabel ??= toString(heading).trim();
  heading.children.push(
    h('a.tt-anchor', {
      href: `#${encodeURIComponent(id.toWellFormed())}`,
      title: wordSlots('headingLink'),
      ariaLabel: wordSlots('headingLink'),
      dataDone: wordSlots('copied'),
    }),
  );
}

/** Whether its text is all that it says: it has no image, formula or text for one version. */
function isPlainText({ children }: Element): boolean {
  return children.every((child) => {
    if (child.type !== 'element') return child.type === 'text';
    const isSpecial = ['img', 'svg', 'math'].includes(child.tagName) || 'dataOnly' in child.properties;
    return !isSpecial && isPlainText(child);
  });
}
