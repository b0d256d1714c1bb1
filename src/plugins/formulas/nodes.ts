import type { Element } from 'hast';
import { h } from 'hastscript';
import type { Literal } from 'mdast';

/** Its value is all the TeX between its marks, with the white space, so that a mistake in it can be placed. */
interface Formula<Type extends string> extends Literal {
  type: Type;
  /** How many characters stand before the value. */
  markSize: number;
}

export type BlockFormula = Formula<'formula'>;
export type InlineFormula = Formula<'inlineFormula'>;

declare module 'mdast' {
  interface RootContentMap {
    formula: BlockFormula;
    inlineFormula: InlineFormula;
  }
  interface PhrasingContentMap {
    inlineFormula: InlineFormula;
  }
}

/** The elements that remark-math makes, so that a site's own rehype-katex or rehype-mathjax takes them. */
export function formulaToHast({ type, value, markSize, position }: BlockFormula | InlineFormula): Element {
  const className = ['language-math', type === 'formula' ? 'math-display' : 'math-inline'];
  const code = { ...h('code', { className, dataFormula: markSize }, value), position };
  return type === 'formula' ? { ...h('pre', code), position } : code;
}
