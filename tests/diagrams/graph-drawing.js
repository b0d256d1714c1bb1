import { toString } from 'hast-util-to-string';

// Reads a drawing as a reader does: by where things are, and not by any id.

export const textOf = (element) => toString(element).replace(/\s/g, '');
export const childrenOf = ({ children }) => children.filter(({ type }) => type === 'element');
export const numbersIn = (text) =>
  String(text)
    .match(/-?[\d.]+(?:e-?\d+)?/g)
    .map(Number);

/** The `boxes`, `lines` and `labels` in the SVG of a flowchart, or of a state, class or ER diagram. */
export function readGraph(svg) {
  const top = childrenOf(svg);
  const groups = top.filter(({ tagName }) => tagName === 'g');
  const isLabel = (group) => childrenOf(group)[0].properties.fill === 'var(--bg)';
  const boxes = groups.filter((group) => !isLabel(group)).flatMap(boxesIn);
  const loose = top.flatMap((element) =>
    groups.includes(element) && isLabel(element) ? childrenOf(element) : element,
  );
  const markers = top.filter(({ tagName }) => tagName === 'defs').flatMap(childrenOf);

  const lines = top
    .filter(({ tagName }) => tagName === 'polyline')
    .map(({ properties }) => {
      const points = pointsOf(properties.points);
      const endOf = (url, [point, before]) => {
        const marker = markers.find((each) => url === `url(#${each.properties.id})`);
        const axis = [point, towards(point, before, marker ? 8 : 22)];
        const area = boundsOf(
          axis.flatMap(([x, y]) => [
            [x - 4, y - 4],
            [x + 4, y + 4],
          ]),
        );
        return { point, axis, area, mark: marker ? markerName(marker) : crowsFoot(loose, axis) };
      };
      const ends = [endOf(properties.markerStart, points), endOf(properties.markerEnd, points.toReversed())];
      return { points, ends, stroke: strokeOf(properties) };
    });

  const labels = loose.flatMap((element, index) => {
    if (element.tagName !== 'text') return [];
    const center = [element.properties.x, element.properties.y].map(Number);
    const backdrop = loose[index - 1].tagName === 'rect' ? boundsOf(outlineOf(loose[index - 1])) : undefined;
    return { text: textOf(element), center, backdrop };
  });
  const [left, upper, width, height] = numbersIn(svg.properties.viewBox);
  return { boxes, lines, labels, view: { left, top: upper, right: left + width, bottom: upper + height } };
}

function boxesIn(group) {
  const children = childrenOf(group);
  const texts = children.filter(({ tagName }) => tagName === 'text');
  const shapes = children.filter(({ tagName }) => /^(?:rect|circle|ellipse|polygon)$/.test(tagName));
  // Only a subgraph's title is not centred.
  const isGroup = shapes[0].tagName === 'rect' && !texts[0]?.properties.textAnchor;
  const isDot = shapes[0].tagName === 'circle' && texts.length === 0;
  const outlines = (isGroup ? shapes.slice(0, 1) : shapes).map(outlineOf);
  const box = {
    texts: isDot ? [shapes.length === 1 ? '●' : '◉'] : texts.map(rowOf).filter(Boolean),
    isGroup,
    outlines,
    bounds: boundsOf(outlines.flat()),
  };
  return [box, ...children.filter(({ tagName }) => tagName === 'g').flatMap(boxesIn)];
}

/** A static member is underlined, and an abstract one is in italics. */
function rowOf(text) {
  const { className, textDecoration, fontStyle } = text.properties;
  return textOf(text) + (className && textDecoration ? '$' : '') + (className && fontStyle ? '*' : '');
}

function pointsOf(text) {
  const numbers = numbersIn(text);
  return numbers.flatMap((x, index) => (index % 2 === 0 ? [[x, numbers[index + 1]]] : []));
}

/** A closed line of points along a shape's edge. */
function outlineOf({ tagName, properties }) {
  const get = (name) => Number(properties[name] ?? properties.r ?? 0);
  const [rx, ry] = [get('rx'), get('ry')];
  const arc = (x, y, quarter) =>
    [0, 1, 2, 3, 4, 5, 6, 7, 8].map((step) => {
      const angle = ((quarter + step / 8) * Math.PI) / 2;
      return [x + rx * Math.cos(angle), y + ry * Math.sin(angle)];
    });
  let points;
  if (tagName === 'polygon') {
    points = pointsOf(properties.points);
  } else if (tagName === 'rect') {
    const [left, top] = [get('x') + rx, get('y') + ry];
    const [right, bottom] = [get('x') + get('width') - rx, get('y') + get('height') - ry];
    points = [arc(right, bottom, 0), arc(left, bottom, 1), arc(left, top, 2), arc(right, top, 3)].flat();
  } else {
    points = [0, 1, 2, 3].flatMap((quarter) => arc(get('cx'), get('cy'), quarter));
  }
  return [...points, points[0]];
}

export function boundsOf(points) {
  const [xs, ys] = [0, 1].map((axis) => points.map((point) => point[axis]));
  return { left: Math.min(...xs), top: Math.min(...ys), right: Math.max(...xs), bottom: Math.max(...ys) };
}

/** From a point to the nearest part of a line of points. */
export function distance([x, y], points) {
  const distances = points.slice(1).map(([x2, y2], index) => {
    const [x1, y1] = points[index];
    const along = ((x - x1) * (x2 - x1) + (y - y1) * (y2 - y1)) / ((x2 - x1) ** 2 + (y2 - y1) ** 2 || 1);
    const part = Math.min(1, Math.max(0, along));
    return Math.hypot(x - x1 - part * (x2 - x1), y - y1 - part * (y2 - y1));
  });
  return Math.min(...distances);
}

function towards([x, y], [toX, toY], length) {
  const part = length / Math.hypot(toX - x, toY - y);
  return [x + part * (toX - x), y + part * (toY - y)];
}

function strokeOf({ stroke, strokeDashArray, strokeWidth }) {
  if (stroke === 'none') return 'invisible';
  if (strokeDashArray) return 'dotted';
  return Number(strokeWidth) > 2 ? 'thick' : 'normal';
}

function markerName(marker) {
  const [{ tagName, properties }] = childrenOf(marker);
  const isHollow = properties.fill === 'var(--bg)';
  if (tagName === 'polyline') return 'dependency';
  if (pointsOf(properties.points).length === 4) return isHollow ? 'aggregation' : 'composition';
  return isHollow ? 'extension' : 'arrow';
}

/** The cardinality that an ER diagram's marks give to the end of a line. */
function crowsFoot(elements, axis) {
  const isOnAxis = (...point) => distance(point.map(Number), axis) < 0.5;
  const all = (name) =>
    elements.filter(({ tagName }) => tagName === name).map(({ properties }) => properties);
  const hasRing = all('circle').some(({ cx, cy }) => isOnAxis(cx, cy));
  if (all('line').some(({ x1, y1, x2, y2 }) => isOnAxis(x1, y1) && isOnAxis(x2, y2)))
    return hasRing ? 'zeroOrMore' : 'oneOrMore';
  if (all('line').some(({ x1, y1, x2, y2 }) => isOnAxis((+x1 + +x2) / 2, (+y1 + +y2) / 2)))
    return hasRing ? 'zeroOrOne' : 'onlyOne';
  return 'none';
}
