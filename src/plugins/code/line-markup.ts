import type { Element, ElementContent } from 'hast';
import { toString } from 'hast-util-to-string';
import { h } from 'hastscript';
import type { Words } from '../words.ts';
import type { FenceInfo, Mark } from './fences/fence-info.ts';
import type { Line, LineMark } from './listing.ts';
import { findAnnotations } from './marks/annotations.ts';
import type { Span } from './marks/comments.ts';
import { findNotation } from './marks/notation.ts';

// Numbers, signs, labels and the annotations' markers are attributes that the stylesheet shows. So a `pre` holds
// only the author's code as text, for a reader who selects it, for search and for Compare.

interface Context {
  info: FenceInfo;
  words: Words;
  annotationIds: string[];
}

/** A line shows the first of these that it has. */
const lineMarks: LineMark[] = ['removed', 'added', 'error', 'warning', 'highlight', 'focus'];
/** What a screen reader says in place of a line's sign. */
const spoken = {
  added: 'lineAdded',
  removed: 'lineRemoved',
  error: 'calloutDanger',
  warning: 'calloutWarning',
} as const;
const wordElements: Record<Mark, string> = { highlight: 'mark', added: 'ins', removed: 'del' };

/** Makes a highlighted line show what is known of it. */
export function finishLine(element: Element, line: Line, prompt: number | undefined, context: Context): void {
  if (toString(element) !== line.text) removeInstructions(element, line, context.info);
  for (const { mark, ...span } of separate(line.words))
    replace(element, span, (inside) => [h(wordElements[mark], inside)]);
  if (prompt) replace(element, { start: 0, end: prompt }, (inside) => [h('span.tt-prompt', inside)]);

  const mark = lineMarks.find((each) => line.marks.has(each));
  const isLevel = mark === 'error' || mark === 'warning';
  if (mark) element.properties.dataLine = isLevel ? 'highlight' : mark;
  if (isLevel) element.properties.dataLevel = mark;
  if (mark && mark !== 'highlight' && mark !== 'focus')
    element.properties.dataSpoken = context.words(spoken[mark]);

  if (line.label) element.children.push(h('span.tt-line-label', { dataLabel: line.label }));
  for (const number of line.annotations) {
    const href = `#${context.annotationIds[number - 1]}`;
    element.children.push(h('a.tt-annotation', { href, ariaLabel: `(${number})`, dataLabel: number }));
  }
}

/** The comments are still in the highlighted line, so that a user's transformer sees them. It may have taken some. */
function removeInstructions(element: Element, line: Line, info: FenceInfo): void {
  const remove = (spans: Span[]): void => {
    for (const span of spans.toReversed()) replace(element, span, () => []);
  };
  remove(findAnnotations(toString(element), info).filter(({ number }) => line.annotations.includes(number)));
  remove(findNotation(toString(element), info.language));
}

/** Spans that do not overlap. Where marks do, the one that was written later wins. */
function separate(words: Line['words']): Line['words'] {
  const marks: (Mark | undefined)[] = [];
  for (const { start, end, mark } of words) for (let at = start; at < end; at++) marks[at] = mark;
  const spans: Line['words'] = [];
  for (const [at, mark] of marks.entries()) {
    const last = spans.at(-1);
    if (last && last.end === at && last.mark === mark) last.end++;
    else if (mark) spans.push({ start: at, end: at + 1, mark });
  }
  return spans;
}

/** Replaces the nodes that hold part of a line's text. */
function replace(line: Element, span: Span, change: (inside: ElementContent[]) => ElementContent[]): void {
  const [head, after] = split(line.children, span.end);
  const [before, inside] = split(head, span.start);
  line.children = [...before, ...change(inside), ...after];
}

/** The nodes before and after an offset in their text. A token that lies across it becomes two. */
function split(nodes: ElementContent[], offset: number): [ElementContent[], ElementContent[]] {
  let left = offset;
  for (const [index, node] of nodes.entries()) {
    if (left === 0) return [nodes.slice(0, index), nodes.slice(index)];
    const { length } = toString(node);
    if (left < length) {
      const [first, second] = splitNode(node, left);
      return [
        [...nodes.slice(0, index), first],
        [second, ...nodes.slice(index + 1)],
      ];
    }
    left -= length;
  }
  return [nodes, []];
}

function splitNode(node: ElementContent, offset: number): [ElementContent, ElementContent] {
  if (node.type !== 'element') {
    const text = toString(node);
    return [
      { type: 'text', value: text.slice(0, offset) },
      { type: 'text', value: text.slice(offset) },
    ];
  }
  const [first, second] = split(node.children, offset);
  return [
    { ...node, children: first },
    { ...node, properties: { ...node.properties }, children: second },
  ];
}

/** Takes a line out of its `code`, with one line break. A user's transformer may have done so already. */
export function removeLine(code: Element, line: Element): void {
  const index = code.children.indexOf(line);
  if (index < 0) return;
  const isLast = index === code.children.length - 1;
  code.children.splice(isLast ? Math.max(0, index - 1) : index, 2);
}
