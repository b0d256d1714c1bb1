import type { Element, ElementContent, Nodes, Root } from 'hast';
import { toHtml } from 'hast-util-to-html';

/** The elements that most of a page is made of. HTML has no special rule for writing any of them. */
const common = new Set(['span', 'code', 'pre', 'div', 'p', 'button', 'ul', 'ol', 'li', 'strong', 'em']);
const mostRemembered = 5000;
const startTags = new Map<string, string>();

/**
 * Gives what `toHtml` gives. That spends most of its time on attributes, and pages repeat the same few, so here it
 * writes each start tag only once. docs/performance.md gives the gain.
 */
export function htmlOf(nodes: Root | ElementContent[]): string {
  let html = '';
  for (const node of Array.isArray(nodes) ? nodes : nodes.children) {
    if (node.type === 'text' && !/[&<]/.test(node.value)) html += node.value;
    else if (node.type !== 'element' || !common.has(node.tagName)) html += write(node);
    else html += `${startTagOf(node)}${htmlOf(node.children)}</${node.tagName}>`;
  }
  return html;
}

function startTagOf(element: Element): string {
  const key = element.tagName + JSON.stringify(element.properties);
  const known = startTags.get(key);
  if (known) return known;
  if (startTags.size === mostRemembered) startTags.clear();
  const tag = write({ ...element, children: [] }).slice(0, -`</${element.tagName}>`.length);
  startTags.set(key, tag);
  return tag;
}

function write(node: Nodes): string {
  // A rehype plugin of the user's may have added raw HTML.
  return toHtml(node, { allowDangerousHtml: true });
}
