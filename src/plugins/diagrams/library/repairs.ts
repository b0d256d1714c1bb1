import type { Element } from 'hast';
import { toString } from 'hast-util-to-string';
import { s } from 'hastscript';
import { walkHast } from '../../tree/walk.ts';
import { CannotDraw } from '../statements.ts';
import { fontSize, widthOf, wrap } from '../text.ts';
import {
  boundsOf,
  covers,
  grown,
  isWithin,
  move,
  nearestWithin,
  pointsOf,
  setPoints,
  type Point,
} from './geometry.ts';
import { unescapeText } from './input.ts';
import { repairLoop, separateLabels } from './link-labels.ts';
import { separateNodes } from './nodes.ts';
import { childrenOf, withParents, type Box, type Line, type Parts } from './parts.ts';

/** Mends what the library draws in the wrong place, out of sight, or in English. */
export function repair(svg: Element, parts: Parts, axis?: 'x' | 'y'): void {
  const { boxes, lines } = parts;
  removeUnwantedText(svg, lines);
  lines.forEach(moveToSubgraph);
  for (const box of boxes) {
    if (box.isDiamond) makeDiamond(box);
    if (box.isSubgraph) fitTitle(box);
  }
  if (axis) separateNodes(svg, parts, axis);
  for (const line of lines) {
    if (line.from === line.to) repairLoop(line);
    const ended = endAtOutline(pointsOf(line.element), line.to);
    setPoints(line.element, endAtOutline(ended.toReversed(), line.from).toReversed());
  }
  separateLabels(parts);
  walkHast(svg, (node) => {
    if (node.type === 'element' && node.tagName === 'marker') repairMarker(node);
  });
}

/** Labels that were only there to steer the layout, and what er/renderer.ts writes in an empty entity. */
function removeUnwantedText(svg: Element, lines: Line[]): void {
  const isBlank = (element: Element): boolean => !unescapeText(toString(element)).trim();
  const blanks = new Set(
    lines.filter(({ label }) => label.every(isBlank)).flatMap(({ label }) => label.splice(0)),
  );
  const isUnwanted = (element: Element): boolean =>
    blanks.has(element) ||
    toString(element) === '(no attributes)' ||
    ((element.tagName === 'text' || String(element.properties.className) === 'edge-label') &&
      isBlank(element));
  walkHast(svg, (node) => {
    if (node.type === 'element')
      node.children = node.children.filter((child) => child.type !== 'element' || !isUnwanted(child));
  });
}

/** The diamonds of class/renderer.ts point into their box and lie behind it. Any head may be needed at either end. */
function repairMarker({ properties }: Element): void {
  properties.orient = 'auto-start-reverse';
  if (properties.id === 'cls-composition' || properties.id === 'cls-aggregation') properties.refX = '12';
}

/** shape-clipping.ts cuts lines at a diamond before `moveToSubgraph` could move them. It leaves a circle's alone. */
function makeDiamond({ shapes: [circle] }: Box): void {
  if (!circle) return;
  const { left, top, right, bottom } = boundsOf(circle);
  const { cx, cy, fill, stroke, strokeWidth } = circle.properties;
  const points = `${Number(cx)},${top} ${right},${Number(cy)} ${Number(cx)},${bottom} ${left},${Number(cy)}`;
  circle.tagName = 'polygon';
  circle.properties = { points, fill, stroke, strokeWidth };
}

/** `subgraphToElk` in layout-engine.ts keeps no room for a title. A long one is set smaller, on up to two lines. */
function fitTitle({ element, shapes }: Box): void {
  const [title] = childrenOf(element, /^text$/);
  const { left, top, right } = boundsOf(...shapes);
  const room = right - left - 14;
  const text = title ? unescapeText(toString(title)) : '';
  if (!title || widthOf([text]) <= room) return;
  for (const size of [11, 10, 9, 8]) {
    const widest = (room * fontSize) / size;
    const lines = wrap([text], widest);
    if (lines.length > 2 || widthOf(lines) > widest) continue;
    const firstY = top + (lines.length > 1 ? 12 : 18);
    title.children = lines.map((line, index) =>
      s('tspan', { x: left + 8, y: firstY + 12 * index }, `${line} `),
    );
    Object.assign(title.properties, { fontSize: size, dy: undefined });
    return;
  }
  throw new CannotDraw(`the title '${text}' is too long for what is below it`);
}

/**
 * The layout measures a line from the corner of the innermost subgraph around both its ends. `collectEdgeSegments` in
 * layout-engine.ts adds that corner only for a line between two of that subgraph's own nodes.
 */
function moveToSubgraph({ element, label, from, to }: Line): void {
  if (from.parent === to.parent && !from.isSubgraph && !to.isSubgraph) return;
  const shared = from === to ? from.parent : withParents(from).find((box) => withParents(to).includes(box));
  if (!shared) return;
  const { left, top } = boundsOf(...shared.shapes);
  for (const part of [element, ...label]) move(part, { x: left, y: top });
}

/**
 * The library routes a line to the rectangle around a shape, and then moves the shape. So the line may stop short of it,
 * or have its last bend, and with it its head, behind it.
 */
function endAtOutline(points: Point[], { shapes, isSubgraph }: Box): Point[] {
  if (isSubgraph) return points;
  const bounds = boundsOf(...shapes);
  const isInLine = ({ x, y }: Point): boolean =>
    (x > bounds.left && x < bounds.right) !== (y > bounds.top && y < bounds.bottom);
  // The line goes straight on from its last point outside the shape, and if possible from one that leaves room for a head.
  const lastBeyond = (margin: number): number =>
    points.slice(0, -1).findLastIndex((point) => !isWithin(point, grown(bounds, margin)));
  const last = [lastBeyond(1), lastBeyond(0)].find((index) => points[index] && isInLine(points[index])) ?? -1;
  const outside = points[last];
  if (!outside) return points;
  const end = nearestWithin(outside, bounds);
  const step = { x: Math.sign(end.x - outside.x), y: Math.sign(end.y - outside.y) };
  while (isWithin(end, bounds) && !shapes.some((shape) => covers(shape, end))) {
    end.x += step.x;
    end.y += step.y;
  }
  return [...points.slice(0, last + 1), end];
}
