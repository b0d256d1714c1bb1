import type { Parents, Root } from 'hast';
import type { Plugin } from 'unified';
import type { Dialect } from '../dialect.ts';
import { reportTo } from '../report.ts';
import { hasClass } from '../tree/has-class.ts';
import { walkHast } from '../tree/walk.ts';
import { groupCards } from './cards.ts';
import { asCodeBlock } from './code.ts';
import { keepReadable } from './colors.ts';
import { markCustomElements } from './custom-elements.ts';
import { removeIdleControls } from './idle-controls.ts';

/**
 * Makes an author's raw HTML fit for a page that has neither the stylesheet nor the scripts that it was written for.
 * It runs before the site's own rehype plugins, whose elements it must not touch.
 */
export const rehypeAuthorsHtml: Plugin<[Dialect], Root> =
  ({ siteHasScripts }) =>
  (tree, file) => {
    if (!/<[a-z]/i.test(String(file))) return;
    if (!siteHasScripts && !mayRunCode(tree)) {
      removeIdleControls(tree);
      markCustomElements(tree, reportTo(file));
    }
    visit(tree);
  };

function visit(parent: Parents): void {
  for (const [index, child] of parent.children.entries()) {
    if (!('children' in child)) continue;
    if (child.type === 'element') {
      // A drawing has its own ground, and an example's output is not the author's.
      if (child.tagName === 'svg' || child.data?.block || hasClass(child, 'tt-results')) continue;
      keepReadable(child);
    }
    visit(child);
    if (child.type === 'element' && child.tagName === 'pre') parent.children[index] = asCodeBlock(child);
  }
  groupCards(parent);
}

function mayRunCode(tree: Root): boolean {
  let found = false;
  walkHast(tree, (node) => {
    found ||= node.type.startsWith('mdx') || (node.type === 'element' && node.tagName === 'script');
    return !found;
  });
  return found;
}
