import type { Nodes } from 'mdast';
import type { Dialect } from '../../../plugins/dialect.ts';
import { withIndentedHtml } from '../../../plugins/kramdown/html/indented-html.ts';
import { parseOutline } from '../../pages/outline.ts';

const codeElement = /<(pre|code|script|style)\b[^<>]*>|\{%-?\s*(highlight)\b/gi;
const rawBeforeFence = /(\{%-?\s*raw\s*-?%\})(`{3,}|~{3,})/g;
const endRawAfterFence = /(?<=```|~~~)\{%-?\s*endraw\s*-?%\}/g;
const highlighted = /\{%-?\s*highlight\b(?:(?!\{%-?\s*highlight\b)[^])*?endhighlight/g;

/**
 * Says whether an offset of `text` lies in code. The text is parsed on the first question; most pages raise none.
 * A script or a stylesheet is shown to nobody, and counts only `withScripts`.
 */
export function createCodeTest(
  text: string,
  bodyOffset: number,
  dialect: Dialect,
  withScripts: boolean,
): (offset: number) => boolean {
  let inCode: Uint8Array | undefined;
  return (offset) =>
    (inCode ??= markCode(text.slice(bodyOffset), dialect, withScripts))[offset - bodyOffset] === 1;
}

/** Shows the parser the fences that Markdown will see once Liquid has run, and no others. Offsets hold. */
function withFencesAsSeen(body: string): string {
  const blank = (text: string): string => ' '.repeat(text.length);
  return body
    .replace(rawBeforeFence, (_, tag: string, fence: string) => fence + blank(tag))
    .replace(endRawAfterFence, blank)
    .replace(highlighted, (block) => block.replace(/```|~~~/g, blank));
}

function markCode(body: string, dialect: Dialect, withScripts: boolean): Uint8Array {
  const marks = new Uint8Array(body.length);
  const pending: Nodes[] = [parseOutline(withFencesAsSeen(body), dialect)];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if ('children' in node) for (const child of withIndentedHtml(node.children)) pending.push(child);
    else if (node.type === 'code' || node.type === 'inlineCode') {
      marks.fill(1, node.position?.start.offset, node.position?.end.offset);
    }
  }

  const neverClosed = new Set<string>();
  for (const { index, 0: opening, 1: element } of body.matchAll(codeElement)) {
    if (!withScripts && /^(?:script|style)$/i.test(element ?? '')) continue;
    const closing = element ? `</${element}` : 'endhighlight';
    if (marks[index] || neverClosed.has(closing)) continue;
    const end = body.indexOf(closing, index);
    if (end === -1) neverClosed.add(closing);
    else marks.fill(1, index + opening.length, element ? end : body.lastIndexOf('{%', end));
  }
  return marks;
}
