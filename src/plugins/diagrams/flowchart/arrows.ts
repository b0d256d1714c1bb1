import type { Properties } from 'hast';
import { libraryLabel } from '../library/input.ts';
import type { Link } from './chain.ts';

/** A link as beautiful-mermaid is given it. */
export interface Arrow {
  from: string;
  to: string;
  written: string;
  /** What makes its line look as the author wrote it. */
  properties: Properties;
}

/** The library's three kinds of line. Which one a link is given does not show, since its properties replace the look. */
const kinds = ['---', '-.-', '==='];
const head = 'url(#arrowhead)';
/** With more links, following the author's order makes so many layers that the layout is several times slower. */
const mostToReverse = 50;

export function arrowsFor(links: Link[]): Arrow[] {
  const backLinks = links.length > mostToReverse ? new Set() : findBackLinks(links);
  const firstKinds = new Map<string, string>();
  return links.map((link) => {
    const { stroke, heads, label } = link;
    // The layout would break a cycle anywhere. Reversing the links that lead back keeps the author's order.
    const isReversed = backLinks.has(link);
    const [from, to] = isReversed ? [link.to, link.from] : [link.from, link.to];
    // If all of a node's lines are of one kind, `bundleEdgePaths` in layout-engine.ts merges them, behind any box.
    const ends = from === to ? [] : [`from ${from}`, `to ${to}`];
    const kind = kinds.find((each) => ends.every((end) => firstKinds.get(end) !== each)) ?? '';
    for (const end of ends) if (!firstKinds.has(end)) firstKinds.set(end, kind);

    const [atSource, atTarget] = [heads === 2 ? head : undefined, heads > 0 ? head : undefined];
    const properties = {
      markerStart: isReversed ? atTarget : atSource,
      markerEnd: isReversed ? atSource : atTarget,
      strokeWidth: stroke === 'thick' ? '2.5' : '1',
      strokeDashArray: stroke === 'dotted' ? ['4', '4'] : undefined,
      ...(stroke === 'invisible' && { stroke: 'none' }),
    };
    // The layout may fail at a loop with no label, so that gets a blank one.
    const hasLabel = label !== '' || from === to;
    return { from, to, written: hasLabel ? `${kind}|${libraryLabel(label)}|` : kind, properties };
  });
}

/** The links that close a cycle, when they are followed depth first in the order in which they were written. */
function findBackLinks(links: Link[]): Set<Link> {
  const outgoing = Map.groupBy(links, ({ from }) => from);
  const backLinks = new Set<Link>();
  const states = new Map<string, 'open' | 'done'>();
  const visit = (id: string): void => {
    states.set(id, 'open');
    for (const link of outgoing.get(id) ?? []) {
      if (!states.has(link.to)) visit(link.to);
      else if (states.get(link.to) === 'open' && link.to !== id) backLinks.add(link);
    }
    states.set(id, 'done');
  };
  for (const id of outgoing.keys()) if (!states.has(id)) visit(id);
  return backLinks;
}
