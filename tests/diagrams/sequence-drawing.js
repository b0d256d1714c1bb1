import { childrenOf, numbersIn, textOf } from './graph-drawing.js';

/** The `participants`, `steps` and `activations` in the SVG of a sequence diagram, worded as `modelOf` words them. */
export function readSequence(svg) {
  const elements = childrenOf(svg);
  const isLifeline = ({ properties }) => /^M\S+ [\d.]+V[\d.]+$/.test(properties.d);
  const columns = elements.filter(isLifeline).map(({ properties }) => numbersIn(properties.d)[0]);
  const participants = [];
  const steps = [];
  const activations = [];

  for (const [index, { tagName, properties }] of elements.entries()) {
    const [next, ...later] = elements.slice(index + 1);
    const [x, y, width, height] = ['x', 'y', 'width', 'height'].map((name) => Number(properties[name]));
    const { d = '', fill, rx } = properties;
    const sectionAt = (top) => {
      const isTitle = ({ tagName, children }) =>
        tagName === 'text' && Number(children[0].properties.y) === top + 15;
      const title = elements.find(isTitle);
      return { y: top, text: `section ${title ? textOf(title) : ''}` };
    };
    if (fill === 'var(--_note-fill)') {
      steps.push({ y, text: `note ${placeOfNote(x, x + width, columns)}: ${textOf(next)}` });
    } else if (tagName === 'rect' && fill === 'none') {
      steps.push(sectionAt(y), { y: y + height, text: 'end' });
    } else if (/^M\S+ \S+h[\d.]+$/.test(d)) {
      steps.push(sectionAt(numbersIn(d)[1]));
    } else if (/H[\d.]+$/.test(d)) {
      const numbers = numbersIn(d);
      const [from, to] = [numbers[0], numbers.at(-1)].map((end) => columns.indexOf(end));
      steps.push({ y: numbers[1], text: `${from} ${arrowOf(properties, later)} ${to}: ${textOf(next)}` });
    } else if (width === 8) {
      activations.push(columns.findLastIndex((column) => column <= x + 4));
    } else if (rx || d.includes('a')) {
      participants.push(`${rx ? 'participant' : 'actor'} ${textOf(next)}`);
    }
  }
  return {
    participants,
    steps: steps.sort((a, b) => a.y - b.y).map(({ text }) => text),
    activations: activations.sort(),
  };
}

function placeOfNote(left, right, columns) {
  const covered = [...columns.keys()].filter((place) => columns[place] > left && columns[place] < right);
  if (covered.length > 0) return `over ${[...new Set([covered[0], covered.at(-1)])]}`;
  const before = columns.findIndex((column) => column === left - 10);
  return before >= 0 ? `right ${before}` : `left ${columns.findIndex((column) => column === right + 10)}`;
}

/** Mermaid's name for a line, with the heads that follow it. */
function arrowOf(line, later) {
  const end = later.findIndex(({ properties }) => properties.stroke !== 'var(--_arrow)');
  const heads = later.slice(0, end < 0 ? undefined : end).map(({ properties }) => properties);
  const stroke = line.strokeDashArray ? 'dotted' : 'solid';
  if (heads.length === 0) return `${stroke}_open`;
  if (heads.length === 2) return `bidirectional_${stroke}`;
  if (heads[0].d.includes('m')) return `${stroke}_cross`;
  return heads[0].fill === 'none' ? `${stroke}_point` : stroke;
}
