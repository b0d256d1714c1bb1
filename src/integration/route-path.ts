/**
 * The route's parameter for an output file. Astro's router would lose a `%`, `#` or `?` in it, and takes `404`,
 * `500` and a final `index` or `.html` for its own, so each of those travels with one character written as `~25`.
 */
export function pathOfFile(file: string): string {
  const escape = (name: string): string =>
    name.replace(
      /[~%#?]|\.(?=html?$)|(?<=^|\/)i(?=ndex$)|^(?:4(?=04$)|5(?=00$))/g,
      (character) => `~${character.charCodeAt(0).toString(16)}`,
    );
  return file.endsWith('.html') ? escape(file.slice(0, -'.html'.length)) : `${escape(file)}~`;
}

export function fileOfPath(path: string): string {
  const file = path.endsWith('~') ? path.slice(0, -1) : `${path}.html`;
  return file.replace(/~([\da-f]{2})/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}
