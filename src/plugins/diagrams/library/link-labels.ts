import type { Element } from 'hast';
import {
  boundsAround,
  boundsOf,
  centerOf,
  distance,
  grown,
  move,
  overlaps,
  pointsOf,
  setPoints,
  towards,
  type Bounds,
  type Point,
} from './geometry.ts';
import { loopGrowth, loopPadding } from './input.ts';
import type { Line, Parts } from './parts.ts';

/** The library's loops are 10 pixels deep, and their labels cover them. This puts the label beside the loop. */
export function repairLoop(line: Line): void {
  const [start, bend, , end, ...more] = pointsOf(line.element);
  if (!start || !bend || !end || more.length > 0) return;
  const axis = Math.abs(start.x - end.x) < 1 ? 'x' : 'y';
  const outward = Math.sign(bend[axis] - start[axis]);
  const depth = bend[axis] + (line.kind === 'edge' ? 0 : outward * loopGrowth);
  setPoints(line.element, [start, { ...start, [axis]: depth }, { ...end, [axis]: depth }, end]);

  const [background] = line.label;
  if (!background) return;
  // The background is cut down to the text. A flowchart's is larger than the room that the layout gave it.
  const padded = boundsOf(background);
  const { left, top, right, bottom } =
    line.kind === 'edge' ? grown(padded, -5) : { ...padded, bottom: padded.bottom - loopPadding };
  const size = { x: right - left, y: bottom - top };
  Object.assign(background.properties, { x: left, y: top, width: size.x, height: size.y, stroke: 'none' });
  const middle = { x: (start.x + end.x) / 2, y: (start.y + end.y) / 2 };
  centerAt(line.label, { ...middle, [axis]: depth + outward * (size[axis] / 2 + 2) });
}

/**
 * Slides each label that covers something along its line, to the nearest free place. er/renderer.ts puts a label at its
 * line's middle whatever is there, and a flowchart's nodes are moved after its labels are placed.
 */
export function separateLabels({ boxes, lines }: Parts): void {
  const nodes = boxes.filter(({ isSubgraph }) => !isSubgraph).map(({ shapes }) => boundsOf(...shapes));
  const ends = lines.flatMap(endsOf);
  const labels = lines.flatMap(({ label }) => label.slice(0, 1));
  for (const { element, label, from, to } of lines) {
    const [background] = label;
    if (!background || from === to) continue;
    const taken = [
      ...nodes,
      ...ends,
      ...labels.filter((other) => other !== background).map((other) => boundsOf(other)),
    ];
    const isFree = (): boolean => {
      const own = grown(boundsOf(background), -2);
      return !taken.some((other) => overlaps(other, own));
    };
    if (isFree()) continue;
    const home = centerOf(boundsOf(background));
    const places = placesAlong(pointsOf(element)).sort((a, b) => distance(a, home) - distance(b, home));
    const free = places.find((place) => {
      centerAt(label, place);
      return isFree();
    });
    if (!free) centerAt(label, home);
  }
}

/** Where a line has its heads, or its marks of cardinality. */
function endsOf({ element, kind }: Line): Bounds[] {
  const length = kind === 'edge' ? 8 : 24;
  const points = pointsOf(element);
  return [points, points.toReversed()].flatMap(([end, before]) => {
    if (!end || !before) return [];
    return grown(boundsAround([end, towards(end, before, length)]), 4);
  });
}

function placesAlong(points: Point[]): Point[] {
  const spacing = 6;
  return points.slice(1).flatMap((end, index) => {
    const start = points[index] ?? end;
    const length = Math.ceil(distance(start, end) / spacing);
    return Array.from({ length }, (_, step) => towards(start, end, step * spacing));
  });
}

function centerAt(label: Element[], place: Point): void {
  const { x, y } = centerOf(boundsOf(...label.slice(0, 1)));
  for (const part of label) move(part, { x: place.x - x, y: place.y - y });
}
