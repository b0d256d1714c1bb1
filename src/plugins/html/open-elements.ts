const voidElements = /^(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/i;
const verbatimElements = /^(?:pre|script|style|textarea)$/i;
const anyTag = /<(\/?)([a-z][\w-]*)([^<>]*)/gi;

/** A comment, or an element whose content is shown as it is. It is for a larger pattern, in which it has the first group. */
export const verbatimHtml = String.raw`<!--[^]*?(?:-->|$)|<(pre|code|script|style|textarea)\b[^]*?(?:</\1>|$)`;

/** A start tag with a `markdown` attribute, which needs no value in MkDocs. */
export const markdownStartTag =
  /<([a-z][\w-]*)\b((?:"[^"<>]*"|'[^'<>]*'|[^<>"'])*?)\smarkdown(?:=["']?(1|block|span)["']?|(?=[\s>]))([^<>]*)>/i;

/** Follows a block of HTML line by line, to tell where Markdown resumes. */
export class OpenElements {
  /** How many more elements it has opened than closed. */
  depth = 0;
  #lastLine = '';
  /** The open element whose content is never Markdown, and how many of its name are open. */
  #verbatim: { name: string; open: number } | undefined;

  read(html: string): this {
    this.#lastLine = html;
    for (const [, slash, name = '', rest = ''] of html.replace(/<!--[^]*?(?:-->|$)/g, '').matchAll(anyTag)) {
      if (voidElements.test(name) || rest.endsWith('/')) continue;
      const step = slash ? -1 : 1;
      if (!this.#verbatim && !slash && (verbatimElements.test(name) || /\smarkdown=["']?0/.test(rest))) {
        this.#verbatim = { name: name.toLowerCase(), open: 0 };
      }
      if (this.#verbatim && this.#verbatim.name !== name.toLowerCase()) continue;
      this.depth += step;
      if (this.#verbatim && (this.#verbatim.open += step) === 0) this.#verbatim = undefined;
    }
    return this;
  }

  /** Whether a blank line here is part of the HTML, as inside `<pre>`. */
  get isVerbatim(): boolean {
    return this.#verbatim !== undefined;
  }

  get isClosed(): boolean {
    return this.depth <= 0 && this.#lastLine.trimEnd().endsWith('>');
  }

  /** Whether it ends with a start tag whose content is Markdown blocks. */
  get opensMarkdown(): boolean {
    const last = this.#lastLine.slice(this.#lastLine.lastIndexOf('<')).trimEnd();
    const match = markdownStartTag.exec(last);
    return match?.[0] === last && !holdsSpans(match);
  }
}

/** Whether the Markdown inside a start tag is a run of text, with no paragraph around it. */
export function holdsSpans([, element = '', , mode = '1']: RegExpExecArray): boolean {
  return (
    mode === 'span' ||
    (mode === '1' && /^(?:p|h[1-6]|span|a|em|strong|summary|dt|caption|th|label)$/i.test(element))
  );
}
