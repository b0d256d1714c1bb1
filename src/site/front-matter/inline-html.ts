import type { ElementContent, RootContent } from 'hast';
import { fromHtml } from 'hast-util-from-html';
import { toHtml } from 'hast-util-to-html';
import { h } from 'hastscript';

const kept = new Set([
  'b',
  'br',
  'code',
  'del',
  'em',
  'i',
  'kbd',
  'mark',
  's',
  'small',
  'strong',
  'sub',
  'sup',
]);
const withoutWords = new Set(['script', 'style', 'svg', 'template']);

/**
 * A line of front matter that may hold HTML, with only its words, emphasis and links left. `resolve` gives each
 * link's address, or nothing to leave only its words.
 */
export function inlineHtml(written: string, resolve: (url: string) => string | undefined): string {
  const clean = (node: RootContent): ElementContent[] => {
    if (node.type === 'text') return [node];
    if (node.type !== 'element' || withoutWords.has(node.tagName)) return [];
    const children = node.children.flatMap(clean);
    const { href: url } = node.properties;
    const href = node.tagName === 'a' && typeof url === 'string' ? resolve(url) : undefined;
    if (href !== undefined) return [h('a', { href }, children)];
    return kept.has(node.tagName) ? [h(node.tagName, children)] : children;
  };
  return toHtml(fromHtml(written.trim(), { fragment: true }).children.flatMap(clean));
}
