import type { Element } from 'hast';
import { fromHtml } from 'hast-util-from-html';
import { createRequire } from 'node:module';
import type Temml from 'temml';
import { messageOf } from '../../diagnostics/failures.ts';
import { walkHast } from '../tree/walk.ts';

/** What is wrong with some TeX, and how far into it. */
export interface TexError {
  reason: string;
  offset: number;
}

const definesMacros = /\\(?:(?:re)?newcommand|providecommand|def|let)\b/;

/** Gives a function that turns one page's formulas into MathML. A macro that one defines holds in the later ones. */
export function createTexConverter(): (tex: string, isBlock: boolean) => Element[] | TexError {
  // Most sites never need to load it.
  const temml = createRequire(import.meta.url)('temml') as typeof Temml;
  // MathJax has this one, and Temml has not.
  const macros = { '\\mbox': '\\text{#1}' };
  return (tex, isBlock) => {
    let html: string;
    try {
      html = temml.renderToString(tex, { displayMode: isBlock, throwOnError: true, wrap: 'tex', macros });
    } catch (thrown) {
      return describe(thrown);
    }
    if (definesMacros.test(tex)) Object.assign(macros, macrosIn(tex, temml));
    const tree = fromHtml(html, { fragment: true });
    walkHast(tree, (node) => {
      // These are places in Temml's output, and not in the page.
      delete node.position;
      if (node.type === 'element') tidyStyle(node);
    });
    return tree.children.filter((node) => node.type === 'element');
  };
}

function macrosIn(tex: string, temml: typeof Temml): unknown {
  try {
    return temml.definePreamble(tex);
  } catch {
    // The formula leans on earlier macros, which a preamble cannot be given. A later use is then reported.
    return {};
  }
}

function describe(thrown: unknown): TexError {
  const hasPosition = thrown instanceof Error && 'position' in thrown;
  return {
    reason: messageOf(thrown)
      .replace(/ at (?:position \d+|end of input):[^]*/, '')
      .trim(),
    offset: hasPosition && typeof thrown.position === 'number' ? thrown.position : 0,
  };
}

/** The security policy names each style by its hash, so it is written as MDX's compiler would write it again. */
function tidyStyle({ tagName, properties }: Element): void {
  if (typeof properties.style !== 'string') return;
  const declarations = Array.from(properties.style.matchAll(/([\w-]+)\s*:\s*([^;]+)/g));
  const values = new Map(declarations.map(([, name, value = '']) => [name, value.trim()]));
  // The stylesheet has this one, so that most formulas need no style at all.
  if (tagName === 'math') values.delete('display');
  properties.style = Array.from(values, ([name, value]) => `${name}:${value}`).join(';') || undefined;
}
