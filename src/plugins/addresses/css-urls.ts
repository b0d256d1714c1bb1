const quoted = String.raw`"[^"\\]*(?:\\[^][^"\\]*)*"|'[^'\\]*(?:\\[^][^'\\]*)*'`;
const unquoted = String.raw`[^\\"'()]*(?:\\.[^\\"'()]*)*`;
const token = new RegExp(
  [
    String.raw`\burl\((?<inUrl>\s*(?:${quoted})\s*|${unquoted})\)`,
    String.raw`(?<atImport>@import\s*)?(?<string>${quoted})`,
    String.raw`(?<opening>(?:image-set)?\()`,
    String.raw`\)`,
    // Neither a comment nor an escaped character can start any of those.
    String.raw`/\*[^]*?(?:\*/|$)|\\.`,
  ].join('|'),
  'gi',
);

/** Nothing, another host, data, or a part of the page. */
export const namesNoFile = /^(?:$|[a-z][a-z\d+.-]*:|\/\/|#)/i;

/**
 * Changes each address in some CSS: a `url()`, or a string after `@import` or in an `image-set()`. `change` gets it
 * without quotes and escapes, and the offset at which it is written.
 */
export function replaceUrls(css: string, change: (url: string, offset: number) => string): string {
  const open: string[] = [];
  let result = '';
  let copied = 0;
  for (const { 0: found, index, groups: { inUrl, atImport = '', string, opening } = {} } of css.matchAll(
    token,
  )) {
    if (opening) open.push(opening.toLowerCase());
    if (found === ')') open.pop();
    const written = atImport || open.at(-1) === 'image-set(' ? (inUrl ?? string) : inUrl;
    if (written === undefined) continue;
    const url = unescaped(written.trim().replace(/^(["'])(.*)\1$/s, '$2'));
    const changed = change(url, index);
    if (changed === url) continue;
    result += `${css.slice(copied, index)}${atImport && '@import '}url(${JSON.stringify(changed)})`;
    copied = index + found.length;
  }
  return result + css.slice(copied);
}

function unescaped(text: string): string {
  return text.replace(/\\(?:([\da-f]{1,6})\s?|\n|(.))/gi, (_, hex: string | undefined, character = '') =>
    hex ? String.fromCodePoint(Math.min(parseInt(hex, 16), 0x10ffff)) : String(character),
  );
}
