import type * as BeautifulMermaid from 'beautiful-mermaid';
import type { Element, Properties } from 'hast';
import { fromHtml } from 'hast-util-from-html';
import { toString } from 'hast-util-to-string';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { messageOf } from '../../diagnostics/failures.ts';
import { walkHast } from '../tree/walk.ts';
import { undisguise } from './labels.ts';
import { repair } from './repairs.ts';
import { CannotDraw, mostEdges, tooLarge } from './statements.ts';

/**
 * A diagram, rewritten in the part of Mermaid's language that beautiful-mermaid 1.1.3 reads correctly. That library
 * skips in silence whatever else it meets: it takes `A-->B` for one node, and `A --> B` before `B[Label]` loses the label.
 */
export interface Rewritten {
  lines: string[];
  /** Text that the drawing has to show. */
  labels: string[];
  /** Each has to be drawn. `properties` change its line. */
  edges: { from: string; to: string; properties?: Properties }[];
  /** What changes the shape of a node or subgraph, by its id. */
  shapes?: Map<string, Properties>;
  /** The diagram in words, for screen readers. */
  summary: string[];
}

/** Lays out and draws a diagram, and makes sure that nothing of it is missing. */
export function drawWithLibrary({ lines, labels, edges, shapes }: Rewritten): Element {
  if (edges.length > mostEdges || lines.length > 3 * mostEdges) throw tooLarge();
  const svg = render(lines.join('\n'));
  repair(svg);
  const undrawn = [...edges];
  const texts: string[] = [];
  walkHast(svg, (node) => {
    if (node.type === 'text') node.value = undisguise(node.value);
    if (node.type !== 'element') return;
    const { dataId, dataFrom, dataTo, dataEntity1, dataEntity2, className } = node.properties;
    if (node.tagName === 'text' || node.tagName === 'title') texts.push(undisguise(toString(node)));
    if (node.tagName === 'polyline') {
      const index = undrawn.findIndex(
        ({ from, to }) => from === (dataFrom ?? dataEntity1) && to === (dataTo ?? dataEntity2),
      );
      if (index >= 0) Object.assign(node.properties, undrawn.splice(index, 1)[0]?.properties);
    }
    for (const child of node.children)
      if (child.type === 'element' && child.tagName !== 'text' && child.tagName !== 'g')
        Object.assign(child.properties, shapes?.get(String(dataId)));
    // Its data attributes and class names could be taken for the site's own.
    const kept = Object.entries(node.properties).filter(
      ([name]) => !/^(?:data|style$|className$)/.test(name),
    );
    node.properties = Object.fromEntries(kept.map(([name, value]) => [name, shortened(value)]));
    if (String(className) === 'mono') node.properties.className = ['tt-diagram-code'];
    // The stylesheet fetches fonts from another host.
    node.children = node.children.filter((child) => child.type !== 'element' || child.tagName !== 'style');
  });

  const shown = withoutSpaces(texts.join(''));
  const lost = labels.find((label) => !shown.includes(withoutSpaces(label)));
  if (lost !== undefined) throw new CannotDraw(`'${lost}' would be missing from it`);
  if (undrawn.length > 0) throw new CannotDraw('one of its links would be missing');
  return svg;
}

function render(source: string): Element {
  // Loaded on first use, since it is large, and with require, so that rendering a page stays synchronous.
  const file = fileURLToPath(import.meta.resolve('beautiful-mermaid'));
  const { renderMermaidSVG } = createRequire(import.meta.url)(file) as typeof BeautifulMermaid;
  try {
    return fromHtml(renderMermaidSVG(source, { padding: 12 }), { fragment: true }).children[0] as Element;
  } catch (thrown) {
    throw new CannotDraw(`its layout failed (${messageOf(thrown)})`);
  }
}

/** Coordinates come with up to 15 decimals. */
function shortened(value: Properties[string]): Properties[string] {
  return typeof value === 'string' ? value.replace(/(\.\d\d)\d+/g, '$1') : value;
}

function withoutSpaces(text: string): string {
  return text.replace(/\s/g, '');
}
