import type { Root as HastRoot } from 'hast';
import { toString } from 'hast-util-to-string';
import type { Root, RootContent } from 'mdast';
import type { Plugin } from 'unified';
import type { Highlighter } from '../code/shiki/highlighter.ts';
import type { Dialect } from '../dialect.ts';
import { extendParser } from '../tree/extend-parser.ts';
import { rewrite, walkHast } from '../tree/walk.ts';

const withLanguage = /^(?:#!|:::)(?<language>[\w#.+-]+)\s+(?<code>\S[^]*)$/;

/** Takes the `#!python` off inline code. It is part of parsing, so that a page's title lacks it too. */
export const remarkInlineLanguages: Plugin<[Dialect], Root> = function ({ formulas }) {
  const read = (node: RootContent): RootContent => {
    if (node.type !== 'inlineCode') return node;
    const { language, code } = withLanguage.exec(node.value)?.groups ?? {};
    if (!language || !code) return node;
    if (language === 'math' && formulas)
      return { type: 'inlineFormula', value: code, markSize: '`#!math '.length, position: node.position };
    return { ...node, value: code, data: { hProperties: { dataLanguage: language.toLowerCase() } } };
  };
  extendParser(this, [], [{ transforms: [(tree) => rewrite(tree, (children) => children.map(read))] }]);
};

/** Colours the inline code that names its language. */
export const rehypeInlineLanguages: Plugin<[{ highlighter: Highlighter }], HastRoot> =
  ({ highlighter }) =>
  (tree) => {
    walkHast(tree, (node) => {
      if (node.type !== 'element') return true;
      const language = node.properties.dataLanguage;
      if (node.tagName === 'code' && typeof language === 'string')
        node.children =
          highlighter.highlight(toString(node), language, '').lines[0]?.children ?? node.children;
      return node.tagName !== 'pre';
    });
  };
