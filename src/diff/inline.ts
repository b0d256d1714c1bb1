import type { Element, ElementContent } from 'hast';
import { toString } from 'hast-util-to-string';
import type { TargetOf } from './blocks.ts';

/** Elements that are compared whole. */
const atoms = new Set(['img', 'svg', 'math', 'video', 'audio', 'iframe', 'object', 'input', 'br', 'hr']);

export function isAtom(element: Element): boolean {
  return atoms.has(element.tagName);
}

/** A word, a sign, an image, or where a link leads. */
export interface Token {
  /** Empty for white space. */
  key: string;
  node: ElementContent;
  /** The inline elements around it, from the outermost. */
  within: Element[];
  /** Set for where a link leads, which shows only if nothing else about the link has changed. */
  isAddress?: boolean;
}

/** In scripts that are written without spaces, each letter counts as a word. */
const unspaced = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]`;
const versionNumber = String.raw`\d+(?:\.\d+)+`;
const word = new RegExp(String.raw`${versionNumber}|[[\p{L}\p{M}\p{N}_]--${unspaced}]+|\s+|[^]`, 'gv');
const unspacedLetter = new RegExp(unspaced, 'gv');

export function withSpaces(text: string): string {
  return text.replace(unspacedLetter, ' $& ');
}

export function tokensOf(nodes: ElementContent[], targetOf: TargetOf, within: Element[] = []): Token[] {
  return nodes.flatMap((node): Token[] => {
    if (node.type === 'text')
      return Array.from(node.value.matchAll(word), ([value]) => ({
        key: value.trim(),
        node: { type: 'text', value },
        within,
      }));
    if (node.type !== 'element') return [];
    if (isAtom(node)) return [{ key: atomKeyOf(node, targetOf), node, within }];
    const inside = tokensOf(node.children, targetOf, [...within, node]);
    const { href } = node.properties;
    if (typeof href !== 'string') return inside;
    return [
      ...inside,
      { key: `→${targetOf(href)}`, node: { type: 'text', value: href }, within, isAddress: true },
    ];
  });
}

/** Quicker than the tokens, and equal only where they would be. */
export function inlineKeyOf(nodes: ElementContent[], targetOf: TargetOf): string {
  const keys = nodes.map((node) => {
    if (node.type !== 'element') return node.type === 'text' ? node.value : '';
    if (isAtom(node)) return atomKeyOf(node, targetOf);
    const { href } = node.properties;
    return inlineKeyOf(node.children, targetOf) + (typeof href === 'string' ? `→${targetOf(href)}` : '');
  });
  return keys.join('');
}

function atomKeyOf(element: Element, targetOf: TargetOf): string {
  // Where a line breaks is no change.
  if (element.tagName === 'br') return '';
  const { src, data, checked, points } = element.properties;
  const source = src ?? data;
  const parts = element.children.map((child) =>
    child.type === 'element' ? atomKeyOf(child, targetOf) : toString(child).trim(),
  );
  return `<${[element.tagName, typeof source === 'string' && targetOf(source), checked, points, ...parts].filter(Boolean).join(' ')}>`;
}

/** Puts tokens back into the elements that they came from. */
export function nodesOf(tokens: Token[], depth = 0): ElementContent[] {
  const nodes: ElementContent[] = [];
  for (let start = 0; start < tokens.length;) {
    const { node, within } = tokens[start] as Token;
    const parent = within[depth];
    let end = start + 1;
    while (parent && tokens[end]?.within[depth] === parent) end++;
    nodes.push(parent ? { ...parent, children: nodesOf(tokens.slice(start, end), depth + 1) } : node);
    start = end;
  }
  return nodes;
}
