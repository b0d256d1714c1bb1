/** A brace or colon that opens a block at the end of a line, or a brace that closes one at the start. */
const blockPunctuation = /[{:](?=[ \t]*(?:$|\/\/|#\s))|(?<=^[ \t]{0,200})\}/gm;
/** A quoted string is one token, since the spaces in it count. */
const token = /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|[\p{L}\p{M}\p{N}_]+|\S/gu;

function withoutLayout(code: string): string {
  return code.replace(blockPunctuation, '').match(token)?.join(' ') ?? '';
}

/** Whether two pieces of code differ, but only in white space and in the braces or colons around their blocks. */
export function differOnlyInLayout(first: string, second: string): boolean {
  return first !== second && withoutLayout(first) === withoutLayout(second);
}
