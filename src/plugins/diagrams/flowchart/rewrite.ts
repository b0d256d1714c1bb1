import type { Properties } from 'hast';
import { shapeProperties } from '../colors.ts';
import { plainText } from '../labels.ts';
import {
  axisOf,
  innerDirection,
  libraryLabel,
  withFallback,
  type BoxSettings,
  type LibraryInput,
} from '../library/input.ts';
import { CannotDraw, type DiagramSource } from '../statements.ts';
import { arrowsFor } from './arrows.ts';
import { readFlowchart } from './read.ts';

/** The library has no parallelogram, and the trapezoid is the nearest. For the diamond, see `BoxSettings`. */
const substitutes: Record<string, readonly [string, string]> = {
  '[//]': ['[/', '\\]'],
  '[\\\\]': ['[\\', '/]'],
  '{}': ['((', '))'],
};

export function rewriteFlowchart(source: DiagramSource): LibraryInput {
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
      const [opening, closing] = substitutes[node.brackets.join('')] ?? node.brackets;
      return [`${idOf(id)}${opening}${libraryLabel(node.label)}${closing}`];
    }
    const { label = '', direction, members = [] } = subgraphs.get(id) ?? {};
    // The layout would give an empty subgraph no room.
    if (members.length === 0) return [`${idOf(id)}[${libraryLabel(label)}]`];
    return [
      `subgraph ${idOf(id)} [${libraryLabel(label).replaceAll('<br>', ' ')}]`,
      ...(direction ? [innerDirection(direction)] : []),
      ...members.flatMap(declare),
      'end',
    ];
  };
  const parents = new Map(
    chart.subgraphs.flatMap(({ id, members }) => members.map((member) => [member, id])),
  );
  const styleOf = (keys: string[]): Properties =>
    shapeProperties(keys.flatMap((key) => styles.get(key) ?? []));
  const settingsOf = (id: string): BoxSettings => {
    const classNames = [...(nodes.has(id) ? ['default'] : []), ...(classes.get(id) ?? [])];
    return {
      parent: ids.get(parents.get(id) ?? ''),
      properties: styleOf([...classNames.map((name) => `classDef ${name}`), `style ${id}`]),
      isDiamond: nodes.get(id)?.brackets[0] === '{',
    };
  };
  const arrows = arrowsFor(links);
  const visible = links.filter(({ stroke }) => stroke !== 'invisible');
  const linked = new Set(visible.flatMap(({ from, to }) => [from, to]));

  return {
    ...withFallback([
      `flowchart ${chart.direction}`,
      ...[...ids.keys()].filter((id) => !parents.has(id)).flatMap(declare),
      ...arrows.map(({ from, to, written }) => `${idOf(from)} ${written} ${idOf(to)}`),
    ]),
    axis: axisOf(chart.direction),
    labels: [...[...ids.keys()].map(textOf), ...links.map(({ label }) => plainText(label))],
    edges: arrows.map(({ from, to, properties }, index) => ({
      from: idOf(from),
      to: idOf(to),
      properties: { ...properties, ...styleOf(['linkStyle default', `linkStyle ${index}`]), fill: 'none' },
    })),
    boxes: new Map([...ids].map(([id, own]) => [own, settingsOf(id)])),
    summary: [
      ...chart.subgraphs.map(({ id, members }) => `${textOf(id)}: ${members.map(textOf).join(', ')}`),
      ...[...nodes.keys()].filter((id) => !linked.has(id) && !parents.has(id)).map(textOf),
      ...visible.map(
        ({ from, to, heads, label }) =>
          `${textOf(from)} ${'—→↔'[heads]} ${textOf(to)}${label ? `: ${plainText(label)}` : ''}`,
      ),
    ],
  };
}
