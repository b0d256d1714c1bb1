import { hashTarget } from '../dom.ts';

/** In a hit's address: the word that matched, and a few that follow it. `open-search.ts` knows the name too. */
export const highlightParam = 'highlight';

/** Marks the match that the address names, and scrolls to it. */
export function showMatch(): void {
  const url = new URL(location.href);
  const words = url.searchParams.get(highlightParam)?.split(' ');
  if (!words) return;
  // Reloading and coming back should keep the reader's place.
  url.searchParams.delete(highlightParam);
  history.replaceState(history.state, '', url);

  const range = findMatch(words);
  if (!range) return;
  if ('highlights' in CSS) CSS.highlights.set('tt-match', new Highlight(range));
  // The Tab key goes on from here.
  getSelection()?.collapse(range.startContainer, range.startOffset);
  // The element brings a wide table or line of code along, but may be taller than the screen.
  range.startContainer.parentElement?.scrollIntoView({ block: 'center', behavior: 'instant' });
  scrollBy({ top: range.getBoundingClientRect().top - innerHeight / 3, behavior: 'instant' });
}

/** The first of `words`, where the others follow it. Spaces do not count, since the index and the page differ in them. */
function findMatch(words: string[]): Range | undefined {
  const nodes = shownTextFrom(hashTarget());
  const text = nodes.map(({ data }) => data).join('');
  const [match = '', ...context] = words.map((word) => word.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'));
  // The index ends a heading with a full stop, and has text that the page shows in other ways.
  for (let length = context.length; length >= 0; length--) {
    const pattern = `${match}(?=\\s*${context.slice(0, length).join('\\s*')})`;
    const found = new RegExp(pattern).exec(text);
    if (found?.[0]) return rangeIn(nodes, found.index, found.index + found[0].length);
  }
  return undefined;
}

function shownTextFrom(start: Element | null): Text[] {
  const main = document.querySelector('main') ?? document.body;
  const walker = document.createTreeWalker(main, NodeFilter.SHOW_TEXT);
  if (start && main.contains(start)) walker.currentNode = start;
  const nodes: Text[] = [];
  for (let node = walker.nextNode(); node instanceof Text; node = walker.nextNode())
    if (!node.parentElement?.closest('[hidden], nav, script, style')) nodes.push(node);
  return nodes;
}

/** The offsets count through the text of all the nodes. */
function rangeIn(nodes: Text[], start: number, end: number): Range {
  const range = new Range();
  let passed = 0;
  for (const node of nodes) {
    if (passed <= start && start < passed + node.length) range.setStart(node, start - passed);
    if (passed < end && end <= passed + node.length) range.setEnd(node, end - passed);
    passed += node.length;
  }
  return range;
}
