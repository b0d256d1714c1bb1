import { diffArrays } from 'diff';
import type { Element, ElementContent } from 'hast';
import { h } from 'hastscript';
import { nodesOf, type Token } from './inline.ts';

/** A stretch of two texts. Where it is the same in both, `before` and `after` differ only in white space. */
export interface Stretch {
  isSame: boolean;
  before: Token[];
  after: Token[];
}

/** With more, the texts count as unrelated. It bounds the work by counting, so that every build gives the same. */
const mostEdits = 1000;

export function compareWords(before: Token[], after: Token[]): Stretch[] {
  const [older, newer] = [wordsOf(before), wordsOf(after)];
  const changes = diffArrays(older.map(keyOf), newer.map(keyOf), { maxEditLength: mostEdits });
  if (!changes) return [{ isSame: false, before, after }];

  const stretches: Stretch[] = [];
  for (const [index, { added, removed, count, value }] of changes.entries()) {
    // One short word or sign between two changes would only break them up.
    const isBetween = index > 0 && index < changes.length - 1 && count === 1 && value.join('').length <= 3;
    const isSame = !added && !removed && !isBetween;
    let stretch = stretches.at(-1);
    if (stretch?.isSame !== isSame) stretches.push((stretch = { isSame, before: [], after: [] }));
    if (!added) stretch.before.push(...older.splice(0, count).flat());
    if (!removed) stretch.after.push(...newer.splice(0, count).flat());
  }
  return stretches;
}

/** Each word with the white space after it. The first also has any before it. */
function wordsOf(tokens: Token[]): Token[][] {
  const words: Token[][] = [];
  let current: Token[] = [];
  for (const token of tokens) {
    if (token.key && current.some(({ key }) => key)) {
      words.push(current);
      current = [];
    }
    current.push(token);
  }
  return keyOf(current) ? [...words, current] : words;
}

function keyOf(word: Token[]): string {
  return word.map(({ key }) => key).join('');
}

/** One text with the removed words before the added ones, or only one `side` of it. */
export function markWords(stretches: Stretch[], side?: 'before' | 'after'): ElementContent[] {
  return stretches.flatMap(({ isSame, before, after }, index) => {
    if (isSame) {
      // Removed words follow it, and need the space that stood before them.
      const needsSpace = !side && index < stretches.length - 1 && after.at(-1)?.key && !before.at(-1)?.key;
      const nodes = nodesOf((side === 'before' ? before : after).filter(({ isAddress }) => !isAddress));
      return needsSpace ? [...nodes, { type: 'text', value: ' ' }] : nodes;
    }
    const showsAddress = [...before, ...after].every(({ key, isAddress }) => isAddress || !key);
    return [
      ...(side === 'after'
        ? []
        : marked('del', before, showsAddress, side !== undefined || after.length === 0)),
      ...(side === 'before' ? [] : marked('ins', after, showsAddress, true)),
    ];
  });
}

/** White space at the ends stays outside the mark. */
function marked(
  tagName: 'ins' | 'del',
  all: Token[],
  showsAddress: boolean,
  keepsSpace: boolean,
): ElementContent[] {
  const tokens = showsAddress ? all : all.filter(({ isAddress }) => !isAddress);
  const start = Math.max(
    0,
    tokens.findIndex(({ key }) => key),
  );
  const end = tokens.findLastIndex(({ key }) => key) + 1;
  const mark: Element = h(
    tagName,
    { className: showsAddress ? ['tt-address'] : undefined },
    nodesOf(tokens.slice(start, end)),
  );
  return [
    ...nodesOf(tokens.slice(0, start)),
    ...(end > 0 ? [mark] : []),
    ...(keepsSpace ? nodesOf(tokens.slice(end)) : []),
  ];
}
