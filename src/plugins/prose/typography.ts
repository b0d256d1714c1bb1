import type { Nodes, Root } from 'mdast';
import type { Plugin } from 'unified';

const opensQuote = /[\s([{<—–“‘\-/]/;
const dashes: Record<string, string | undefined> = { '--': '–', '---': '—' };

/** Curls quotes, and makes dashes and ellipses. `before` is the character that the text follows. */
export function smarten(text: string, before = ' '): string {
  return text.replace(/["']|\.\.\.|-{2,}/g, (found, at: number) => {
    const previous = text[at - 1] ?? before;
    const next = text[at + found.length] ?? '';
    if (found === '...') return '…';
    if (found.startsWith('-')) {
      // `--verbose` is a flag, which a reader may copy.
      const isFlag = /[\s(]/.test(previous) && /\w/.test(next);
      return (!isFlag && dashes[found]) || found;
    }
    const opens = opensQuote.test(previous) && !/\s/.test(next);
    if (found === '"') return opens ? '“' : '”';
    const isDecade = /^\d\ds/.test(text.slice(at + 1, at + 4));
    return opens && !isDecade ? '‘' : '’';
  });
}

const verbatim = /^<(\/?)(?:code|pre|kbd|samp|tt|script|style)\b/i;
const inline = new Set(['emphasis', 'strong', 'delete', 'link', 'linkReference']);

/** Applies `smarten` to a page's prose, as kramdown does. remark-smartypants 3.0 turns `--force` into `–force`. */
export const remarkTypography: Plugin<[], Root> = () => (tree) => {
  let before = ' ';
  let inCode = false;
  const visit = (node: Nodes): void => {
    if (node.type === 'text') {
      const written = node.value;
      if (!inCode) node.value = smarten(written, before);
      before = node.value.at(-1) ?? before;
    } else if (node.type === 'html') {
      const element = verbatim.exec(node.value);
      if (element) inCode = !element[1];
    } else if (!('children' in node)) {
      before = 'x';
    } else if (!isLiteral(node)) {
      if (!inline.has(node.type)) [before, inCode] = [' ', false];
      node.children.forEach(visit);
    }
  };
  visit(tree);
};

/** An address that shows as itself, or an MDX `<code>` element. */
function isLiteral(node: Nodes): boolean {
  if (node.type === 'link')
    return node.children[0]?.type === 'text' && node.url.endsWith(node.children[0].value);
  return (
    (node.type === 'mdxJsxTextElement' || node.type === 'mdxJsxFlowElement') && verbatim.test(`<${node.name}`)
  );
}
