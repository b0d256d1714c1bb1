import type { Element, Properties } from 'hast';
import { h } from 'hastscript';
import type { Code } from 'mdast';
import { warning, type UnplacedDiagnostic } from '../../diagnostics/diagnostic.ts';
import type { Dialect } from '../dialect.ts';
import type { Words } from '../words.ts';
import { copyButton, textToCopy } from './copy.ts';
import type { FenceInfo } from './fences/fence-info.ts';
import { takeTitleComment } from './fences/title-comment.ts';
import { finishLine, removeLine } from './line-markup.ts';
import { linesOf, markLines, type Line } from './listing.ts';
import { takeDiffSigns } from './marks/diff-signs.ts';
import { findUnknownNotation, mayHaveNotation } from './marks/notation.ts';
import { findPrompts } from './marks/prompts.ts';
import type { Highlighted, Highlighter } from './shiki/highlighter.ts';

export interface Fence {
  block: Code;
  code: string;
  info: FenceInfo;
  /** What rehype plugins gave its `pre`. */
  properties: Properties;
}

export interface BlockContext {
  words: Words;
  dialect?: Dialect;
  highlighter?: Highlighter;
  warn: (diagnostic: UnplacedDiagnostic) => void;
}

/** What a block's lines mean for its frame. */
interface Frame {
  title?: string;
  properties?: Properties;
  /** What Copy gives, if that is not the text of the `pre`. */
  copied?: string;
}

/** On a phone, a first line of this length would reach the Copy button. */
const longStart = /^.{23}/;

/** A code block in its frame, with its title, marks and controls. */
export function renderBlock(fence: Fence, context: BlockContext): Element {
  const { block, info } = fence;
  const { words, highlighter } = context;
  const { code, marks } = info.hasDiffSigns ? takeDiffSigns(fence.code) : { code: fence.code, marks: [] };
  const highlighted = highlighter?.highlight(code, info.language, block.meta ?? '') ?? uncolored(code);
  const { pre, source, themeStyle } = highlighted;
  pre.properties = { ...fence.properties, ...pre.properties, tabIndex: 0 };

  let frame: Frame = { title: info.title };
  if (!isOrdinary(source, info, context)) {
    const lines = linesOf(source);
    for (const [index, mark] of marks.entries()) if (mark) lines[index]?.marks.add(mark);
    frame = finishLines(lines, highlighted, fence, context);
  }

  const canCopy = frame.copied !== '' && !info.classes.includes('no-copy');
  const properties = {
    id: info.id,
    style: themeStyle,
    ...block.data?.hProperties,
    className: ['tt-code', ...info.classes],
    dataLanguage: info.language || undefined,
    dataWrap: info.wraps ? '' : undefined,
    dataLongStart: canCopy && !frame.title && longStart.test(source) ? '' : undefined,
    ...frame.properties,
  };
  return h('div', properties, [
    frame.title ? h('div.tt-code-title', { dataCodeTitle: '' }, frame.title) : undefined,
    pre,
    info.outcome && h('span.tt-mark', words(info.outcome)),
    canCopy ? copyButton(words, frame.copied) : undefined,
  ]);
}

function uncolored(source: string): Highlighted {
  const code = h('code', source);
  return { pre: h('pre', code), code, lines: [], source };
}

/** Whether a block's lines can stay as the highlighter made them, as most can. */
function isOrdinary(source: string, info: FenceInfo, { dialect }: BlockContext): boolean {
  const hasOptions = info.marks.length > 0 || info.firstNumber !== undefined || info.hasDiffSigns;
  const mayHaveComments = dialect?.titleComments || mayHaveNotation(source) || /[\s#/]\(\d+\)/.test(source);
  return !hasOptions && !mayHaveComments && !findPrompts(source.split('\n'), info.language);
}

function finishLines(
  lines: Line[],
  highlighted: Highlighted,
  { block, info }: Fence,
  context: BlockContext,
): Frame {
  const { words, dialect, highlighter, warn } = context;
  const annotationIds = block.data?.annotationIds ?? [];
  markLines(lines, info, annotationIds.length, warn);
  const title =
    info.title ?? (dialect?.titleComments && !info.isFrameless ? takeTitleComment(lines) : undefined);
  const unknown = highlighter?.hasTransformers ? undefined : findUnknownNotation(lines, info.language);
  if (unknown) {
    const hint = 'The marks are ++, --, highlight, focus, error, warning and word:text.';
    warn(warning('unmatched-mark', `'${unknown}' is not a mark; it is shown as written`, hint));
  }

  const shown = lines.filter(({ isHidden }) => !isHidden);
  const texts = shown.map(({ text }) => text);
  const prompts = findPrompts(texts, info.language);
  const hasFocus = shown.some(({ marks }) => marks.has('focus'));
  let position = 0;
  for (const [index, line] of lines.entries()) {
    const element = highlighted.lines[index];
    if (!element) continue;
    if (line.isHidden) {
      removeLine(highlighted.code, element);
      continue;
    }
    finishLine(element, line, prompts?.[position], { info, words, annotationIds });
    if (info.firstNumber !== undefined) element.properties.dataNumber = info.firstNumber + position;
    if (hasFocus && !line.marks.has('focus')) element.properties.dataUnfocused = '';
    position++;
  }

  const copied = textToCopy(shown, prompts);
  const lastNumber = info.firstNumber === undefined ? undefined : info.firstNumber + shown.length - 1;
  return {
    title,
    copied: copied === texts.join('\n') ? undefined : copied,
    properties: {
      dataMarked: shown.some(({ marks }) => marks.size > 0) ? '' : undefined,
      dataDigits: lastNumber?.toString().length,
    },
  };
}
