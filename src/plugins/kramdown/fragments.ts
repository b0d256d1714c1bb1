import type { Root, RootContent } from 'mdast';
import { pointOf, type Point } from '../report.ts';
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
    walk(tree, (node) => {
      const { line, column } = pointOf(node);
      node.position = {
        start: { line: origin.line + line - 1, column: line === 1 ? origin.column + column - 1 : column },
        end: { line: origin.line + (node.position?.end.line ?? 1) - 1, column: 1 },
      };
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
