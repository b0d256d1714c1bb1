import type { Html, Root, RootContent } from 'mdast';
import { findPackedCode } from '../code/packed.ts';
import { pointOf, positionWithin } from '../report.ts';
import { rewrite } from '../walk.ts';
import type { ParseFragment } from './fragments.ts';
import { holdsSpans, markdownStartTag } from '../html/open-elements.ts';
import { withIndentedHtml } from './indented-html.ts';

/** Parses the Markdown that raw HTML holds: `markdown="1"` content, and the result of `{% highlight %}`. */
export function parseHtmlContent(tree: Root, parse: ParseFragment): void {
  rewrite(tree, (children, parent) =>
    withIndentedHtml(children).flatMap((node) =>
      node.type === 'html' && /markdown=|data-highlight=/.test(node.value)
        ? split(node, parent.type === 'paragraph' || parent.type === 'tableCell', parse)
        : [node],
    ),
  );
}

function split(whole: Html, isInline: boolean, parse: ParseFragment): RootContent[] {
  const pieces: RootContent[] = [];
  for (let node = whole; node.value;) {
    const packed = findPackedCode(node.value);
    const start = node.value.startsWith('<!--') ? null : markdownStartTag.exec(node.value);
    let taken: number;
    if (packed && !(start && start.index < packed.start)) {
      const { lang, value } = packed;
      pieces.push({ ...node, value: node.value.slice(0, packed.start) });
      pieces.push({ type: 'code', lang, value, position: positionWithin(node, packed.start) });
      taken = packed.end;
    } else if (start) {
      const [written, element = '', before, , after] = start;
      const from = start.index + written.length;
      taken = isInline ? from : endOfContent(node.value, from, element);
      pieces.push({ ...node, value: `${node.value.slice(0, start.index)}<${element}${before}${after}>` });
      const origin = pointOf({ position: positionWithin(node, from) });
      for (const child of taken > from ? parse(dedent(node.value.slice(from, taken)), origin) : []) {
        pieces.push(...(holdsSpans(start) && child.type === 'paragraph' ? child.children : [child]));
      }
    } else {
      return [...pieces, node];
    }
    node = { type: 'html', value: node.value.slice(taken), position: positionWithin(node, taken) };
  }
  return pieces;
}

function dedent(markdown: string): string {
  const indent = /\n([ \t]*)\S/.exec(markdown)?.[1] ?? '';
  return markdown.replaceAll(`\n${indent}`, '\n').replace(/^[ \t]+/, '');
}

/** Where the element whose content starts at `from` is closed, or the end if that is in a later block. */
function endOfContent(html: string, from: number, element: string): number {
  let depth = 1;
  for (const match of html.slice(from).matchAll(new RegExp(`<(/?)${element}\\b`, 'gi'))) {
    depth += match[1] ? -1 : 1;
    if (depth === 0) return from + match.index;
  }
  return html.length;
}
