import type { Element, ElementContent, Parents } from 'hast';
import { h } from 'hastscript';
import { classesOf } from '../tree/has-class.ts';
import { walkHast } from '../tree/walk.ts';

/** Shows each run of block links, or of boxes that their class calls cards, as a grid of cards. */
export function groupCards(parent: Parents): void {
  if (!parent.children.some(isCard)) return;
  const runs: ElementContent[][] = [];
  for (const child of parent.children as ElementContent[]) {
    const run = runs.at(-1);
    if (run && isCard(run[0]) && (isCard(child) || isBlank(child))) run.push(child);
    else runs.push([child]);
  }

  parent.children = runs.flatMap((run) => {
    const cards = run.filter(isCard);
    if (cards.length < 2) return run;
    for (const card of cards)
      card.properties.className = [...classesOf(card.properties), 'tt-box', 'tt-html-box'];
    return h('div.tt-boxes', run);
  });
}

function isCard(node: Parents['children'][number] | undefined): node is Element {
  if (node?.type !== 'element') return false;
  if (node.tagName === 'a') return holds(node, /^(?:h[1-6]|p)$/);
  return (
    node.tagName === 'div' &&
    classesOf(node.properties).some((name) => /(?:^|[-_])card$/.test(name)) &&
    holds(node, /^h[1-6]$/)
  );
}

function holds(element: Element, tagName: RegExp): boolean {
  let found = false;
  walkHast(element, (node) => !(found ||= node.type === 'element' && tagName.test(node.tagName)));
  return found;
}

function isBlank(node: ElementContent): boolean {
  return node.type === 'comment' || (node.type === 'text' && !node.value.trim());
}
