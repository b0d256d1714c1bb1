import type { Element, Parents, Root } from 'hast';
import { raw } from 'hast-util-raw';
import { VFile } from 'vfile';

/** The parser keeps positions only when it is given a file, whatever the file holds. */
const file = new VFile();
const ownClasses = ['tt-tabs', 'tt-panel', 'tt-details', 'tt-code'];
const unparsedElement =
  /^<(title|textarea|script|style|xmp|iframe|noembed|noframes|plaintext|template|select)\b[^>]*>$/i;
const selfClosed = /<(a|b|i|p|span|div|iframe|script)(\s[^<>]*)?\/>/gi;

/**
 * Parses the author's HTML, one panel at a time: an element left open or closed twice then stays inside its
 * tab. tabtour's own elements wait outside the parser, which also saves it most of its work.
 */
export function parseRawHtml(region: Root | Element): void {
  const own: { parent: Parents; index: number; element: Element }[] = [];
  let hasRaw = false;
  const search = (parent: Parents): void => {
    for (const [index, child] of parent.children.entries()) {
      if (child.type === 'raw') hasRaw = true;
      if (child.type !== 'element') continue;
      const name = Array.isArray(child.properties.className) ? child.properties.className[0] : undefined;
      if (!ownClasses.includes(String(name))) search(child);
      else {
        own.push({ parent, index, element: child });
        if (name !== 'tt-code') parseRawHtml(child);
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
  closeElements(region);
  const parsed = raw(
    {
      type: 'root',
      children: [{ type: 'element', tagName: 'div', properties: {}, children: [] }, ...region.children],
    },
    { file },
  ) as Root;
  restore(parsed);
  region.children = parsed.children.slice(1);
}

/**
 * Keeps an element from swallowing the page: `<a name="x"/>`, which HTML leaves open, and `List<Title>` in
 * prose, which opens an element whose content is not parsed.
 */
function closeElements(parent: Parents): void {
  let html: string | undefined;
  for (const [index, child] of parent.children.entries()) {
    if (child.type === 'element') closeElements(child);
    if (child.type !== 'raw') continue;
    child.value = child.value.replace(selfClosed, '<$1$2></$1>');
    const name = unparsedElement.exec(child.value)?.[1];
    if (!name) continue;
    html ??= parent.children.map((sibling) => (sibling.type === 'raw' ? sibling.value : '')).join('');
    if (!html.includes(`</${name}`)) parent.children[index] = { type: 'text', value: child.value };
  }
}
