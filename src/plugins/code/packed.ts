import type { Root, RootContent } from 'mdast';
import { rewrite } from '../tree/walk.ts';
import { splitInfo } from './fences/fence-info.ts';

// `{% highlight %}` hands its code to the parser as one line of HTML. A fence would depend on the indentation
// around it, and could not stand in a table's cell or in other HTML.

const packed = /<pre data-highlight="([^"]*)" data-code="([^"]*)">(?:<\/pre>)?/;

/** `info` is the language and any options, as on a fence. */
export function packCode(info: string, code: string): string {
  const [lang, value] = [info, code].map((text) => encodeURIComponent(text.toWellFormed()));
  return `<pre data-highlight="${lang}" data-code="${value}"></pre>`;
}

export function findPackedCode(
  html: string,
): { lang: string; meta?: string; value: string; start: number; end: number } | undefined {
  const match = packed.exec(html);
  if (!match) return undefined;
  return {
    ...splitInfo(unpack(match[1])),
    value: unpack(match[2]),
    start: match.index,
    end: match.index + match[0].length,
  };
}

/** In MDX the parser has already made an element of the line. */
export function unpackCodeElements(tree: Root): void {
  rewrite(tree, (children) =>
    children.map((node): RootContent => {
      if (node.type !== 'mdxJsxFlowElement' && node.type !== 'mdxJsxTextElement') return node;
      const [lang, code] = ['data-highlight', 'data-code'].map(
        (name) => node.attributes.find((attribute) => 'name' in attribute && attribute.name === name)?.value,
      );
      if (node.name !== 'pre' || typeof lang !== 'string' || typeof code !== 'string') return node;
      return { type: 'code', ...splitInfo(unpack(lang)), value: unpack(code), position: node.position };
    }),
  );
}

/** Unlike decodeURIComponent, this takes any text. */
function unpack(text = ''): string {
  return new URLSearchParams(`_=${text}`).get('_') ?? '';
}
