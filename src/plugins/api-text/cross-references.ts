import type { Root, RootContent } from 'mdast';
import type { Plugin } from 'unified';
import { warning } from '../../diagnostics/diagnostic.ts';
import { positionWithin, reportTo } from '../report.ts';
import { rewrite } from '../tree/walk.ts';

/** Stands for a node that is not plain text, such as code. */
const otherNode = '\uFFFC';
/** `[text][name]` and `[name][]`, but not `rows[i][j]` or `[0][1]`. */
const reference = /(?<![\w\]])\[(?<text>[^[\]]+)\]\[(?!\d+\])[\w\uFFFC./:#-]*\]/dg;

/** Shows the text of each reference that has no definition. Its target is in API text, or in another site's. */
export const remarkCrossReferences: Plugin<[], Root> = () => (tree, file) => {
  if (!String(file).includes('][')) return;
  const found: RootContent['position'][] = [];

  rewrite(tree, (children) => {
    const pieces = children.map((node) => (node.type === 'text' ? node.value : otherNode));
    const matches = [...pieces.join('').matchAll(reference)];
    if (matches.length === 0) return children;
    const isSyntax = (offset: number): boolean => matches.some((match) => isAroundText(match, offset));

    let end = 0;
    return children.flatMap((node, index) => {
      const start = end;
      end += pieces[index]?.length ?? 0;
      if (node.type !== 'text') return isSyntax(start) ? [] : node;
      for (const match of matches) {
        if (match.index >= start && match.index < end) found.push(positionWithin(node, match.index - start));
      }
      const kept = node.value.split('').filter((_, at) => !isSyntax(start + at));
      return { ...node, value: kept.join('') };
    });
  });

  if (found.length === 0) return;
  const message = 'this cross-reference is shown as its text, with no link, as is any other in this page';
  const hint = 'Write it as a link, or give its name a definition such as [name]: address.';
  reportTo(file)({ position: found[0] }, warning('unsupported', message, hint));
};

/** Whether an offset lies in a reference, but outside its text. */
function isAroundText({ 0: written, index, indices }: RegExpExecArray, offset: number): boolean {
  const [from = 0, to = 0] = indices?.groups?.text ?? [];
  return offset >= index && offset < index + written.length && (offset < from || offset >= to);
}
