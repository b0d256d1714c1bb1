import type { Element, ElementContent, Text } from 'hast';
import { addClassToHast, type ThemeRegistration } from 'shiki/core';

/** Each kind of token, and the TextMate scopes that belong to it. The stylesheet gives the kinds their colours. */
const scopes = {
  comment: ['comment', 'punctuation.definition.comment'],
  keyword: [
    'keyword',
    'storage',
    'variable.language',
    'entity.name.tag',
    'markup.heading',
    'punctuation.definition.template-expression',
  ],
  string: ['string', 'punctuation.definition.string', 'markup.inline.raw'],
  number: ['constant', 'support.constant'],
  type: [
    'entity.name.class',
    'entity.name.type',
    'entity.other.inherited-class',
    'support.type',
    'support.class',
    'storage.type.java',
    'storage.type.generic.java',
    'storage.type.object.array.java',
    'entity.other.attribute-name',
  ],
  name: ['entity.name.function', 'support.function', 'entity.name.command'],
  added: ['markup.inserted'],
  removed: ['markup.deleted'],
  plain: [
    'keyword.operator',
    'meta.template.expression',
    'meta.embedded',
    'string.unquoted.argument',
    'storage.modifier.import',
    'storage.modifier.package',
  ],
};

/** A theme whose "colours" are class names, so that one pass serves the light and the dark theme. */
export const classTheme: ThemeRegistration = {
  name: 'classes',
  type: 'light',
  fg: 'tt-plain',
  bg: 'tt-plain',
  settings: Object.entries(scopes).map(([kind, scope]) => ({
    scope,
    settings: { foreground: `tt-${kind}` },
  })),
};

/** Turns the "colours" in Shiki's output into class names. Plain tokens become text, and like neighbours are joined. */
export function withClassesForColors(element: Element): Element {
  const children: ElementContent[] = [];
  for (const child of element.children) {
    const node = child.type === 'element' ? convertElement(child) : child;
    const previous = children.at(-1);
    const [left, right] = [previous && tokenOf(previous), tokenOf(node)];
    if (left && right && left.className === right.className) left.text.value += right.text.value;
    else children.push(node);
  }
  element.children = children;
  return element;
}

function convertElement(element: Element): ElementContent {
  const { style, ...others } = element.properties;
  const color = /^color:(tt-\w+)$/.exec(String(style))?.[1];
  if (color) element.properties = others;
  if (color && color !== 'tt-plain') addClassToHast(element, color);
  const [text, more] = element.children;
  const isBare = element.tagName === 'span' && Object.keys(element.properties).length === 0;
  return isBare && text?.type === 'text' && !more ? text : withClassesForColors(element);
}

/** The text and the colour of a node that is no more than those. */
function tokenOf(node: ElementContent): { text: Text; className: string } | undefined {
  if (node.type === 'text') return { text: node, className: '' };
  if (node.type !== 'element' || Object.keys(node.properties).length !== 1) return undefined;
  const [text, more] = node.children;
  const className = String(node.properties.class);
  return text?.type === 'text' && !more && /^tt-\w+$/.test(className) ? { text, className } : undefined;
}
