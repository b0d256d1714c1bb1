const takesNothing = /^(?:else|end\w+)$/;
const takesCondition = /^(?:if|elsif|unless)$/;
const takesExpression = /^(?:if|elsif|unless|case|when|for|tablerow|assign|cycle|echo)$/;
const string = /"[^"]*"|'[^']*'/.source;
const range = /\([^()]*\.\.[^()]*\)/.source;
const laxPiece = new RegExp(String.raw`${string}|${range}|\{\{|\}\}|\.\[|[()]`, 'g');

const blank = (text: string): string => ' '.repeat(text.length);

/** Blanks out what Ruby's Liquid passes over in a tag and liquidjs refuses. The length stays the same. */
export function withoutLaxSyntax(tag: string, name: string): string {
  if (takesNothing.test(name)) return tag.replace(/(?<=^\{%-?\s*\w+\s)[^]*?(?=-?%\}$)/, blank);
  return takesExpression.test(name)
    ? strictExpression(tag, takesCondition.test(name))
    : tag.replaceAll('\u00A0', ' ');
}

/** An expression as liquidjs can parse it, and as long. */
export function strictExpression(expression: string, isCondition = false): string {
  return expression.replaceAll('\u00A0', ' ').replace(laxPiece, (piece) => {
    // A backslash escapes nothing, so `"\"` is a whole string. literals.ts puts the backslashes back.
    if (/^["']/.test(piece)) return piece.replaceAll('\\', '_');
    // `site.[name]` means `site[name]`, and `{% if {{ x }} %}` means `{% if x %}`.
    if (piece === '.[') return '[ ';
    if (piece === '{{' || piece === '}}') return blank(piece);
    // Brackets in a condition group nothing.
    return isCondition && piece.length === 1 ? ' ' : piece;
  });
}
