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
  // A plugin looks for `language-js`, also where the fence says `js{2}`.
  const language = lang?.replace(/[:{[].*/, '');
  const code: Element = {
    type: 'element',
    tagName: 'code',
    properties: language ? { className: [`language-${language}`] } : {},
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
