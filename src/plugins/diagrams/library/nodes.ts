import type { Element } from 'hast';
import {
  boundsAround,
  boundsOf,
  grown,
  isWithin,
  move,
  overlaps,
  type Bounds,
  type Point,
} from './geometry.ts';
import { segmentsToAvoid, withParents, type Parts } from './parts.ts';

/** The room to leave around a node, in pixels: what a head needs, or else enough to tell it from a line. */
const clearances = [9, 3];
const titleHeight = 28;
/** The distances to try, from the shortest. */
const shifts = Array.from({ length: 80 }, (_, index) => [index, -index]).flat();

/**
 * `alignLayerNodes` in layout-engine.ts lines nodes up after the layout, onto lines and out of their subgraphs. This
 * moves each such node back, along the same axis, to the nearest free place.
 */
export function separateNodes(svg: Element, { boxes, lines }: Parts, axis: 'x' | 'y'): void {
  const whole = {
    left: 0,
    top: 0,
    right: Number(svg.properties.width),
    bottom: Number(svg.properties.height),
  };
  const moves = shifts.map((shift) => ({ x: 0, y: 0, [axis]: shift }));
  for (const box of boxes.filter(({ isSubgraph }) => !isSubgraph)) {
    const room = box.parent ? boundsOf(...box.parent.shapes) : whole;
    if (box.parent) room.top += titleHeight;
    const loops = lines.filter(({ from, to }) => from === box && to === box);
    const taken = [
      ...boxes.filter((other) => !withParents(box).includes(other)).map(({ shapes }) => boundsOf(...shapes)),
      ...lines.filter((line) => !loops.includes(line)).flatMap((line) => segmentsToAvoid(line, box)),
    ];
    const isFree = ({ x, y }: Point, { left, top, right, bottom }: Bounds): boolean => {
      const corners = [
        { x: left + x, y: top + y },
        { x: right + x, y: bottom + y },
      ];
      const moved = boundsAround(corners);
      return (
        corners.every((corner) => isWithin(corner, room)) && !taken.some((other) => overlaps(other, moved))
      );
    };
    const free = clearances
      .map((clearance) => grown(boundsOf(...box.shapes), clearance))
      .map((needed) => moves.find((by) => isFree(by, needed)))
      .find(Boolean);
    if (free) for (const { element } of [box, ...loops]) move(element, free);
  }
}
