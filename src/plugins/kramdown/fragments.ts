import type { Node, Root, RootContent } from 'mdast';
import { walk } from '../tree/walk.ts';

type Position = NonNullable<Node['position']>;

/** Parses a piece of a page on its own. Its nodes are placed as if it began where `origin` does. */
export type ParseFragment = (markdown: string, origin: Position | undefined) => RootContent[];

export function createFragmentParser(page: Root, parse: (markdown: string) => Root): ParseFragment {
  let definitions: string | undefined;
  return (markdown, origin) => {
    // A reference is only a link if the parser has seen its definition.
    const known = markdown.includes('[') ? (definitions ??= definitionsOf(page)) : '';
    const tree = parse(markdown + known);
    tree.children = tree.children.filter((child) => (child.position?.start.offset ?? 0) < markdown.length);
    const { line = 1, column = 1, offset = 0 } = origin?.start ?? {};
    const moved = (point: Position['start']): Position['start'] => ({
      line: point.line + line - 1,
      column: point.line === 1 ? point.column + column - 1 : point.column,
      offset: (point.offset ?? 0) + offset,
    });
    walk(tree, (node) => {
      node.position &&= { start: moved(node.position.start), end: moved(node.position.end) };
    });
    return tree.children;
  };
}

function definitionsOf(page: Root): string {
  let definitions = '';
  walk(page, (node) => {
    if (node.type === 'definition') definitions += `\n\n[${node.identifier}]: x`;
    if (node.type === 'footnoteDefinition') definitions += `\n\n[^${node.identifier}]: x`;
  });
  return definitions;
}
