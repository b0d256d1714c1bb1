import type { Html, Root, RootContent } from 'mdast';
import { positionWithin, pointOf } from '../report.ts';
import { rewrite, walk } from '../walk.ts';
import { holdsSpans, markdownStartTag, openElements } from './html-depth.ts';

const highlighted = /<pre data-highlight="([^"]*)" data-code="([^"]*)"><\/pre>/;

/** Parses the Markdown that raw HTML holds: `markdown="1"` content, and the result of `{% highlight %}`. */
export function parseHtmlContent(tree: Root, parse: (markdown: string) => Root): void {
  const definitions: string[] = [];
  walk(tree, (node) => {
    if (node.type === 'definition') definitions.push(`[${node.label}]: x`);
    if (node.type === 'footnoteDefinition') definitions.push(`[^${node.label}]: x`);
  });

  function parseAt(node: Html, start: number, end: number): RootContent[] {
    const written = node.value.slice(start, end);
    const indent = /\n([ \t]*)\S/.exec(written)?.[1] ?? '';
    const markdown = written.replaceAll(`\n${indent}`, '\n').replace(/^[ \t]+/, '');
    // A reference is only a link if the parser has seen its definition.
    const known = markdown.includes('[') ? `\n\n${definitions.join('\n\n')}` : '';
    const inner = parse(markdown + known);
    const children = inner.children.filter((child) => (child.position?.start.offset ?? 0) < markdown.length);
    const origin = pointOf({ position: positionWithin(node, start) });
    walk(inner, (child) => {
      const { line, column } = pointOf(child);
      const at = { line: origin.line + line - 1, column: line === 1 ? origin.column + column - 1 : column };
      child.position = {
        start: at,
        end: { line: origin.line + (child.position?.end.line ?? 1) - 1, column: 1 },
      };
    });
    return children;
  }

  function split(whole: Html, isInline: boolean): RootContent[] {
    const pieces: RootContent[] = [];
    for (let node = whole; node.value;) {
      const code = highlighted.exec(node.value);
      const start = node.value.startsWith('<!--') ? null : markdownStartTag.exec(node.value);
      let taken: number;
      if (code && !(start && start.index < code.index)) {
        const [lang, value = ''] = code
          .slice(1)
          .map((text) => new URLSearchParams(`_=${text}`).get('_') ?? '');
        pieces.push({ ...node, value: node.value.slice(0, code.index) });
        pieces.push({ type: 'code', lang, value, position: positionWithin(node, code.index) });
        taken = code.index + code[0].length;
      } else if (start) {
        const from = start.index + start[0].length;
        taken = isInline ? from : endOfContent(node.value, from, start[1] ?? '');
        pieces.push({
          ...node,
          value: `${node.value.slice(0, start.index)}<${start[1]}${start[2]}${start[4]}>`,
        });
        const inner = taken > from ? parseAt(node, from, taken) : [];
        pieces.push(
          ...inner.flatMap((child): RootContent[] =>
            holdsSpans(start) && child.type === 'paragraph' ? child.children : [child],
          ),
        );
      } else {
        return [...pieces, node];
      }
      node = { type: 'html', value: node.value.slice(taken), position: positionWithin(node, taken) };
    }
    return pieces;
  }

  rewrite(tree, (children, parent) => {
    let depth = 0;
    return children.flatMap((child) => {
      // After a blank line, CommonMark takes the indented rows of an HTML table for code.
      const isIndentedHtml =
        child.type === 'code' && child.data?.indented && depth > 0 && /^\s*<[a-z/!]/i.test(child.value);
      const node: RootContent = isIndentedHtml
        ? { type: 'html', value: child.value, position: child.position }
        : child;
      if (node.type !== 'html') return [node];
      // Indented code is meant inside an element that holds Markdown.
      depth = opensMarkdownAtEnd(node.value) ? 0 : Math.max(0, depth + openElements(node.value));
      return /markdown=|data-highlight=/.test(node.value) ? split(node, parent.type === 'paragraph') : [node];
    });
  });
}

function opensMarkdownAtEnd(html: string): boolean {
  return markdownStartTag.test(html.slice(html.lastIndexOf('<')));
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
