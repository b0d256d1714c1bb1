import type { Element, Root } from 'hast';
import { toString } from 'hast-util-to-string';
import { h } from 'hastscript';
import type { Plugin } from 'unified';
import { warning } from '../../diagnostics/diagnostic.ts';
import { readFenceInfo } from '../code/fences/fence-info.ts';
import { pointOf, reportTo, type Point } from '../report.ts';
import { walkHast } from '../tree/walk.ts';
import { createTexConverter } from './mathml.ts';
import { numberEquations } from './numbers.ts';

declare module 'vfile' {
  interface DataMap {
    /** Set for a page with formulas: the values of their `style` attributes. */
    formulaStyles: string[];
  }
}

interface Source {
  /** The `pre` or `code` that holds the TeX. */
  element: Element;
  /** Where the TeX starts. */
  start: Point;
}

/** An inline formula with more TeX than this may be wider than a phone, and so may scroll. */
const longestUnscrolled = 60;

/** Turns into MathML the formulas that no plugin of the site's own has taken. A wrong one stays as code. */
export const rehypeFormulas: Plugin<[], Root> = () => (tree, file) => {
  const sources = findFormulas(tree);
  if (sources.length === 0) return;
  const report = reportTo(file);
  const convert = createTexConverter();

  const formulas: Element[] = [];
  for (const { element, start } of sources) {
    const tex = toString(element);
    const isBlock = element.tagName === 'pre';
    const result = convert(tex, isBlock);
    if (Array.isArray(result)) {
      const scrolls = isBlock || tex.length > longestUnscrolled;
      const wrapper = h(
        isBlock ? 'div.tt-formula' : 'span.tt-formula',
        { id: element.data?.block?.data?.hProperties?.id, tabIndex: scrolls ? 0 : undefined },
        result,
      );
      formulas.push(Object.assign(element, wrapper, { data: undefined }));
      continue;
    }
    const point = pointIn(tex, result.offset, start, pointOf(element).column);
    const message = `this formula is shown as code, since it cannot be read: ${result.reason}`;
    const hint = 'Correct its TeX. If it is no formula, put a backslash before its first mark.';
    report({ position: { start: point, end: point } }, warning('formula', message, hint));
    const code = h('code', tex.trim());
    Object.assign(element, isBlock ? h('pre', code) : code, { data: undefined });
  }

  numberEquations(formulas, (label, formula) => {
    const message = `no numbered equation in this page has the label '${label}'`;
    report(
      formula,
      warning('formula', message, 'Add \\label{…} to an equation that has a number or a \\tag.'),
    );
  });
  file.data.formulaStyles = stylesIn(formulas);
};

function findFormulas(tree: Root): Source[] {
  const sources: Source[] = [];
  walkHast(tree, (element) => {
    if (element.type !== 'element') return true;
    const { line, column } = pointOf(element);
    const code = element.tagName === 'pre' ? element.children[0] : element;
    const markSize = code?.type === 'element' ? code.properties.dataFormula : undefined;
    const fence = element.data?.block;
    if (markSize !== undefined) sources.push({ element, start: { line, column: column + Number(markSize) } });
    else if (fence && readFenceInfo(fence).language === 'math')
      sources.push({ element, start: { line: line + 1, column } });
    return element.tagName !== 'pre';
  });
  return sources;
}

/** The point of an offset in some TeX, whose later lines start at the column `margin`. */
function pointIn(tex: string, offset: number, start: Point, margin: number): Point {
  const lines = tex.slice(0, Math.min(offset, tex.trimEnd().length)).split('\n');
  const column = (lines.length > 1 ? margin : start.column) + (lines.at(-1)?.length ?? 0);
  return { line: start.line + lines.length - 1, column };
}

function stylesIn(formulas: Element[]): string[] {
  const styles = new Set<string>();
  for (const formula of formulas) {
    walkHast(formula, (node) => {
      if (node.type === 'element' && typeof node.properties.style === 'string')
        styles.add(node.properties.style);
    });
  }
  return [...styles];
}
