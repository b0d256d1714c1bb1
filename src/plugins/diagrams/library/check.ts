import type { Element } from 'hast';
import { toString } from 'hast-util-to-string';
import { CannotDraw } from '../statements.ts';
import { boundsOf, covers, grown, isWithin, overlaps, pointsOf, towards, type Point } from './geometry.ts';
import { unescapeText } from './input.ts';
import { segmentsToAvoid, type Box, type Parts } from './parts.ts';

/** In pixels. */
const tolerance = 2;

/** Throws if one of the texts is not in the drawing. */
export function checkTexts(svg: Element, texts: string[]): void {
  const withoutSpaces = (text: string): string => text.replace(/\s/g, '');
  const shown = withoutSpaces(toString(svg));
  const lost = texts.find((text) => !shown.includes(withoutSpaces(text)));
  if (lost !== undefined) throw new CannotDraw(`'${lost}' would be missing from it`);
}

/** Throws if a line does not join its boxes, or if a box or label hides something. */
export function checkLayout({ boxes, lines }: Parts): void {
  const nodes = boxes
    .filter(({ isSubgraph }) => !isSubgraph)
    .map((box) => ({ box, inside: grown(boundsOf(...box.shapes), -tolerance) }));

  for (const line of lines) {
    const { element, from, to } = line;
    const link = `the link between '${nameOf(from)}' and '${nameOf(to)}'`;
    const points = pointsOf(element);
    if (!startsAt(points, from) || !startsAt(points.toReversed(), to))
      throw new CannotDraw(`${link} would not join them`);
    const cover = nodes.find(({ box, inside }) =>
      segmentsToAvoid(line, box).some((part) => overlaps(part, inside)),
    );
    if (cover) throw new CannotDraw(`${link} would pass behind '${nameOf(cover.box)}'`);
  }
  const labels = lines.flatMap(({ label: [background, text] }) =>
    background && text
      ? { name: unescapeText(toString(text)), inside: grown(boundsOf(background), -2 * tolerance) }
      : [],
  );
  const opaque = [...nodes.map(({ box, inside }) => ({ name: nameOf(box), inside })), ...labels];
  for (const one of opaque) {
    const other = opaque.find((each) => each !== one && overlaps(each.inside, one.inside));
    if (other) throw new CannotDraw(`'${one.name}' and '${other.name}' would overlap`);
  }
}

function startsAt([start, next]: Point[], { shapes, isSubgraph }: Box): boolean {
  if (!start || !next) return false;
  const bounds = boundsOf(...shapes);
  if (isSubgraph)
    return isWithin(start, grown(bounds, tolerance)) && !isWithin(start, grown(bounds, -tolerance));
  // The line has to come out of the shape, and not run along its side.
  const behind = towards(start, next, -tolerance);
  return isWithin(behind, grown(bounds, -1)) && shapes.some((shape) => covers(shape, behind));
}

function nameOf({ element }: Box): string {
  return unescapeText(String(element.properties.dataLabel)).replace(/\s+/g, ' ') || '[*]';
}
