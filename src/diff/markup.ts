import type { Element, ElementContent } from 'hast';
import { h } from 'hastscript';
import type { Text } from '../text/en.ts';
import { fill } from '../text/fill.ts';
import type { Block } from './blocks.ts';
import type { Change } from './compare.ts';
import { withFolds } from './folds.ts';
import { markWords } from './words.ts';

export type ChangeWords = Pick<
  Text,
  'lineAdded' | 'lineRemoved' | 'unchanged' | 'changesRepeated' | 'outputMore'
>;

export interface MarkupSettings {
  words: ChangeWords;
  /**
   * In place, what is unchanged stays in the markup, behind a button. The guide leaves it out, says a repeated
   * change once, and shows only the start of a section that is new or gone.
   */
  isInPlace: boolean;
}

/** A fold names this many of the sections or tabs in it. */
const mostNames = 3;
/** In characters. Less is read sooner than it is opened. */
const leastAbridged = 200;

export function renderChanges(changes: Change[], settings: MarkupSettings): ElementContent[] {
  return withFolds(inDiffOrder(changes)).flatMap((part) =>
    Array.isArray(part)
      ? renderFold(
          part.map(({ block }) => block),
          settings,
        )
      : [...renderChange(part, settings), ...repeatsOf(part, settings)],
  );
}

/** A changed line of code shows twice. In a run of changes, all the old lines come before the new ones. */
function inDiffOrder(changes: Change[]): Change[] {
  if (changes[0]?.block.kind !== 'line') return changes;
  const ordered: Change[] = [];
  const added: Change[] = [];
  for (const change of changes) {
    const { state, block, words } = change;
    if (state === 'same') ordered.push(...added.splice(0), change);
    if (state === 'removed') ordered.push(change);
    if (state === 'added') added.push(change);
    if (!words) continue;
    ordered.push({ state: 'removed', block: { ...block, inline: markWords(words, 'before') } });
    added.push({ state: 'added', block: { ...block, inline: markWords(words, 'after') } });
  }
  return [...ordered, ...added];
}

function renderChange({ state, block, children, words }: Change, settings: MarkupSettings): ElementContent[] {
  if (state === 'same') return [renderBlock(block)];
  if (children) return [wrap(block, renderChanges(children, settings))];
  if (words) return [wrap(block, markWords(words))];

  const element =
    block.kind === 'section' && !settings.isInPlace ? abridged(block, state, settings) : renderBlock(block);
  const dataSpoken = state === 'added' ? settings.words.lineAdded : settings.words.lineRemoved;
  const marks = block.kind === 'line' ? { dataLine: state, dataSpoken } : { dataBlock: state, dataSpoken };
  return [{ ...element, properties: { ...element.properties, ...marks } }];
}

function repeatsOf({ repeats }: Change, { words }: MarkupSettings): Element[] {
  return repeats
    ? [h('div.tt-repeats', { dir: 'auto' }, fill(words.changesRepeated, { count: repeats }))]
    : [];
}

/** A section's heading, and for a new one its first words. The rest opens on request. */
function abridged(section: Block, state: Change['state'], { words }: MarkupSettings): Element {
  const { children = [] } = section;
  const shown = state === 'added' && children[1]?.kind === 'text' ? 2 : 1;
  const rest = children.slice(shown);
  if (rest.reduce((length, { text }) => length + text.length, 0) < leastAbridged) return renderBlock(section);
  const more = h('details.tt-rest', [
    h('summary', { dir: 'auto' }, words.outputMore),
    ...rest.map(renderBlock),
  ]);
  return wrap(section, [...children.slice(0, shown).map(renderBlock), more]);
}

function renderBlock(block: Block): Element {
  return wrap(block, block.children?.map(renderBlock) ?? block.inline ?? []);
}

function wrap({ kind, element }: Block, children: ElementContent[]): Element {
  if (kind === 'line') return h('span.line', children);
  if (!element) return h('div', children);
  return { ...element, children: element.tagName === 'pre' ? [h('code', children)] : children };
}

function renderFold(blocks: Block[], { words, isInPlace }: MarkupSettings): ElementContent[] {
  const [first] = blocks as [Block];
  const names = blocks.flatMap(({ name }) => name ?? []);
  const listed = [...names.slice(0, mostNames), ...(names.length > mostNames ? ['…'] : [])].join(', ');
  const label = listed ? `${words.unchanged}: ${listed}` : words.unchanged;
  if (!isInPlace) {
    // Prose reads well enough without its gaps. A list, a table or code would seem whole.
    const showsGap = ['line', 'li', 'tr', 'tab'].includes(first.kind);
    return showsGap ? [foldRow(first, h('span', { dir: 'auto' }, label))] : [];
  }
  const hidden = blocks
    .map(renderBlock)
    .map((element) => ({ ...element, properties: { ...element.properties, hidden: true } }));
  return [foldRow(first, h('button', { type: 'button', dir: 'auto' }, label)), ...hidden];
}

/** The element that may stand where `block` does. */
function foldRow(block: Block, label: Element): Element {
  if (block.kind === 'tr') return h('tr.tt-fold', h('td', { colSpan: block.children?.length }, label));
  const tagName = { line: 'span', li: 'li' }[block.kind] ?? 'div';
  return h(`${tagName}.tt-fold`, label);
}
