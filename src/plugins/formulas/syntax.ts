import type { FormulaMarks } from '../dialect.ts';
import type { PatternSyntax } from '../tree/pattern-syntax.ts';

/** The TeX of a block. It never runs into a fence or another formula, so an opening mark that lacks its end takes little with it. */
const blockTex = String.raw`(?:\\[^]|(?!\$\$|\n[ \t>]*\x60{3})[^\\]){1,20000}?`;
/** The TeX in a run of text. It runs neither into code nor out of an HTML element. */
const inlineTex = String.raw`(?:\\[^]|(?!</[a-z]|\n\n)[^\\$\x60]){1,2000}?`;
const lineEnd = String.raw`[ \t]*(?![^\n])`;

const doubleDollar = [
  block('$', String.raw`\$\$(?!\$)${blockTex}\$\$`, 2),
  // `Outer$$Inner` is a name, and `$$10-$$20` are prices.
  inline('$', String.raw`(?<![\w$])\$\$${inlineTex}\$\$(?![\d$])`, 2, looksLikeTex),
];

const singleDollar = [
  // In `5 $ or 6 $` and in `$5 or $6` they are money.
  inline('$', String.raw`(?<!\$|\d (?=\$\s))\$${inlineTex}\$(?![\d$])`, 1, looksLikeTex),
  // GitHub's form for TeX that Markdown would act on.
  inline('$', String.raw`\$\x60[^\x60\n]{1,2000}\x60\$`, 2),
];

const latex = [
  block('\\', String.raw`\\\[(?:\\[^\]]|(?!\n\n)[^\\]){1,20000}\\\]`, 2),
  block('\\', String.raw`\\begin\{(?<name>[a-zA-Z]+\*?)\}${blockTex}\\end\{\k<name>\}`, 0),
  inline('\\', String.raw`\\\((?:\\[^)]|[^\\]){1,2000}\\\)`, 2),
  inline('\\', String.raw`\\(?:eq)?ref\{[^{}\s]+\}`, 0),
];

/** The ways to write a formula in a site, but for a `math` fence. */
export function formulaSyntaxes(marks: FormulaMarks): PatternSyntax[] {
  return [...doubleDollar, ...(marks.singleDollar ? singleDollar : []), ...(marks.latex ? latex : [])];
}

function block(starts: string, pattern: string, markSize: number): PatternSyntax {
  return {
    place: 'flow',
    starts,
    pattern: new RegExp(pattern + lineEnd, 'y'),
    toNode: (written) => ({ type: 'formula', markSize, value: between(written.trimEnd(), markSize) }),
  };
}

function inline(
  starts: string,
  pattern: string,
  markSize: number,
  accepts: (tex: string) => boolean = () => true,
): PatternSyntax {
  return {
    place: 'text',
    starts,
    pattern: new RegExp(pattern, 'y'),
    toNode(written) {
      const value = between(written, markSize);
      return accepts(value) ? { type: 'inlineFormula', markSize, value } : undefined;
    },
  };
}

function between(written: string, markSize: number): string {
  return written.slice(markSize, written.length - markSize);
}

/** Tells a formula from the prose between two signs that are money, or that are being talked about. */
function looksLikeTex(text: string): boolean {
  const isPadded = /^\s/.test(text);
  if (isPadded !== /\s$/.test(text) || /^[),;"'”’]|^\s*$/.test(text)) return false;
  const hasWords = /\p{L}{3}|\b(?:or|to|is|in|as)\b/u.test(text);
  return !isPadded || !hasWords || /[\\^_={}<>+]/.test(text);
}
