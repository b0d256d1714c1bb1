import type { Html, Root, RootContent } from 'mdast';
import { findPackedCode } from '../../code/packed.ts';
import { holdsSpans, markdownStartTag } from '../../html/open-elements.ts';
import { positionWithin } from '../../report.ts';
import { rewrite } from '../../tree/walk.ts';
import type { ParseFragment } from '../fragments.ts';
import { withIndentedHtml } from './indented-html.ts';
import { endOfContent, findMarkdownRegion } from './markdown-regions.ts';

/** A stretch of raw HTML that is something else, and the nodes that take its place. */
interface Replacement {
  start: number;
  end: number;
  nodes: () => RootContent[];
}

/** Parses the Markdown that raw HTML holds: `markdown="1"` content, tab groups, and the results of Liquid's tags. */
export function parseHtmlContent(tree: Root, parse: ParseFragment): void {
  rewrite(tree, (children, parent) => {
    const isInline = parent.type === 'paragraph' || parent.type === 'tableCell';
    return withIndentedHtml(children).flatMap((node) =>
      node.type === 'html' ? split(node, isInline, parse) : node,
    );
  });
}

function split(whole: Html, isInline: boolean, parse: ParseFragment): RootContent[] {
  const pieces: RootContent[] = [];
  let node = whole;
  while (node.value) {
    const replacements = [
      packedCode(node),
      markdownElement(node, isInline, parse),
      markdownRegion(node, parse),
    ];
    const [first] = replacements
      .filter((replacement) => replacement !== undefined)
      .sort((a, b) => a.start - b.start);
    if (!first) return [...pieces, node];
    if (first.start > 0) pieces.push({ ...node, value: node.value.slice(0, first.start) });
    pieces.push(...first.nodes());
    node = { type: 'html', value: node.value.slice(first.end), position: positionWithin(node, first.end) };
  }
  return pieces;
}

function packedCode(node: Html): Replacement | undefined {
  const packed = findPackedCode(node.value);
  if (!packed) return undefined;
  const { lang, meta, value, start, end } = packed;
  return {
    start,
    end,
    nodes: () => [{ type: 'code', lang, meta, value, position: positionWithin(node, start) }],
  };
}

function markdownRegion(node: Html, parse: ParseFragment): Replacement | undefined {
  const region = findMarkdownRegion(node.value);
  if (!region) return undefined;
  const markdown = node.value.slice(region.start, region.end);
  return { ...region, nodes: () => parse(markdown, positionWithin(node, region.start)) };
}

/** The start tag of an element with a `markdown` attribute, and its content. */
function markdownElement(node: Html, isInline: boolean, parse: ParseFragment): Replacement | undefined {
  const tag = node.value.startsWith('<!--') ? null : markdownStartTag.exec(node.value);
  if (!tag) return undefined;
  const [written, element = '', before, , after] = tag;
  const from = tag.index + written.length;
  const end = isInline ? from : endOfContent(node.value, from, element);
  const nodes = (): RootContent[] => {
    const content = end > from ? parse(dedent(node.value.slice(from, end)), positionWithin(node, from)) : [];
    return [
      { type: 'html', value: `<${element}${before}${after}>`, position: positionWithin(node, tag.index) },
      ...content.flatMap((child): RootContent[] =>
        holdsSpans(tag) && child.type === 'paragraph' ? child.children : [child],
      ),
    ];
  };
  return { start: tag.index, end, nodes };
}

function dedent(markdown: string): string {
  const indent = /\n([ \t]*)\S/.exec(markdown)?.[1] ?? '';
  return markdown.replaceAll(`\n${indent}`, '\n').replace(/^[ \t]+/, '');
}
