import type { Element, Nodes } from 'hast';
import type {} from 'mdast-util-mdx-jsx';
import { placeAt } from '../../diagnostics/diagnostic.ts';
import type { LinkFact } from '../page/facts.ts';
import { cssUrlSlot, urlSlot } from '../page/slots.ts';
import { pointOf, rangeOf, type Point } from '../report.ts';
import { namesNoFile, replaceUrls } from './css-urls.ts';
import { replaceSources } from './srcset.ts';

const svgReference = ['href', 'xLinkHref'];
const urlAttributes = new Map([
  ['a', svgReference],
  ['area', ['href']],
  ['link', ['href', 'imageSrcSet']],
  ['img', ['src', 'srcSet']],
  ['source', ['src', 'srcSet']],
  ['video', ['src', 'poster']],
  ['audio', ['src']],
  ['track', ['src']],
  ['iframe', ['src']],
  ['embed', ['src']],
  ['script', ['src']],
  ['input', ['src']],
  ['object', ['data']],
  ['image', svgReference],
  ['feImage', svgReference],
  ['use', svgReference],
]);

/** Puts a slot in place of each address that a node itself holds, and adds the address to `links`. */
export function slotAddresses(node: Nodes, links: LinkFact[]): void {
  if (node.type === 'element') {
    for (const name of urlAttributes.get(node.tagName) ?? []) {
      const value = node.properties[name];
      if (value)
        node.properties[name] = slotAttribute(node.tagName, name, [value].flat().join(', '), node, links);
    }
    slotStyles(node, links);
  } else if ((node.type === 'mdxJsxFlowElement' || node.type === 'mdxJsxTextElement') && node.name) {
    for (const attribute of node.attributes) {
      if (attribute.type !== 'mdxJsxAttribute' || typeof attribute.value !== 'string') continue;
      // JSX takes `xlink:href` and `xlinkHref` alike.
      const written = attribute.name.replace(':', '').toLowerCase();
      if (urlAttributes.get(node.name)?.some((name) => name.toLowerCase() === written))
        attribute.value = slotAttribute(node.name, attribute.name, attribute.value, node, links);
    }
  }
}

function slotAttribute(tagName: string, name: string, value: string, node: Nodes, links: LinkFact[]): string {
  const embedded = tagName !== 'a' && tagName !== 'area';
  const slot = (url: string): string => {
    // As in `<use href="#shape">`, which must stay so on a page of differences too.
    if (embedded && url.startsWith('#')) return url;
    links.push({ url, embedded, ...rangeOf(node) });
    return urlSlot(url);
  };
  return /srcset/i.test(name) ? replaceSources(value, slot) : slot(value);
}

function slotStyles(element: Element, links: LinkFact[]): void {
  const slotCss = (css: string, pointAt: (offset: number) => Point): string =>
    replaceUrls(css, (url, offset) => {
      const [, path = '', ending = ''] = /^([^?#]*)(.*)$/s.exec(url) ?? [];
      if (namesNoFile.test(path)) return url;
      links.push({ url: path, embedded: true, ...pointAt(offset) });
      return cssUrlSlot(path) + ending;
    });

  const { style } = element.properties;
  if (typeof style === 'string') element.properties.style = slotCss(style, () => pointOf(element));
  const [text] = element.children;
  if (element.tagName !== 'style' || text?.type !== 'text') return;
  const css = text.value;
  text.value = slotCss(css, (offset) => pointIn(css, offset, pointOf(element)));
}

/** On its first line a `<style>` stands for what it holds. */
function pointIn(css: string, offset: number, start: Point): Point {
  const { line, column } = placeAt('', css, offset);
  return line === 1 ? start : { line: start.line + line - 1, column };
}
