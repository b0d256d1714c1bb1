import type { Element, ElementContent } from 'hast';

/** A part of a page, as a reader would tell it from the next. */
export interface Block {
  /** Only blocks of one kind can be versions of each other. */
  kind: string;
  /** What it is shown in, without children. A run of text among blocks has none. */
  element?: Element;
  /** A section's heading or a tab's label. Two blocks of one name belong together whatever they hold. */
  name?: string;
  /** Whether it introduces the blocks after it, as a heading does, and so is never folded away. */
  isHeading?: boolean;
  /** It has either blocks, or text with inline elements. */
  children?: Block[];
  inline?: ElementContent[];
  text: string;
  /** Equal for two blocks that say the same and lead to the same places. */
  key: string;
}

/** Gives what an address stands for, in a form that is the same in every release. */
export type TargetOf = (href: string) => string;

export function box(kind: string, element: Element, children: Block[], name?: string): Block {
  const text = children.map((child) => child.text).join(' ');
  const key = `${kind}(${children.map((child) => child.key).join('\n')})`;
  return { kind, element, name, children, text, key };
}

/** Nests blocks into sections, each led by its heading. Repeated blocks are then matched only within their own. */
export function intoSections(blocks: Block[]): Block[] {
  const levelOf = (block?: Block): number =>
    Number(/^h([1-6])$/.exec(block?.element?.tagName ?? '')?.[1] ?? Infinity);
  const nested: Block[] = [];
  for (let start = 0; start < blocks.length;) {
    const first = blocks[start] as Block;
    let end = start + 1;
    if (levelOf(first) === Infinity) nested.push(first);
    else {
      while (end < blocks.length && levelOf(blocks[end]) > levelOf(first)) end++;
      const element: Element = { type: 'element', tagName: 'section', properties: {}, children: [] };
      nested.push(
        box('section', element, [first, ...intoSections(blocks.slice(start + 1, end))], first.text),
      );
    }
    start = end;
  }
  return nested;
}
