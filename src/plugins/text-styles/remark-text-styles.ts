import type { Root, RootContent } from 'mdast';
import { toString } from 'mdast-util-to-string';
import type { Plugin } from 'unified';
import type { Dialect } from '../dialect.ts';
import { wrapInline } from '../tree/element.ts';
import { addPairedSyntax, type PairedSyntax } from '../tree/paired-syntax.ts';

/** Two characters around whole words, so that `a==1 or b==2` stays as it is. */
function aroundWords(character: string, tagName: string): PairedSyntax {
  const mark = `\\${character}`;
  return {
    starts: character,
    opening: new RegExp(String.raw`(?<![a-zA-Z\d${mark}])${mark}{2}(?![\s${mark}])`, 'y'),
    closing: new RegExp(String.raw`(?<![\s${mark}])${mark}{2}(?![a-zA-Z\d${mark}])`, 'y'),
    toNodes: (content) => [wrapInline(tagName, {}, content)],
  };
}

/** One character around text in which every space is escaped, so that `~/a and ~/b` stays as it is. */
function aroundOneWord(character: string, tagName: string): PairedSyntax {
  const mark = `\\${character}`;
  return {
    starts: character,
    opening: new RegExp(String.raw`(?<!${mark})${mark}(?![\s${mark}])`, 'y'),
    closing: new RegExp(String.raw`(?<![\s${mark}])${mark}(?!${mark})`, 'y'),
    toNodes: (content) =>
      /(?<!\\)\s/.test(toString(content))
        ? undefined
        : [wrapInline(tagName, {}, content.map(withSpacesUnescaped))],
  };
}

function withSpacesUnescaped(node: RootContent): RootContent {
  return node.type === 'text' ? { ...node, value: node.value.replaceAll('\\ ', ' ') } : node;
}

/** Reads `==highlights==`, `^^insertions^^`, `^superscripts^` and `~subscripts~`, as far as the dialect has them. */
export const remarkTextStyles: Plugin<[Dialect], Root> = function (dialect) {
  const syntaxes = [
    dialect.highlights && aroundWords('=', 'mark'),
    dialect.insertions && aroundWords('^', 'ins'),
    dialect.superscripts && aroundOneWord('^', 'sup'),
    dialect.subscripts && aroundOneWord('~', 'sub'),
  ].filter((syntax) => typeof syntax === 'object');
  if (syntaxes.length > 0) addPairedSyntax(this, syntaxes);
};
