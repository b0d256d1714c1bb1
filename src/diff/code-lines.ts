import type { Element, ElementContent } from 'hast';
import { toString } from 'hast-util-to-string';
import type { Block } from './blocks.ts';

/** An author's own marks of added and removed lines become signs, since colour here means a change of release. */
const signs: Record<string, string> = { added: '+ ', removed: '− ' };

/** The lines of a code block or an output, with their colours and without their marks. */
export function linesOf(code: Element): Block[] {
  const lines: ElementContent[][] = [[]];
  const write = (text: string, colours?: Element): void => {
    for (const [index, value] of text.split('\n').entries()) {
      if (index > 0) lines.push([]);
      const node = { type: 'text', value } as const;
      if (value) lines.at(-1)?.push(colours ? { ...colours, children: [node] } : node);
    }
  };
  const visit = (node: ElementContent, colours?: Element): void => {
    if (node.type === 'text') write(node.value, colours);
    if (node.type !== 'element') return;
    const { className, style, dataKind, dataLine } = node.properties;
    write(signs[String(dataLine)] ?? '');
    const isColour = node.tagName === 'span' && (style ?? dataKind ?? /^tt-/.exec(String(className)));
    const own = isColour ? { ...node, properties: { className, style, dataKind } } : colours;
    for (const child of node.children) visit(child, own);
  };
  visit(code);
  if (lines.at(-1)?.length === 0) lines.pop();

  return lines.map((inline) => {
    const text = inline.map(toString).join('').trimEnd();
    return { kind: 'line', inline, text, key: text };
  });
}
