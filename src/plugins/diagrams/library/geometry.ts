import type { Element } from 'hast';
import { walkHast } from '../../tree/walk.ts';

export interface Point {
  x: number;
  y: number;
}

export interface Bounds {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export function distance(a: Point, b: Point): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}

/** The point at some distance from `start`, in the direction of `end`. */
export function towards(start: Point, end: Point, length: number): Point {
  const part = length / (distance(start, end) || 1);
  return { x: start.x + part * (end.x - start.x), y: start.y + part * (end.y - start.y) };
}

export function pointsOf({ properties }: Element): Point[] {
  return String(properties.points)
    .split(' ')
    .map((pair) => {
      const [x = 0, y = 0] = pair.split(',').map(Number);
      return { x, y };
    });
}

export function setPoints({ properties }: Element, points: Point[]): void {
  properties.points = points.map(({ x, y }) => `${x},${y}`).join(' ');
}

export function boundsAround(points: Point[]): Bounds {
  const xs = points.map(({ x }) => x);
  const ys = points.map(({ y }) => y);
  return { left: Math.min(...xs), top: Math.min(...ys), right: Math.max(...xs), bottom: Math.max(...ys) };
}

/** Of one or more SVG shapes together. */
export function boundsOf(...shapes: Element[]): Bounds {
  return boundsAround(shapes.flatMap(extremesOf));
}

function extremesOf(shape: Element): Point[] {
  if (shape.properties.points) return pointsOf(shape);
  const get = (name: string): number => Number(shape.properties[name] ?? shape.properties.r);
  if (shape.tagName === 'rect') {
    const corner = { x: get('x'), y: get('y') };
    return [corner, { x: corner.x + get('width'), y: corner.y + get('height') }];
  }
  return [-1, 1].map((side) => ({ x: get('cx') + side * get('rx'), y: get('cy') + side * get('ry') }));
}

export function centerOf({ left, top, right, bottom }: Bounds): Point {
  return { x: (left + right) / 2, y: (top + bottom) / 2 };
}

/** Smaller, if `margin` is negative. */
export function grown({ left, top, right, bottom }: Bounds, margin: number): Bounds {
  return { left: left - margin, top: top - margin, right: right + margin, bottom: bottom + margin };
}

export function overlaps(a: Bounds, b: Bounds): boolean {
  return a.left <= b.right && b.left <= a.right && a.top <= b.bottom && b.top <= a.bottom;
}

export function isWithin(point: Point, bounds: Bounds): boolean {
  return overlaps(boundsAround([point]), bounds);
}

export function nearestWithin({ x, y }: Point, { left, top, right, bottom }: Bounds): Point {
  return { x: Math.min(Math.max(x, left), right), y: Math.min(Math.max(y, top), bottom) };
}

/** Whether a point is on or in a convex polygon, or a rectangle, circle or ellipse. */
export function covers(shape: Element, point: Point): boolean {
  if (shape.tagName === 'polygon') {
    const corners = pointsOf(shape);
    const sides = corners.map((end, index) => {
      const start = corners.at(index - 1) ?? end;
      return (end.x - start.x) * (point.y - start.y) - (end.y - start.y) * (point.x - start.x);
    });
    return sides.every((side) => side >= 0) || sides.every((side) => side <= 0);
  }
  // A circle is a rectangle whose corners are as round as they can be.
  const { left, top, right, bottom } = boundsOf(shape);
  const { r = 0, rx = r, ry = r } = shape.properties;
  const [radiusX, radiusY] = [Number(rx), Number(ry)];
  const core = { left: left + radiusX, top: top + radiusY, right: right - radiusX, bottom: bottom - radiusY };
  const nearest = nearestWithin(point, core);
  const slack = 0.1;
  return (
    Math.hypot((point.x - nearest.x) / (radiusX + slack), (point.y - nearest.y) / (radiusY + slack)) <= 1
  );
}

/** Moves an element and all that is in it. */
export function move(element: Element, by: Point): void {
  walkHast(element, (node) => {
    if (node.type !== 'element') return;
    const { properties } = node;
    if (properties.points)
      setPoints(
        node,
        pointsOf(node).map(({ x, y }) => ({ x: x + by.x, y: y + by.y })),
      );
    for (const axis of ['x', 'y'] as const)
      for (const name of [axis, `c${axis}`, `${axis}1`, `${axis}2`])
        if (name in properties) properties[name] = String(Number(properties[name]) + by[axis]);
  });
}
