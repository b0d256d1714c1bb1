export function isMarkdown(path: string): boolean {
  return /\.(?:md|markdown|mkdown|mkdn|mkd|mdx)$/i.test(path);
}

export function isHtml(path: string): boolean {
  return /\.html?$/i.test(path);
}

/** Whether Vite reads a file as CSS. */
export function isStylesheet(path: string): boolean {
  return /\.(?:p?css|postcss|less|s[ac]ss|sss|styl(?:us)?)$/.test(path);
}

export function withoutExtension(path: string): string {
  return path.replace(/\.[^./]*$/, '');
}
