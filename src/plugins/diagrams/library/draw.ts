import type * as BeautifulMermaid from 'beautiful-mermaid';
import type { Element, Properties } from 'hast';
import { fromHtml } from 'hast-util-from-html';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { messageOf } from '../../../diagnostics/failures.ts';
import { walkHast } from '../../tree/walk.ts';
import { CannotDraw, checkCount } from '../statements.ts';
import { checkLayout, checkTexts } from './check.ts';
import { unescapeText, type LibraryInput } from './input.ts';
import { childrenOf, partsOf, type Box } from './parts.ts';
import { repair } from './repairs.ts';

/** Has beautiful-mermaid lay out and draw a diagram. Throws unless all of it is there, and in its place. */
export function drawWithLibrary(input: LibraryInput): Element {
  checkCount(input.edges.length, 'links');
  checkCount(input.boxes.size, 'boxes');
  try {
    return drawChecked(input);
  } catch (thrown) {
    if (!(thrown instanceof CannotDraw) || !input.fallback) throw thrown;
    return drawChecked({ ...input, lines: input.fallback });
  }
}

function drawChecked(input: LibraryInput): Element {
  const svg = render(input.lines.join('\n'));
  // The layout may fail without throwing.
  if (Number.isNaN(Number(svg.properties.width) + Number(svg.properties.height)))
    throw new CannotDraw('its layout failed');
  const parts = partsOf(svg, input);
  repair(svg, parts, input.axis);
  checkLayout(parts);
  parts.boxes.forEach(applyStyle);
  cleanUp(svg);
  checkTexts(svg, input.labels);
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

function applyStyle({ element, properties }: Box): void {
  for (const shape of childrenOf(element, /^(?!text$|g$)/)) Object.assign(shape.properties, properties);
}

/** Leaves only what belongs in a page. */
function cleanUp(svg: Element): void {
  walkHast(svg, (node) => {
    if (node.type === 'text') node.value = unescapeText(node.value);
    if (node.type !== 'element') return;
    const isCode = String(node.properties.className) === 'mono';
    // Its data attributes and class names could be taken for the site's own.
    const kept = Object.entries(node.properties).filter(
      ([name]) => !/^(?:data|style$|className$)/.test(name),
    );
    node.properties = Object.fromEntries(kept.map(([name, value]) => [name, shortened(value)]));
    if (isCode) node.properties.className = ['tt-diagram-code'];
    // Its stylesheet (theme.ts) fetches fonts from another host.
    node.children = node.children.filter((child) => child.type !== 'element' || child.tagName !== 'style');
  });
}

/** Coordinates come with up to 15 decimals. */
function shortened(value: Properties[string]): Properties[string] {
  return typeof value === 'string' ? value.replace(/(\.\d\d)\d+/g, '$1') : value;
}
