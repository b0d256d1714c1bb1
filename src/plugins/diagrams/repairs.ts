import type { Element } from 'hast';
import { walkHast } from '../tree/walk.ts';

type Point = [x: number, y: number];

interface Box {
  from: Point;
  to: Point;
}

/** Mends what beautiful-mermaid 1.1.3 draws out of sight, or in English. */
export function repair(svg: Element): void {
  const boxes = new Map<unknown, Box>();
  const lines: Element[] = [];
  walkHast(svg, (node) => {
    if (node.type === 'text' && node.value === '(no attributes)') node.value = '';
    if (node.type !== 'element') return;
    if (node.tagName === 'marker') repairMarker(node);
    if (String(node.properties.className) === 'edge') lines.push(node);
    if (node.properties.dataShape === 'rectangle' || node.properties.dataShape === 'rounded')
      boxes.set(node.properties.dataId, boxOf(node));
  });
  for (const { properties } of lines) {
    if (properties.markerStart) properties.markerStart = 'url(#arrowhead)';
    const points = String(properties.points)
      .split(' ')
      .map((pair) => pair.split(',').map(Number) as Point);
    const ended = endAtBorder(points, boxes.get(properties.dataTo));
    properties.points = endAtBorder(ended.toReversed(), boxes.get(properties.dataFrom))
      .toReversed()
      .join(' ');
  }
}

/** Its diamonds, and its head for the start of a line, point into the box and lie behind it. */
function repairMarker({ properties }: Element): void {
  properties.orient = 'auto-start-reverse';
  if (properties.id === 'cls-composition' || properties.id === 'cls-aggregation') properties.refX = '12';
}

function boxOf(node: Element): Box {
  const rect = node.children.find((child) => child.type === 'element');
  const [x = 0, y = 0, width = 0, height = 0] = ['x', 'y', 'width', 'height'].map((name) =>
    Number(rect?.properties[name]),
  );
  return { from: [x, y], to: [x + width, y + height] };
}

/** It lines boxes up after it has routed the lines, so a line's last bend, and with it the head, may be behind one. */
function endAtBorder(points: Point[], box: Box | undefined): Point[] {
  if (!box) return points;
  const { from, to } = box;
  const isInside = ([x, y]: Point): boolean =>
    x > from[0] - 1 && x < to[0] + 1 && y > from[1] - 1 && y < to[1] + 1;
  const last = points.findLastIndex((point) => !isInside(point));
  const outside = points[last];
  if (!outside || last >= points.length - 2) return points;
  const nearest = (axis: 0 | 1): number => Math.min(Math.max(outside[axis], from[axis]), to[axis]);
  return [...points.slice(0, last + 1), [nearest(0), nearest(1)]];
}
