import type { Element } from 'hast';
import type { Code } from 'mdast';

declare module 'hast' {
  interface ElementData {
    /** On a `pre`: the Markdown block that it was made from. An author's own `<pre>` has none. */
    block?: Code;
  }
}

/** The `pre` and `code` that rehype plugins expect of a code block. `rehypeCode` finishes those that are left. */
export function codeToPre(block: Code): Element {
  const { lang, meta, value, position } = block;
  const code: Element = {
    type: 'element',
    tagName: 'code',
    properties: lang ? { className: [`language-${lang}`] } : {},
    children: [{ type: 'text', value: value && `${value}\n` }],
    data: { meta, position: {} },
    position,
  };
  return {
    type: 'element',
    tagName: 'pre',
    properties: {},
    children: [code],
    data: { block, position: {} },
    position,
  };
}
