import type { Properties } from 'hast';
import { libraryLabel } from '../labels.ts';
import type { Link } from './flowchart-reader.ts';

/** A link as beautiful-mermaid is given it. */
export interface Arrow {
  from: string;
  to: string;
  written: string;
  /** What makes its line look as the author wrote it. */
  properties: Properties;
}

/** The library's three kinds of line, without and with a head. */
const kinds = [
  ['---', '-->'],
  ['-.-', '-.->'],
  ['===', '==>'],
];

export function arrowsFor(links: Link[]): Arrow[] {
  const backLinks = findBackLinks(links);
  const firstKinds = new Map<string, string[]>();
  return links.map((link) => {
    const { stroke, heads, label } = link;
    // The layout would break a cycle anywhere. Turning the links that lead back keeps the author's order.
    const isTurned = backLinks.has(link);
    const [from, to] = isTurned ? [link.to, link.from] : [link.from, link.to];
    // The library merges a node's lines if all are of one kind, and then it is unclear what leads where.
    const ends = [`from ${from}`, `to ${to}`];
    const kind = kinds.find((each) => ends.every((end) => firstKinds.get(end) !== each)) ?? [];
    for (const end of ends) if (!firstKinds.has(end)) firstKinds.set(end, kind);

    const start = heads === 2 || (heads === 1 && isTurned) ? '<' : '';
    const line = kind[heads === 2 || (heads === 1 && !isTurned) ? 1 : 0];
    const properties = {
      strokeWidth: stroke === 'thick' ? '2.5' : '1',
      strokeDashArray: stroke === 'dotted' ? ['4', '4'] : undefined,
      ...(stroke === 'invisible' && { stroke: 'none' }),
    };
    return {
      from,
      to,
      written: `${start}${line}${label?.trim() ? `|${libraryLabel(label)}|` : ''}`,
      properties,
    };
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
