import type { Node, Parent, PhrasingContent, RootContent } from 'mdast';

/** What a container's first line says. */
export interface Header {
  /** The punctuation that it starts with, such as `:::`, `///`, `???+` or `===`. */
  marker: string;
  /** In lower case. It is empty for `===`, and on a closing line. */
  name: string;
  /** What stands between braces, or the words after the name in `!!! note inline`. */
  settings: string;
  /** The whole line. */
  written: string;
}

/** A header, and where its title lies in the line. */
export type ReadHeader = (line: string) => (Header & { title?: [from: number, to: number] }) | undefined;

export interface Title extends Parent {
  type: 'blockTitle';
  children: PhrasingContent[];
}

/** A line of colons or slashes, before it is paired with the line that closes it. */
export interface ContainerFence extends Parent, Header {
  type: 'containerFence';
  children: Title[];
}

/** A named block, before a reader has made a callout or a tab of it. Its title, if any, is its first child. */
export interface Container extends Parent, Header {
  type: 'container';
  /** Set when no line closed it. */
  unclosed?: boolean;
  children: RootContent[];
}

declare module 'mdast' {
  interface BlockContentMap {
    container: Container;
  }
  interface RootContentMap {
    container: Container;
    containerFence: ContainerFence;
    blockTitle: Title;
  }
}

export function splitTitle({ children }: { children: RootContent[] }): {
  title?: Title;
  body: RootContent[];
} {
  const [first, ...rest] = children;
  return first?.type === 'blockTitle' ? { title: first, body: rest } : { body: children };
}

export function textParagraph(value: string, { position }: Pick<Node, 'position'>): RootContent {
  return { type: 'paragraph', children: [{ type: 'text', value, position }], position };
}
