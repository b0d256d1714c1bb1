import type { Element, Properties } from 'hast';
import type { Parent, RootContent } from 'mdast';
import type {} from 'mdast-util-to-hast';

/** An mdast node that stands for an HTML element. Every mdast-to-HTML step renders it without a handler. */
export interface Markup extends Parent {
  type: 'markup';
  children: RootContent[];
}

declare module 'mdast' {
  interface RootContentMap {
    markup: Markup;
  }
  interface BlockContentMap {
    markup: Markup;
  }
  interface PhrasingContentMap {
    markup: Markup;
  }
}

/** An element around Markdown. */
export function wrapInElement(tagName: string, properties: Properties, children: RootContent[]): Markup {
  // Without line breaks, the words of neighbouring blocks would run together in the page's text.
  const spaced = children.flatMap((child): RootContent[] => [{ type: 'text', value: '\n' }, child]);
  return { type: 'markup', data: { hName: tagName, hProperties: properties }, children: spaced };
}

/** A finished element. */
export function embedElement({ tagName, properties, children }: Element): Markup {
  return {
    type: 'markup',
    data: { hName: tagName, hProperties: properties, hChildren: children },
    children: [],
  };
}

/** An element around a run of text. Unlike `wrapInElement`, it adds no space. */
export function wrapInline(tagName: string, properties: Properties, children: RootContent[]): Markup {
  return { type: 'markup', data: { hName: tagName, hProperties: properties }, children };
}
