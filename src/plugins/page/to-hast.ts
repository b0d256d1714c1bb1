import type { Element, ElementContent, Parents, Root } from 'hast';
import { raw } from 'hast-util-raw';
import type { Root as MarkdownRoot } from 'mdast';
import { defListHastHandlers } from 'mdast-util-definition-list';
import { toHast, type Options } from 'mdast-util-to-hast';
import { wordSlots } from './slots.ts';

export const hastOptions: Options = {
  handlers: defListHastHandlers,
  footnoteLabel: wordSlots('footnotes'),
  footnoteLabelProperties: { className: ['tt-unseen'] },
  footnoteBackLabel: wordSlots('backToText'),
};

const mdxTypes = [
  'mdxjsEsm',
  'mdxFlowExpression',
  'mdxTextExpression',
  'mdxJsxFlowElement',
  'mdxJsxTextElement',
] as const;

export function pageToHast(tree: MarkdownRoot): Root {
  const root = toHast(tree, { ...hastOptions, allowDangerousHtml: true, passThrough: [...mdxTypes] }) as Root;
  parseRawHtml(root);
  return root;
}

/**
 * Parses the author's HTML, one panel at a time: an element left open or closed twice then stays inside its
 * tab. tabtour's own elements wait outside the parser, which also saves it most of its work.
 */
function parseRawHtml(region: Root | Element): void {
  const own: { parent: Parents; index: number; element: Element }[] = [];
  let hasRaw = false;
  const search = (parent: Parents): void => {
    for (const [index, child] of parent.children.entries()) {
      if (child.type === 'raw') hasRaw = true;
      if (child.type !== 'element') continue;
      const name = Array.isArray(child.properties.className) ? child.properties.className[0] : undefined;
      if (!['tt-tabs', 'tt-panel', 'tt-details', 'tt-code'].includes(String(name))) search(child);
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
  const parsed = raw({
    type: 'root',
    children: [
      { type: 'element', tagName: 'div', properties: {}, children: [] },
      ...region.children.map(closeUnfinished),
    ],
  }) as Root;
  restore(parsed);
  region.children = parsed.children.slice(1) as ElementContent[];
}

/** `List<Title>` in prose would open an element whose content is not parsed, and so swallow the page. */
function closeUnfinished<Node extends Root['children'][number]>(node: Node): Node {
  if (node.type !== 'element') return node;
  const html = node.children.map((child) => (child.type === 'raw' ? child.value : '')).join('');
  node.children = node.children.map((child) => {
    const name =
      child.type === 'raw'
        ? /^<(title|textarea|script|style|xmp|iframe|noembed|noframes|plaintext|template|select)\b[^>]*>$/i.exec(
            child.value,
          )?.[1]
        : undefined;
    return name && child.type === 'raw' && !html.includes(`</${name}`)
      ? { type: 'text', value: child.value }
      : closeUnfinished(child);
  });
  return node;
}
