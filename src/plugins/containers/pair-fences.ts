import type { Root, RootContent } from 'mdast';
import { warning } from '../../diagnostics/diagnostic.ts';
import type { Report } from '../report.ts';
import { liftFromListsAndQuotes } from '../tree/lift.ts';
import { rewrite } from '../tree/walk.ts';
import { textParagraph, type Container, type ContainerFence } from './nodes.ts';

/** Pairs the lines of colons or slashes into containers. With `sharesEnds`, one line may close several. */
export function pairFences(tree: Root, sharesEnds: boolean, report: Report): void {
  // A closing line that is indented under a list still closes the container around the list.
  liftFromListsAndQuotes(tree, (children) => {
    const closers = new Set(findEnds(children).values());
    return children.findIndex((node, index) => isFence(node) && !node.name && !closers.has(index));
  });
  rewrite(tree, (children) => (children.some(isFence) ? nest(children, sharesEnds, report) : children));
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

/** Gives each opening line that has no closing line of its own the next one that is long enough. */
function shareEnds(children: RootContent[], ends: Map<number, number>): void {
  const closers = new Set(ends.values());
  let waiting: { index: number; marker: string }[] = [];
  for (const [index, node] of children.entries()) {
    if (!isFence(node)) continue;
    if (node.name && !ends.has(index)) waiting.push({ index, marker: node.marker });
    if (!closers.has(index)) continue;
    for (const each of waiting) if (node.marker.startsWith(each.marker)) ends.set(each.index, index);
    waiting = waiting.filter((each) => !ends.has(each.index));
  }
}

function nest(children: RootContent[], sharesEnds: boolean, report: Report): RootContent[] {
  const ends = findEnds(children);
  if (sharesEnds) shareEnds(children, ends);
  const endOf = new Map<Container, number | undefined>();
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
      endOf.set(container, ends.get(index));
    } else if (closers.has(index)) {
      const outermost = open.findIndex((container) => endOf.get(container) === index);
      for (const closed of outermost === -1 ? [] : open.splice(outermost)) {
        if (closed.position && node.position && !closed.unclosed)
          closed.position = { ...closed.position, end: node.position.end };
      }
    } else if (node.marker.startsWith('/')) add(textParagraph(node.written, node));
    else {
      const hint =
        'Remove it, or give it as many colons and as much indentation as the line that it should close.';
      report(node, warning('stray-tag', `this ${node.marker} closes nothing, and is left out`, hint));
    }
  }
  return result;
}
