import type { Dialect } from '../../../plugins/dialect.ts';
import { leavesOf, markCode, parseOutline } from '../../pages/outline.ts';

const codeStart = /<(pre|code)\b[^<>]*>|\{%-?\s*highlight\b/gi;
const codeOrScriptStart = /<(pre|code|script|style)\b[^<>]*>|\{%-?\s*highlight\b/gi;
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
  const body = text.slice(bodyOffset);
  let marks: Uint8Array | undefined;
  return (offset) => {
    marks ??= markCode(body, leavesOf(parseOutline(withFencesAsSeen(body), dialect)), {
      opening: withScripts ? codeOrScriptStart : codeStart,
      closingOf: ([, element]) => (element ? `</${element}` : String.raw`\{%-?\s*endhighlight`),
    });
    return marks[offset - bodyOffset] === 1;
  };
}

/** Shows the parser the fences that Markdown will see once Liquid has run, and no others. Offsets hold. */
function withFencesAsSeen(body: string): string {
  const blank = (text: string): string => ' '.repeat(text.length);
  return body
    .replace(rawBeforeFence, (_, tag: string, fence: string) => fence + blank(tag))
    .replace(endRawAfterFence, blank)
    .replace(highlighted, (block) => block.replace(/```|~~~/g, blank));
}
