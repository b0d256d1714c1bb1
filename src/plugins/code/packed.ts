// `{% highlight %}` hands its code to the parser as one line of HTML. A fence would depend on the indentation
// around it, and could not stand in a table's cell or in other HTML.

const packed = /<pre data-highlight="([^"]*)" data-code="([^"]*)">(?:<\/pre>)?/;

export function packCode(language: string, code: string): string {
  const [lang, value] = [language, code].map((text) => encodeURIComponent(text.toWellFormed()));
  return `<pre data-highlight="${lang}" data-code="${value}"></pre>`;
}

export function findPackedCode(
  html: string,
): { lang: string; value: string; start: number; end: number } | undefined {
  const match = packed.exec(html);
  if (!match) return undefined;
  // Unlike decodeURIComponent, this takes any text.
  const [lang = '', value = ''] = match
    .slice(1)
    .map((text) => new URLSearchParams(`_=${text}`).get('_') ?? '');
  return { lang, value, start: match.index, end: match.index + match[0].length };
}
