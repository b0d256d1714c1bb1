import type { Element } from 'hast';
import { walkHast } from '../../tree/walk.ts';
import { CannotDraw } from '../statements.ts';
import { boundsAround, pointsOf, type Bounds } from './geometry.ts';
import type { BoxSettings, LibraryInput } from './input.ts';

/** A node, subgraph, class or entity in the library's drawing. */
export interface Box extends Omit<BoxSettings, 'parent'> {
  element: Element;
  shapes: Element[];
  isSubgraph: boolean;
  parent?: Box;
}

export interface Line {
  element: Element;
  /** `edge` in a flowchart or state diagram, `class-relationship` or `er-relationship`. */
  kind: string;
  from: Box;
  to: Box;
  /** Its label's background, if that has one, and its text. */
  label: Element[];
}

export interface Parts {
  boxes: Box[];
  lines: Line[];
}

/**
 * Finds the boxes and lines in a drawing, and gives each line its properties. This relies on the class names, data
 * attributes and order of elements in renderer.ts, class/renderer.ts and er/renderer.ts.
 */
export function partsOf(svg: Element, input: LibraryInput): Parts {
  const boxes = boxesOf(svg, input);
  const labels = labelsOf(svg);
  const undrawn = [...input.edges];
  const lines: Line[] = [];
  for (const element of childrenOf(svg, /^polyline$/)) {
    const {
      dataEntity1,
      dataEntity2,
      dataFrom = dataEntity1,
      dataTo = dataEntity2,
      dataLabel,
    } = element.properties;
    const index = undrawn.findIndex(({ from, to }) => from === dataFrom && to === dataTo);
    const [from, to] = [boxes.get(dataFrom), boxes.get(dataTo)];
    if (index < 0 || !from || !to) throw new CannotDraw('it would have a link too many');
    Object.assign(element.properties, undrawn.splice(index, 1)[0]?.properties);
    lines.push({
      element,
      kind: String(element.properties.className),
      from,
      to,
      label: (dataLabel ? labels.shift() : undefined) ?? [],
    });
  }
  if (undrawn.length > 0) throw new CannotDraw('one of its links would be missing');
  return { boxes: [...boxes.values()], lines };
}

/** A box and the subgraphs around it, from the inside out. */
export function withParents(box?: Box): Box[] {
  return box ? [box, ...withParents(box.parent)] : [];
}

/** The straight parts of a line that must keep clear of a box: all but those that end at it. */
export function segmentsToAvoid({ element, from, to }: Line, box: Box): Bounds[] {
  const points = pointsOf(element);
  const segments = points.slice(1).map((_, index) => boundsAround(points.slice(index, index + 2)));
  return segments.slice(box === from ? 1 : 0, box === to ? -1 : undefined);
}

export function childrenOf({ children }: Element, tagName: RegExp): Element[] {
  return children.filter((child) => child.type === 'element').filter((child) => tagName.test(child.tagName));
}

function boxesOf(svg: Element, input: LibraryInput): Map<unknown, Box> {
  const boxes = new Map<unknown, Box>();
  // Subgraphs are drawn before what is in them.
  walkHast(svg, (element) => {
    if (element.type !== 'element' || element.properties.dataId === undefined) return;
    const { dataId, className } = element.properties;
    const settings = input.boxes.get(String(dataId));
    boxes.set(dataId, {
      ...settings,
      element,
      shapes: childrenOf(element, /^(?:rect|circle|ellipse|polygon)$/),
      isSubgraph: String(className) === 'subgraph',
      parent: boxes.get(settings?.parent),
    });
  });
  return boxes;
}

/** In the order of their lines. A flowchart's are grouped, and an ER diagram's are not. */
function labelsOf(svg: Element): Element[][] {
  const elements = childrenOf(svg, /./).flatMap((child) =>
    String(child.properties.className) === 'edge-label' ? childrenOf(child, /./) : child,
  );
  return elements.flatMap((element, index) =>
    element.tagName === 'rect' ? [elements.slice(index, index + 2)] : [],
  );
}
