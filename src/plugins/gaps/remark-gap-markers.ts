import { toHtml } from 'hast-util-to-html';
import type { Root, RootContent, Text } from 'mdast';
import type { Plugin } from 'unified';
import { markers } from '../markers.ts';
import { changeStrings } from '../page/literals.ts';
import { rewrite } from '../tree/walk.ts';
import { anyGapMarker, nameIn, replaceGapMarkers } from './marker.ts';
import { gap, gapElement } from './markup.ts';

const tagOrVerbatim =
  /(<!--[^]*?-->|<(?:script|style|textarea)\b[^]*?<\/(?:script|style|textarea)>|<[^<>]*>)/i;

/** Makes gaps of the markers that preprocessors have left. Where no element can stand, a marker becomes its name. */
export const remarkGapMarkers: Plugin<[], Root> = () => (tree, file) => {
  if (!String(file).includes(markers.gapStart)) return;
  // Whole paragraphs first, since their text would otherwise have become an inline gap by then.
  rewrite(tree, (children) => children.map(asBlockGap));
  rewrite(tree, (children) =>
    children.flatMap((node) => {
      if (node.type === 'html') return { ...node, value: withGapsInHtml(node.value) };
      return node.type === 'text' ? withInlineGaps(node) : node;
    }),
  );
  changeStrings(tree, (value) => replaceGapMarkers(value, (name) => name));
};

function asBlockGap(node: RootContent): RootContent {
  const [text, more] = node.type === 'paragraph' ? node.children : [];
  if (text?.type !== 'text' || more) return node;
  const [match] = text.value.matchAll(anyGapMarker);
  return match?.[0] === text.value
    ? { ...gap(nameIn(match[1] ?? ''), 'block'), position: node.position }
    : node;
}

function withInlineGaps(text: Text): RootContent[] {
  return text.value
    .split(anyGapMarker)
    .map((value, index) => (index % 2 === 0 ? { ...text, value } : gap(nameIn(value), 'inline')));
}

function withGapsInHtml(html: string): string {
  const asElement = (name: string): string => toHtml(gapElement(name, 'inline'));
  const asText = (name: string): string => name.replace(/[&<>"']/g, (found) => `&#${found.charCodeAt(0)};`);
  return html
    .split(tagOrVerbatim)
    .map((piece, index) => replaceGapMarkers(piece, index % 2 === 0 ? asElement : asText))
    .join('');
}
