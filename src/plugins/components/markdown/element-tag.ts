import { fromHtml } from 'hast-util-from-html';
import { toString } from 'hast-util-to-string';
import type { Node } from 'mdast';
import type { JsxElement } from '../element.ts';
import { Brackets } from './brackets.ts';

/** One tag of an element in a `.md` page, before it is paired. */
export interface ElementTag extends Node {
  type: 'elementTag';
  name: string;
  role: 'start' | 'end' | 'whole';
  attributes: JsxElement['attributes'];
  written: string;
}

declare module 'mdast' {
  interface RootContentMap {
    elementTag: ElementTag;
  }
  interface PhrasingContentMap {
    elementTag: ElementTag;
  }
}

const voidElement = /^(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;
const plainAttribute = /^([\w:@#.-]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(?=\{)|([^\s"'{]+)))?/;

/** Reads a tag as JSX, or as HTML where that is looser. Gives nothing for text that is neither. */
export function parseElementTag(written: string): ElementTag | undefined {
  const [, slash, name, inside = '', selfClosing] =
    /^<(\/?)([a-z][\w.-]*)(?![^\s/>])([^]*?)(\/?)\s*>$/i.exec(written) ?? [];
  const attributes = parseAttributes(inside);
  if (!name || !attributes) return undefined;
  const role = slash ? 'end' : selfClosing || voidElement.test(name) ? 'whole' : 'start';
  return { type: 'elementTag', name, role, attributes, written };
}

function parseAttributes(text: string): JsxElement['attributes'] | undefined {
  const attributes: JsxElement['attributes'] = [];
  for (let rest = text.trim(); rest; rest = rest.trimStart()) {
    const [written = '', name, double, single, bare] = plainAttribute.exec(rest) ?? [];
    const plain = double ?? single ?? bare;
    rest = rest.slice(written.length);
    if (name && (plain !== undefined || !written.includes('='))) {
      attributes.push({ type: 'mdxJsxAttribute', name, value: plain === undefined ? null : decode(plain) });
      continue;
    }
    const value = betweenBraces(rest);
    if (value === undefined) return undefined;
    rest = rest.slice(value.length + '{}'.length);
    attributes.push(
      name
        ? { type: 'mdxJsxAttribute', name, value: { type: 'mdxJsxAttributeValueExpression', value } }
        : { type: 'mdxJsxExpressionAttribute', value },
    );
  }
  return attributes;
}

function betweenBraces(text: string): string | undefined {
  if (!text.startsWith('{')) return undefined;
  const brackets = new Brackets();
  for (let index = 0; index < text.length; index++) {
    brackets.take(text.charAt(index));
    if (!brackets.isOpen) return text.slice(1, index);
  }
  return undefined;
}

function decode(value: string): string {
  return value.replace(/&#?\w+;/g, (reference) => toString(fromHtml(reference, { fragment: true })));
}
