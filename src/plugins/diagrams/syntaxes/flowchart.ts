import type { Properties } from 'hast';
import { shapeProperties } from '../colors.ts';
import { libraryLabel, plainText } from '../labels.ts';
import type { Rewritten } from '../library.ts';
import { CannotDraw, type DiagramSource } from '../statements.ts';
import { arrowsFor } from './flowchart-links.ts';
import { readFlowchart } from './flowchart-reader.ts';

/** The library has no parallelogram. The trapezoid is the nearest that still differs from a box. */
const nearestShapes: Record<string, readonly [string, string]> = {
  '[//]': ['[/', '\\]'],
  '[\\\\]': ['[\\', '/]'],
};

export function rewriteFlowchart(source: DiagramSource): Rewritten {
  const chart = readFlowchart(source);
  const { nodes, links, styles, classes } = chart;
  const subgraphs = new Map(chart.subgraphs.map((subgraph) => [subgraph.id, subgraph]));
  if (subgraphs.size < chart.subgraphs.length) throw new CannotDraw('two of its subgraphs have the same id');
  // The library takes only ASCII ids, and none that starts like a keyword.
  const ids = new Map([...nodes.keys(), ...subgraphs.keys()].map((id, index) => [id, `n${index}`]));
  const idOf = (id: string): string => ids.get(id) ?? '';
  const textOf = (id: string): string => plainText((nodes.get(id) ?? subgraphs.get(id))?.label ?? id);

  const declare = (id: string): string[] => {
    const node = nodes.get(id);
    if (node) {
      const [opening, closing] = nearestShapes[node.brackets.join('')] ?? node.brackets;
      return [`${idOf(id)}${opening}${libraryLabel(node.label)}${closing}`];
    }
    const { label = '', direction, members = [] } = subgraphs.get(id) ?? {};
    return [
      `subgraph ${idOf(id)} [${libraryLabel(label).replaceAll('<br>', ' ')}]`,
      ...(direction ? [`direction ${direction}`] : []),
      ...members.flatMap(declare),
      'end',
    ];
  };
  const nested = new Set(chart.subgraphs.flatMap(({ members }) => members));
  const styleOf = (id: string): Properties => {
    const names = [...(nodes.has(id) ? ['default'] : []), ...(classes.get(id) ?? [])];
    return shapeProperties(
      [...names.map((name) => `class ${name}`), `node ${id}`].flatMap((key) => styles.get(key) ?? []),
    );
  };
  const arrows = arrowsFor(links);
  const seen = links.filter(({ stroke }) => stroke !== 'invisible');
  const linked = new Set(seen.flatMap(({ from, to }) => [from, to]));

  return {
    lines: [
      `flowchart ${chart.direction}`,
      ...[...ids.keys()].filter((id) => !nested.has(id)).flatMap(declare),
      ...arrows.map(({ from, to, written }) => `${idOf(from)} ${written} ${idOf(to)}`),
    ],
    labels: [...[...ids.keys()].map(textOf), ...links.map(({ label = '' }) => plainText(label))],
    edges: arrows.map(({ from, to, properties }, index) => {
      const declarations = ['link default', `link ${index}`].flatMap((key) => styles.get(key) ?? []);
      return {
        from: idOf(from),
        to: idOf(to),
        properties: { ...properties, ...shapeProperties(declarations), fill: 'none' },
      };
    }),
    shapes: new Map([...ids].map(([id, own]) => [own, styleOf(id)])),
    summary: [
      ...chart.subgraphs.map(({ id, members }) => `${textOf(id)}: ${members.map(textOf).join(', ')}`),
      ...[...nodes.keys()].filter((id) => !linked.has(id) && !nested.has(id)).map(textOf),
      ...seen.map(
        ({ from, to, heads, label }) =>
          `${textOf(from)} ${'—→↔'[heads]} ${textOf(to)}${label ? `: ${plainText(label)}` : ''}`,
      ),
    ],
  };
}
