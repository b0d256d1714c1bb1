import { boundsOf, distance, readGraph } from './graph-drawing.js';
import { modelOf } from './mermaid-model.js';
import { readSequence } from './sequence-drawing.js';

/** In pixels: how far a line may end from its box, and a label's centre lie from its line. */
const endTolerance = 3;
const labelTolerance = 20;

/** Each way in which a drawing differs from what Mermaid's parser finds in its code, in words. */
export async function faultsOf(code, svg) {
  const model = await modelOf(code);
  if (model.participants) {
    const drawn = readSequence(svg);
    const differs = (part) => JSON.stringify(drawn[part]) !== JSON.stringify(model[part]);
    return Object.keys(model)
      .filter(differs)
      .map((part) => `${part}: ${drawn[part].join(' | ')}, but Mermaid has ${model[part].join(' | ')}`);
  }
  const drawing = readGraph(svg);
  const [expected, drawn] = [namesInModel(model), namesInDrawing(drawing)];
  return [
    ...without([...expected.values()], [...drawn.values()]).map((name) => `missing box: ${name}`),
    ...without([...drawn.values()], [...expected.values()]).map((name) => `extra box: ${name}`),
    ...linkFaults(model, expected, drawing, drawn),
    ...hiddenParts(drawing, drawn),
  ];
}

/** A box is known by its texts and by the boxes around it. */
const nameFrom = (texts, parentName) =>
  `${texts.toSorted().join('/')}${parentName ? ` in ${parentName}` : ''}`;

function namesInModel({ boxes }) {
  const nameOf = (box) => box && nameFrom(box.texts, nameOf(boxes.find(({ id }) => id === box.parent)));
  return new Map(boxes.map((box) => [box.id, nameOf(box)]));
}

function namesInDrawing({ boxes }) {
  const parentOf = (box) => boxes.findLast((other) => other !== box && contains(other.bounds, box.bounds));
  const nameOf = (box) => box && nameFrom(box.texts, nameOf(parentOf(box)));
  return new Map(boxes.map((box) => [box, nameOf(box)]));
}

/** Each of Mermaid's links must have a line of its own, which ends at its boxes and has its texts beside it. */
function linkFaults({ links }, expected, { boxes, lines, labels }, drawn) {
  const boxAt = (point) =>
    boxes.findLast(({ outlines }) => outlines.some((outline) => distance(point, outline) <= endTolerance));
  const describe = (stroke, ends, isLoop) =>
    `${stroke} ${isLoop ? 'loop' : 'line'} ${ends.toSorted().join(' – ')}`;
  const candidates = lines.map((line) => {
    const [from, to] = line.ends.map(({ point }) => boxAt(point));
    const ends = [from, to].map((box, index) => `${drawn.get(box) ?? 'nothing'} (${line.ends[index].mark})`);
    return { line, name: describe(line.stroke, ends, from && from === to) };
  });
  const wanted = links.map((link) => {
    const ends = link.ends.map(({ id, mark }) => `${expected.get(id)} (${mark})`);
    return { link, name: describe(link.stroke, ends, link.ends[0].id === link.ends[1].id) };
  });
  const [wantedNames, drawnNames] = [wanted, candidates].map((all) => all.map(({ name }) => name));

  const isBeside = (text, points) =>
    !text ||
    labels.some((label) => {
      const halfWidth = 4 * text.length;
      return label.text === text && distance(label.center, points) <= labelTolerance + halfWidth;
    });
  const isLabelled = ({ link, name }) =>
    candidates.some(({ line, name: other }) => {
      const isAtItsEnd = ({ id, text }) =>
        line.ends.some(
          ({ point }) => drawn.get(boxAt(point)) === expected.get(id) && isBeside(text, [point, point]),
        );
      return other === name && isBeside(link.label, line.points) && link.ends.every(isAtItsEnd);
    });
  const wantedTexts = links
    .flatMap(({ label, ends }) => [label, ...ends.map(({ text }) => text)])
    .filter(Boolean);

  return [
    ...without(wantedNames, drawnNames).map((name) => `missing ${name}`),
    ...without(drawnNames, wantedNames).map((name) => `extra ${name}`),
    ...wanted
      .filter((each) => drawnNames.includes(each.name) && !isLabelled(each))
      .map(({ link, name }) => `label not at its line: '${link.label}' of ${name}`),
    ...without(
      labels.map(({ text }) => text),
      wantedTexts,
    ).map((text) => `extra label: '${text}'`),
  ];
}

/** What is there, but cannot be seen or followed. */
function hiddenParts({ boxes, lines, labels, view }, drawn) {
  const faults = [];
  const nodes = boxes.filter(({ isGroup }) => !isGroup);
  const backdrops = labels.filter(({ backdrop }) => backdrop);
  for (const { bounds, texts } of boxes) {
    if (!contains(view, bounds)) faults.push(`box out of view: ${texts}`);
    const isApart = (other) => !overlaps(bounds, other) || contains(bounds, other) || contains(other, bounds);
    if (!boxes.every((other) => isApart(other.bounds))) faults.push(`box overlaps another: ${texts}`);
  }
  for (const { points, ends, stroke } of lines.filter(({ stroke }) => stroke !== 'invisible')) {
    const segments = points.slice(1).map((point, index) => boundsOf([points[index], point]));
    // A line enters the bounds of its own round or pointed boxes.
    const isOwn = (box, index) =>
      (index === 0 && contains(box.bounds, boundsOf([points[0]]))) ||
      (index === segments.length - 1 && contains(box.bounds, boundsOf([points.at(-1)])));
    const crossed = nodes.find((box) =>
      segments.some((part, index) => overlaps(box.bounds, part) && !isOwn(box, index)),
    );
    if (crossed) faults.push(`${stroke} line behind a box: ${drawn.get(crossed)}`);
    const runsAlong = ({ bounds }) =>
      ends.some(({ axis }) => axis.every((point) => Math.abs(depthIn(bounds, point)) < 0.5));
    if (nodes.some(runsAlong)) faults.push('line ends along the side of a box');
    if (!contains(view, boundsOf(points))) faults.push('line out of view');
  }
  for (const { text, backdrop } of backdrops) {
    const others = [...nodes.map(({ bounds }) => bounds), ...backdrops.map((label) => label.backdrop)];
    // Backdrops have a margin, which may be covered.
    if (others.some((other) => other !== backdrop && overlaps(backdrop, other, 8)))
      faults.push(`label overlaps something: '${text}'`);
    if (lines.some(({ ends }) => ends.some(({ mark, area }) => mark !== 'none' && overlaps(backdrop, area))))
      faults.push(`label hides the end of a line: '${text}'`);
    if (!contains(view, backdrop, 8)) faults.push(`label out of view: '${text}'`);
  }
  return faults;
}

function contains(outer, inner, slack = 0.5) {
  const margins = [
    inner.left - outer.left,
    inner.top - outer.top,
    outer.right - inner.right,
    outer.bottom - inner.bottom,
  ];
  return Math.min(...margins) >= -slack;
}

/** How far a point is inside some bounds, or less than zero outside them. */
function depthIn({ left, top, right, bottom }, [x, y]) {
  return Math.min(x - left, y - top, right - x, bottom - y);
}

function overlaps(a, b, slack = 2) {
  return Math.min(a.right - b.left, b.right - a.left, a.bottom - b.top, b.bottom - a.top) > slack;
}

/** What is left of a list when each of the others has taken away one that is equal to it. */
function without(list, others) {
  const left = [...list];
  for (const other of others) if (left.includes(other)) left.splice(left.indexOf(other), 1);
  return left;
}
