import type { Element } from 'hast';
import { s } from 'hastscript';
import { tintedFill } from '../colors.ts';
import { drawText, lineHeight, widthOf, wrap } from '../text.ts';
import { boxWidth, columnsFor, gap, loopWidth } from './columns.ts';
import type { Head, Participant, Sequence, Step } from './read.ts';

// beautiful-mermaid 1.1.3 leaves no room for the text of messages, drops notes before the first of them, and draws
// nested blocks on top of each other (sequence/layout.ts). A sequence diagram is only a grid, so it is drawn here.

type StepOf<Type> = Extract<Step, { type: Type }>;

/** How far something reaches to the left and right. */
interface Extent {
  left: number;
  right: number;
}

const personHeight = 34;
const line = { stroke: 'var(--_line)', fill: 'none' };
const box = { stroke: 'var(--_node-stroke)', fill: 'var(--_node-fill)' };

export function drawSequence({ participants, steps }: Sequence): Element {
  const wrapped = steps.map((step) => ('lines' in step ? { ...step, lines: wrap(step.lines) } : step));
  const drawing = new Drawing(participants, columnsFor(participants, wrapped));
  for (const step of wrapped) drawing.add(step);
  return drawing.finish();
}

/** Draws the steps from the top down. */
class Drawing {
  readonly #participants: Participant[];
  readonly #columns: number[];
  readonly #headerHeight: number;
  /** From back to front. The lifelines come after the backgrounds. */
  readonly #layers = { backgrounds: [] as Element[], activations: [] as Element[], front: [] as Element[] };
  readonly #extent: Extent = { left: Infinity, right: -Infinity };
  readonly #blocks: (Extent & {
    step: StepOf<'open'>;
    top: number;
    dividers: { label: string; y: number }[];
  })[] = [];
  /** Where each of a participant's open activations began. */
  readonly #activations: number[][];
  #y: number;

  constructor(participants: Participant[], columns: number[]) {
    this.#participants = participants;
    this.#columns = columns;
    this.#activations = participants.map(() => []);
    const heights = participants.map(
      ({ lines, isPerson }) => lines.length * lineHeight + (isPerson ? personHeight : 2 * gap),
    );
    this.#headerHeight = Math.max(0, ...heights);
    this.#y = this.#headerHeight;
  }

  add(step: Step): void {
    if (step.type === 'message') this.#message(step);
    else if (step.type === 'note') this.#note(step);
    else if (step.type === 'activate') this.#activations[step.at]?.push(this.#y);
    else if (step.type === 'deactivate') this.#deactivate(step.at);
    else if (step.type === 'close') this.#closeBlock();
    else {
      this.#y += 1.5 * gap;
      if (step.type === 'divide') this.#blocks.at(-1)?.dividers.push({ label: step.label, y: this.#y });
      if (step.type === 'open')
        this.#blocks.push({ step, top: this.#y, dividers: [], left: Infinity, right: -Infinity });
      if ('label' in step && (step.label || (step.type === 'open' && step.keyword))) this.#y += lineHeight;
    }
  }

  finish(): Element {
    this.#y += 2 * gap;
    for (const [place, open] of this.#activations.entries()) while (open.length > 0) this.#deactivate(place);
    const lifelines = this.#columns.map((x) =>
      s('path', { ...line, stroke: box.stroke, d: `M${x} ${this.#headerHeight}V${this.#y}` }),
    );
    const headers = this.#participants.flatMap((participant, place) =>
      this.#header(participant, this.#x(place)),
    );
    const { backgrounds, activations, front } = this.#layers;
    const width = this.#extent.right - this.#extent.left + 2 * gap;
    const height = this.#y + 2 * gap;
    const viewBox = `${this.#extent.left - gap} ${-gap} ${width} ${height}`;
    return s('svg', { viewBox, width, height }, [
      ...backgrounds,
      ...lifelines,
      ...activations,
      ...headers,
      ...front,
    ]);
  }

  #x(place: number): number {
    return this.#columns[place] ?? 0;
  }

  /** Makes the diagram, and the block that is open, wide enough for something. */
  #widenTo(left: number, right: number): void {
    for (const extent of [this.#extent, ...this.#blocks.slice(-1)]) {
      extent.left = Math.min(extent.left, left);
      extent.right = Math.max(extent.right, right);
    }
  }

  #header({ lines, isPerson }: Participant, x: number): Element[] {
    const width = boxWidth(lines);
    const height = lines.length * lineHeight + (isPerson ? personHeight : 2 * gap);
    const top = this.#headerHeight - height;
    this.#widenTo(x - width / 2, x + width / 2);
    const person = `M${x} ${top + 12}a6 6 0 1 1 .01 0v10m-9 -6h18m-16 15l7 -9l7 9`;
    return [
      isPerson
        ? s('path', { ...line, d: person })
        : s('rect', { ...box, x: x - width / 2, y: top, width, height, rx: 4 }),
      drawText(lines, x, top + (isPerson ? personHeight : gap), 'middle'),
    ];
  }

  #message({ from, to, lines, isDashed, head, isTwoWay }: StepOf<'message'>): void {
    const [start, end] = [this.#x(from), this.#x(to)];
    const top = this.#y + 1.2 * gap;
    const stroke = { ...line, strokeDashArray: isDashed ? '5 4' : undefined };
    const { front } = this.#layers;
    this.#y = top + lines.length * lineHeight + 4;
    if (from === to) {
      front.push(s('path', { ...stroke, d: `M${start} ${top}h${loopWidth}V${this.#y}H${start}` }));
      front.push(drawText(lines, start + loopWidth + 6, top + 2, 'start', true));
      this.#widenTo(start, start + loopWidth + 6 + widthOf(lines));
    } else {
      front.push(s('path', { ...stroke, d: `M${start} ${this.#y}H${end}` }));
      front.push(drawText(lines, (start + end) / 2, top, 'middle', true));
      this.#widenTo(Math.min(start, end), Math.max(start, end));
    }
    front.push(...drawHead(head, end, this.#y, end > start ? 1 : -1));
    if (isTwoWay) front.push(...drawHead(head, start, from === to ? top : this.#y, start > end ? 1 : -1));
  }

  #note({ first, last, side, lines }: StepOf<'note'>): void {
    const [start, end] = [this.#x(first), this.#x(last)];
    const width = Math.max(boxWidth(lines), end - start + 4 * gap);
    const x = { left: start - gap - width, right: end + gap, over: (start + end - width) / 2 }[side];
    const y = this.#y + 1.2 * gap;
    const height = lines.length * lineHeight + gap;
    this.#layers.front.push(
      s('rect', { ...box, fill: 'var(--_note-fill)', x, y, width, height }),
      drawText(lines, x + width / 2, y + gap / 2, 'middle'),
    );
    this.#widenTo(x, x + width);
    this.#y = y + height;
  }

  #deactivate(place: number): void {
    const open = this.#activations[place] ?? [];
    const y = open.pop();
    if (y === undefined) return;
    const x = this.#x(place) - 4 + 4 * open.length;
    // An inner one ends first, and has to lie on top.
    this.#layers.activations.unshift(
      s('rect', { ...box, x, y, width: 8, height: Math.max(gap, this.#y - y) }),
    );
  }

  #closeBlock(): void {
    const block = this.#blocks.pop();
    if (!block) return;
    const { step, top, dividers } = block;
    const sections = [{ label: step.label, y: top }, ...dividers].map(({ label, y }, index) => ({
      text: [index === 0 && step.keyword, label && `[${label}]`].filter(Boolean).join(' '),
      y,
    }));
    const x = (Number.isFinite(block.left) ? block.left : 0) - 1.5 * gap;
    const width = Math.max(block.right + 1.5 * gap - x, boxWidth(sections.map(({ text }) => text)));
    this.#y += 1.2 * gap;
    const frame = { x, y: top, width, height: this.#y - top };
    const { backgrounds, front } = this.#layers;
    if (step.color) backgrounds.unshift(s('rect', { ...frame, fill: tintedFill(step.color) }));
    else front.push(s('rect', { ...frame, ...line, rx: 4 }));
    for (const { y } of dividers)
      front.push(s('path', { ...line, strokeDashArray: '2 3', d: `M${x} ${y}h${width}` }));
    for (const { text, y } of sections) if (text) front.push(drawText([text], x + 6, y + 3, 'start', true));
    this.#widenTo(x, x + width);
  }
}

/** `direction` is 1 for a head that points right, and -1 for one that points left. */
function drawHead(head: Head, x: number, y: number, direction: number): Element[] {
  if (head === 'none') return [];
  const back = x - 9 * direction;
  const d =
    head === 'cross' ? `M${back - 4} ${y - 4}l8 8m0 -8l-8 8` : `M${back} ${y - 4}L${x} ${y}L${back} ${y + 4}`;
  return [s('path', { d, stroke: 'var(--_arrow)', fill: head === 'filled' ? 'var(--_arrow)' : 'none' })];
}
