import type { Element, Parents, Root } from 'hast';
import { raw } from 'hast-util-raw';
import { htmlTagNames } from 'html-tag-names';
import type { Plugin } from 'unified';
import { VFile } from 'vfile';
import { mdxNodeTypes } from '../mdx/javascript.ts';

/** The parser keeps positions only when it is given a file, whatever the file holds. */
const file = new VFile();
const unparsedElement =
  /^<(title|textarea|script|style|xmp|iframe|noembed|noframes|plaintext|template|select)\b[^>]*>$/i;
const selfClosed = /<(a|b|i|p|span|div|iframe|script|[a-z]\w*-[\w-]+)(\s[^<>]*)?\/>/gi;

export const rehypeRawHtml: Plugin<[], Root> = () => (tree, source) => parseRawHtml(tree, String(source));

/** Whether it is a code block, or another block of tabtour's own. */
function staysOutside(node: Element): boolean {
  const [className] = [node.properties.className].flat();
  return node.data?.block !== undefined || (node.tagName !== 'span' && String(className).startsWith('tt-'));
}

/**
 * Parses the author's HTML, one panel at a time: an element left open or closed twice then stays inside its
 * tab. tabtour's own elements wait outside the parser, which also saves it most of its work.
 */
function parseRawHtml(region: Root | Element, source: string): void {
  const own: { parent: Parents; index: number; element: Element }[] = [];
  let hasRaw = false;
  const search = (parent: Parents): void => {
    for (const [index, child] of parent.children.entries()) {
      if (child.type === 'raw') hasRaw = true;
      if (child.type !== 'element') continue;
      if (!staysOutside(child)) search(child);
      else {
        own.push({ parent, index, element: child });
        parseRawHtml(child, source);
      }
    }
  };
  search(region);
  if (!hasRaw) return;

  for (const [number, { parent, index }] of own.entries()) {
    parent.children[index] = {
      type: 'element',
      tagName: 'div',
      properties: { dataStandIn: number },
      children: [],
    };
  }
  const restore = (parent: Parents): void => {
    for (const [index, child] of parent.children.entries()) {
      if (child.type !== 'element') continue;
      const element = own[Number(child.properties.dataStandIn)]?.element;
      if (element) parent.children[index] = element;
      else restore(child);
    }
  };
  // Outside a real element, a leading <td> or <html> would change the parser's mode.
  closeElements(region, source);
  const parsed = raw(
    {
      type: 'root',
      children: [{ type: 'element', tagName: 'div', properties: {}, children: [] }, ...region.children],
    },
    { file, passThrough: [...mdxNodeTypes] },
  ) as Root;
  restore(parsed);
  region.children = parsed.children.slice(1);
}

/**
 * Keeps an element from swallowing the page: `<a name="x"/>`, which HTML leaves open, and `List<Title>` in
 * prose, which opens an element whose content is not parsed.
 */
function closeElements(parent: Parents, source: string): void {
  let html: string | undefined;
  for (const [index, child] of parent.children.entries()) {
    if (child.type === 'element') closeElements(child, source);
    if (child.type !== 'raw') continue;
    child.value = child.value.replace(selfClosed, '<$1$2></$1>');
    if (isProse(child.value, source)) {
      parent.children[index] = { type: 'text', value: child.value };
      continue;
    }
    const name = unparsedElement.exec(child.value)?.[1];
    if (!name) continue;
    html ??= parent.children.map((sibling) => (sibling.type === 'raw' ? sibling.value : '')).join('');
    if (!html.includes(`</${name}`)) parent.children[index] = { type: 'text', value: child.value };
  }
}

/** Whether a tag is the `<String>` of `Vec<String>` or a placeholder such as `<your name>`, which a browser would hide. */
export function isProse(tag: string, source: string): boolean {
  const name = /^<([a-z]\w*)[\w ]*>$/i.exec(tag)?.[1];
  if (name === undefined || source.includes(`</${name}`)) return false;
  // A browser drops the tags of a document's frame from its body.
  return !htmlTagNames.includes(name.toLowerCase()) || /^<(?:html|head|body)>$/.test(tag);
}
