import type { Root, RootContent } from 'mdast';
import type { Point } from '../report.ts';
import { walk } from '../walk.ts';

/** Parses a piece of a page on its own. Its nodes are placed as if it began at `origin`. */
export type ParseFragment = (markdown: string, origin: Point) => RootContent[];

export function createFragmentParser(page: Root, parse: (markdown: string) => Root): ParseFragment {
  let definitions: string | undefined;
  return (markdown, origin) => {
    // A reference is only a link if the parser has seen its definition.
    const known = markdown.includes('[') ? (definitions ??= definitionsOf(page)) : '';
    const tree = parse(markdown + known);
    tree.children = tree.children.filter((child) => (child.position?.start.offset ?? 0) < markdown.length);
    walk(tree, ({ position }) => {
      for (const point of position ? [position.start, position.end] : []) {
        if (point.line === 1) point.column += origin.column - 1;
        point.line += origin.line - 1;
      }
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
