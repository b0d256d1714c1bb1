const voidElements = /^(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/i;

/** A start tag with kramdown's `markdown` attribute. */
export const markdownStartTag = /<([a-z][\w-]*)\b([^<>]*?)\smarkdown=["']?(1|block|span)["']?([^<>]*)>/i;

/** How many more elements a piece of HTML opens than it closes. */
export function openElements(html: string): number {
  let depth = 0;
  for (const [, slash, name = '', rest = ''] of html
    .replace(/<!--[^]*?(?:-->|$)/g, '')
    .matchAll(/<(\/?)([a-z][\w-]*)([^<>]*)/gi)) {
    if (!voidElements.test(name) && !rest.endsWith('/')) depth += slash ? -1 : 1;
  }
  return depth;
}

/** Whether a line of HTML ends with a start tag whose content is Markdown blocks. */
export function opensMarkdown(line: string): boolean {
  const last = line.slice(line.lastIndexOf('<')).trimEnd();
  const match = markdownStartTag.exec(last);
  return match?.[0] === last && !holdsSpans(match);
}

/** Whether the Markdown inside a start tag is a run of text, with no paragraph around it. */
export function holdsSpans([, element = '', , mode]: RegExpExecArray): boolean {
  return (
    mode === 'span' ||
    (mode === '1' && /^(?:p|h[1-6]|span|a|em|strong|summary|dt|caption|th|label)$/i.test(element))
  );
}
