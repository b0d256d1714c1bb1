const takesNothing = /^(?:else|end\w+)$/;
const takesExpression = /^(?:if|elsif|unless|case|when|for|assign)$/;
const stringOrOutput = /"[^"]*"|'[^']*'|\{\{|\}\}/g;

/** Blanks out what Ruby's Liquid passes over in a tag and liquidjs refuses. The length stays the same. */
export function withoutLaxSyntax(tag: string, name: string): string {
  const blank = (text: string): string => ' '.repeat(text.length);
  const spaced = tag.replaceAll('\u00A0', ' ');
  if (takesNothing.test(name)) return spaced.replace(/(?<=^\{%-?\s*\w+\s)[^]*?(?=-?%\}$)/, blank);
  // `{% if {{ x }} %}` means `{% if x %}`.
  if (takesExpression.test(name))
    return spaced.replace(stringOrOutput, (found) => (/^["']/.test(found) ? found : blank(found)));
  return spaced;
}
