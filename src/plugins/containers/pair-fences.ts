import type { Root, RootContent } from 'mdast';
import { warning } from '../../diagnostics/diagnostic.ts';
import type { Report } from '../report.ts';
import { liftFromListsAndQuotes } from '../tree/lift.ts';
import { rewrite } from '../tree/walk.ts';
import { textParagraph, type Container, type ContainerFence } from './nodes.ts';

/** Pairs the lines of colons or slashes into containers. */
export function pairFences(tree: Root, report: Report): void {
  // A closing line that is indented under a list still closes the container around the list.
  liftFromListsAndQuotes(tree, (children) => {
    const closers = new Set(findEnds(children).values());
    return children.findIndex((node, index) => isFence(node) && !node.name && !closers.has(index));
  });
  rewrite(tree, (children) => (children.some(isFence) ? nest(children, report) : children));
}

function isFence(node: RootContent): node is ContainerFence {
  return node.type === 'containerFence';
}

/** For the index of each opening line that is closed, the index of its closing line. */
function findEnds(children: RootContent[]): Map<number, number> {
  const ends = new Map<number, number>();
  const open: { index: number; marker: string }[] = [];
  for (const [index, node] of children.entries()) {
    if (!isFence(node)) continue;
    const { marker, name } = node;
    if (name) {
      open.push({ index, marker });
      continue;
    }
    const equal = open.findLastIndex((each) => each.marker === marker);
    const at = equal === -1 ? open.findLastIndex((each) => marker.startsWith(each.marker)) : equal;
    const [closed] = at === -1 ? [] : open.splice(at);
    if (closed) ends.set(closed.index, index);
  }
  return ends;
}

function nest(children: RootContent[], report: Report): RootContent[] {
  const ends = findEnds(children);
  const closers = new Set(ends.values());
  const result: RootContent[] = [];
  const open: Container[] = [];
  const add = (node: RootContent): void => void (open.at(-1)?.children ?? result).push(node);

  for (const [index, node] of children.entries()) {
    if (!isFence(node)) add(node);
    else if (node.name) {
      // A container that lacks its end stops where the next of its marker starts.
      if (open.at(-1)?.unclosed && open.at(-1)?.marker === node.marker) open.pop();
      const container: Container = { ...node, type: 'container', unclosed: !ends.has(index) };
      add(container);
      open.push(container);
    } else if (closers.has(index)) {
      const [closed] = open.splice(open.findLastIndex((container) => !container.unclosed));
      if (closed?.position && node.position) closed.position = { ...closed.position, end: node.position.end };
    } else if (node.marker.startsWith('/')) add(textParagraph(node.written, node));
    else {
      const hint =
        'Remove it, or give it as many colons and as much indentation as the line that it should close.';
      report(node, warning('stray-tag', `this ${node.marker} closes nothing, and is left out`, hint));
    }
  }
  return result;
}
