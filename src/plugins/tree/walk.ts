import type { Nodes as HastNodes } from 'hast';
import type { Nodes, Parents, RootContent } from 'mdast';

/** Calls `visit` on every node, parents first. Returning false skips a node's children. */
export function walk(node: Nodes, visit: (node: Nodes) => boolean | void): void {
  if (visit(node) === false || !('children' in node)) return;
  for (const child of node.children) walk(child, visit);
}

/** `walk`, for an HTML tree. */
export function walkHast(node: HastNodes, visit: (node: HastNodes) => boolean | void): void {
  if (visit(node) === false || !('children' in node)) return;
  for (const child of node.children) walkHast(child, visit);
}

/**
 * Replaces the children of every parent, innermost first. mdast types each parent's children apart, which a
 * pass that moves nodes between parents cannot follow, so the one cast is here.
 */
export function rewrite(
  node: Nodes,
  change: (children: RootContent[], parent: Parents) => RootContent[],
): void {
  if (!('children' in node)) return;
  for (const child of node.children) rewrite(child, change);
  setChildren(node, change(node.children, node));
}

export function setChildren(parent: Parents, children: RootContent[]): void {
  (parent as { children: RootContent[] }).children = children;
}
