import type { Element, Nodes, Root } from 'hast';
import { h } from 'hastscript';
import type {} from 'mdast-util-mdx-jsx';
import type { Plugin } from 'unified';
import { pointOf } from '../report.ts';
import type { LinkFact } from './facts.ts';
import { imageAttribute, imageSlot, urlSlot, wordSlots } from './slots.ts';

const urlAttributes: Record<string, string[] | undefined> = {
  a: ['href'],
  area: ['href'],
  link: ['href'],
  img: ['src', 'srcSet'],
  source: ['src', 'srcSet'],
  video: ['src', 'poster'],
  audio: ['src'],
  track: ['src'],
  iframe: ['src'],
  embed: ['src'],
  script: ['src'],
  object: ['data'],
};

const styleUrl = /(?<=url\(["']?)[^"'()\s]+(?=["']?\))/g;

/** Puts a slot in place of each address, and makes headings and tables fit for the page. */
export const rehypeFinish: Plugin<[], Root> = () => (tree, file) => {
  const links: LinkFact[] = [];
  /** The depths, as written, of the headings that the next one may lie under. */
  const outline: number[] = [];

  const slotFor = (url: string, node: Nodes, tagName: string, name: string): string => {
    if (name === 'srcSet')
      return url.replace(/(?<=^\s*|,\s+)[^\s,]+/g, (each) => slotFor(each, node, tagName, 'src'));
    links.push({ url, embedded: tagName !== 'a' && tagName !== 'area', ...pointOf(node) });
    return urlSlot(url);
  };

  const visit = (node: Nodes): void => {
    if (node.type === 'element') {
      if (node.tagName === 'pre' && node.properties.tabIndex === 0) return;
      if (node.tagName === 'img' && node.properties.src)
        node.properties[imageAttribute] = imageSlot(node.properties);
      for (const name of urlAttributes[node.tagName] ?? []) {
        const value = node.properties[name];
        if (value) node.properties[name] = slotFor([value].flat().join(', '), node, node.tagName, name);
      }
      const { style } = node.properties;
      if (typeof style === 'string')
        node.properties.style = style.replace(styleUrl, (url) => slotFor(url, node, 'img', 'src'));
    } else if (node.type === 'mdxJsxFlowElement' || node.type === 'mdxJsxTextElement') {
      for (const attribute of node.attributes) {
        if (attribute.type !== 'mdxJsxAttribute' || typeof attribute.value !== 'string' || !node.name)
          continue;
        if (urlAttributes[node.name]?.includes(attribute.name))
          attribute.value = slotFor(attribute.value, node, node.name, attribute.name);
      }
    }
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
  // The anchor is kept from assistive technology, where it would become part of the heading's name.
  heading.children.push(
    h('a.tt-anchor', {
      href: `#${encodeURIComponent(id.toWellFormed())}`,
      title: wordSlots('headingLink'),
      ariaHidden: 'true',
      tabIndex: -1,
    }),
  );
}
